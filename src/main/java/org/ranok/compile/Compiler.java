package org.ranok.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.concurrent.DeepStack;
import org.ranok.graph.Graph;
import org.ranok.graph.Op;
import org.ranok.io.FileAccess;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Parser;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Source;
import org.ranok.syntax.Span;
import org.ranok.syntax.Statement;
import org.ranok.syntax.Statement.Keyword;
import org.ranok.text.Text;

/** Compiles a script, statement by statement. */
public final class Compiler {
  private final Source source;
  private final Compilation compilation;
  private final ForwardReferences forwardReferences = new ForwardReferences();
  private final Scope scope;
  private final Expander expander;
  private final Declarations declarations;
  private final Includes includes;
  private final List<Statement> script;
  private final Overrides overrides;
  private final List<Program.Named> named = new ArrayList<>();
  private int order;
  private int result = Op.NONE;
  private @Nullable Statement returned;

  private Compiler(Source source, Map<String, Double> values, FileAccess folder) {
    this.source = source;
    compilation = new Compilation(folder);
    scope = new Scope(compilation.diagnostics, forwardReferences);
    expander = new Expander(compilation, scope);
    declarations = new Declarations(expander);
    includes = new Includes(compilation, forwardReferences, source);
    script = Parser.script(source, compilation.diagnostics);
    forwardReferences.add(script);
    overrides = new Overrides(values, script);
  }

  /**
   * Throws {@link ScriptException} with all the errors found.
   *
   * @param values replaces constants, and fixes the arguments after the second
   * @param needsResult whether it is an error to have no RETURN
   */
  public static Program compile(
      Source source, Map<String, Double> values, FileAccess folder, boolean needsResult) {
    return DeepStack.call(() -> new Compiler(source, values, folder).program(needsResult));
  }

  private Program program(boolean needsResult) {
    Span whole = new Span(source, 0, 0);
    compilation.at(whole);
    declarations.expect(script);
    run(script, source);
    // A statement that could not be read may have been meant as the RETURN.
    boolean mayReturn =
        script.stream()
            .anyMatch(each -> each instanceof Statement.Broken broken && broken.mayReturn());
    if (needsResult && returned == null && !mayReturn) {
      String last = named.isEmpty() ? "1 - x^2 - y^2" : named.get(named.size() - 1).name();
      int end = source.text().stripTrailing().length();
      compilation.diagnostics.error(
          new Span(source, end, end),
          "the script has no RETURN",
          "End it with the function to draw, as in RETURN " + last);
    }
    compilation.diagnostics.throwIfErrors();
    Domain domain = compilation.domain;
    return new Program(
        source.name(),
        source.text(),
        compilation.graph,
        result,
        domain.axes(),
        overrides.fixedPoint(domain.axes()),
        domain.rect(),
        domain.size,
        named,
        compilation.diagnostics.inOrder(),
        compilation.origins);
  }

  private void run(List<Statement> statements, Source file) {
    Source owner = file.equals(source) ? null : file;
    if (statements.stream().noneMatch(each -> each instanceof Statement.Coordinate)) {
      define("x", owner, new Value.Real(compilation.graph.argument(0)));
      define("y", owner, new Value.Real(compilation.graph.argument(1)));
    }
    double alpha = 0;
    int axis = 0;
    for (Statement statement : statements) {
      Context context = new Context(order, alpha);
      try {
        compilation.charge(1);
        if (statement instanceof Statement.Coordinate coordinate) {
          define(
              coordinate.name().text(),
              owner,
              declarations.argument(coordinate, axis++, owner != null, context));
        } else if (statement instanceof Statement.Setting setting
            && setting.keyword() == Keyword.RSYSTEM) {
          alpha = declarations.alpha(setting, context);
        } else {
          run(statement, owner != null, context);
        }
      } catch (CompileError error) {
        compilation.diagnostics.add(error.in(context));
      } catch (Graph.TooLarge | StackOverflowError e) {
        String problem =
            e instanceof Graph.TooLarge
                ? String.valueOf(e.getMessage())
                : "calls are nested too deeply";
        compilation.diagnostics.error(
            statement.span(),
            problem,
            "Use fewer turns or calls, or store a finished part and bring it in with MODEL.");
        compilation.diagnostics.throwIfErrors();
      }
    }
  }

  private void run(Statement statement, boolean included, Context context) {
    if (statement instanceof Statement.Definition definition) {
      if (definition.parameters().isEmpty()) {
        definePlain(definition, context);
      } else {
        defineCallable(definition, context);
      }
    } else if (statement instanceof Statement.Include include) {
      includes.within(include, this::run);
    } else if (statement instanceof Statement.Broken broken) {
      for (String name : broken.names()) {
        define(name, null, Value.UNKNOWN);
        scope.functions.define(
            new NameTable.Entry<>(name, order++, null, new UserFunction(null, context)));
      }
    } else if (!included && statement instanceof Statement.Setting setting) {
      declarations.domain(setting, context);
    } else if (!included && statement instanceof Statement.Result returning) {
      result = expander.node(returning.body(), context);
      if (returned != null) {
        throw new CompileError(
            statement.span(),
            "the script already has a RETURN, on line " + returned.span().line(),
            "Keep one, and put // before the other.");
      }
      returned = statement;
    }
  }

  private void definePlain(Statement.Definition definition, Context context) {
    Value value = Value.UNKNOWN;
    try {
      value = valueOf(definition, context);
    } finally {
      define(definition.name().text(), null, value);
    }
    if (value instanceof Value.Real || value instanceof Value.BezierCurve) {
      named.add(
          new Program.Named(
              definition.name().text(),
              compilation.node(value, definition.span()),
              definition.span(),
              definition.kind() == Keyword.CONSTANT));
    }
  }

  private Value valueOf(Statement.Definition definition, Context context) {
    Span place = definition.body().span();
    Value value = expander.value(definition.body(), context);
    if (value instanceof Value.Unknown) {
      return value;
    }
    if (definition.kind() == Keyword.CURVE) {
      return new Value.Curve(compilation.curve(value, place));
    }
    if (definition.kind() == Keyword.CONSTANT) {
      double number =
          compilation.number(
              value,
              place,
              "the constant " + Text.quote(definition.name().text()),
              "Define it with FUNCTION instead.");
      Double override = overrides.forConstant(definition);
      boolean asWritten =
          override == null
              && value instanceof Value.Real real
              && compilation.graph.isConstant(real.node());
      return asWritten
          ? value
          : new Value.Real(compilation.graph.constant(override == null ? number : override));
    }
    return value instanceof Value.Real || value instanceof Value.BezierCurve
        ? value
        : new Value.Real(compilation.node(value, place));
  }

  private void defineCallable(Statement.Definition definition, Context context) {
    // A trial with unknown arguments finds the errors of a function that is never called.
    Context trial = context;
    for (Expr.Name parameter : definition.parameters()) {
      if (trial.local(parameter.text()) != null) {
        compilation.diagnostics.error(
            parameter.span(),
            "two parameters are named " + Text.quote(parameter.text()),
            "Give each its own name.");
      }
      trial = trial.with(parameter.text(), Value.UNKNOWN);
    }
    expander.value(definition.body(), trial);
    scope.functions.define(
        new NameTable.Entry<>(
            definition.name().text(), order++, null, new UserFunction(definition, context)));
  }

  private void define(String name, @Nullable Source owner, Value value) {
    scope.values.define(new NameTable.Entry<>(name, order++, owner, value));
  }
}
