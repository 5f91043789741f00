package org.ranok.language.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.voxel.Sampling;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.text.Message;

/**
 * Compiles a script, statement by statement. It first only checks the script, and puts off the
 * {@link DeferredWork}. A script that has such work is compiled once more when its values are
 * needed.
 */
public final class Compiler {
  /** A script rarely has this many curves and files, and beyond it they are only made again. */
  private static final int MAX_INPUTS = 100_000;

  private final Source source;
  private final CompileOptions options;
  private final Compilation compilation;
  private final ForwardReferences forwardReferences = new ForwardReferences();
  private final Expander expander;
  private final Declarations declarations;
  private final Definitions definitions;
  private final Includes includes;
  private final Overrides overrides;
  private List<Statement> script = List.of();
  private int result = Op.NONE;
  private @Nullable Statement returned;

  private Compiler(Source source, CompileOptions options, Compilation compilation) {
    this.source = source;
    this.options = options;
    this.compilation = compilation;
    Scope scope = new Scope(compilation, forwardReferences);
    expander = new Expander(compilation, scope);
    declarations = new Declarations(expander);
    includes = new Includes(compilation, forwardReferences, source);
    overrides = new Overrides(options.values());
    definitions = new Definitions(expander, scope, overrides, options.keepsNames());
  }

  /** Errors in the script are part of the result, and are not thrown. */
  public static CompileResult check(Source source, CompileOptions options, Host host) {
    return check(source, options, host, new Cache(MAX_INPUTS));
  }

  static CompileResult check(Source source, CompileOptions options, Host host, Cache inputs) {
    try {
      return compile(source, options, host, inputs, /* putsOffWork= */ true);
    } catch (DeferredWork.ResultNeeded e) {
      return compile(source, options, host, inputs, /* putsOffWork= */ false);
    }
  }

  private static CompileResult compile(
      Source source, CompileOptions options, Host host, Cache inputs, boolean putsOffWork) {
    Compiler compiler = new Compiler(source, options, new Compilation(host, inputs, putsOffWork));
    // Brackets and calls are expanded by recursion, and a script may nest them deeply.
    CompileResult result = host.workers().onDeepStack(compiler::result);
    // Only now are the names of the included files known.
    Map<String, Double> respelled = compiler.overrides.respelled(result.symbols());
    return respelled.equals(options.values())
        ? result
        : compile(source, options.withValues(respelled), host, inputs, putsOffWork);
  }

  private CompileResult solved() {
    return compile(source, options, compilation.host, compilation.inputs, /* putsOffWork= */ false);
  }

  private CompileResult result() {
    Supplier<Program> program;
    Supplier<CompileResult> solver = null;
    Diagnostics diagnostics = compilation.diagnostics;
    try {
      compilation.at(new Span(source, 0, 0));
      script = Parser.script(source, diagnostics);
      forwardReferences.add(script);
      declarations.expect(script);
      run(script, source);
      checkReturn();
      diagnostics.throwIfErrors();
      program = this::program;
      solver = compilation.deferred.isPending() ? this::solved : null;
    } catch (ScriptException errors) {
      program =
          () -> {
            throw errors;
          };
    }
    return new CompileResult(
        source,
        script,
        compilation.symbols,
        diagnostics.inOrder(),
        overrides.used(compilation.domain.axes()),
        program,
        solver);
  }

  private Program program() {
    Domain domain = compilation.domain;
    overrides.refuseUnused(domain.axes());
    SymbolTable symbols = compilation.symbols;
    int node =
        options.function().isPresent()
            ? Program.find(symbols, options.function().get()).node
            : result;
    return new Program(
        source.name(),
        source.text(),
        compilation.graph,
        node,
        domain.axes(),
        overrides.fixedPoint(domain.axes()),
        new Sampling(domain.rect(), Optional.ofNullable(domain.size), /* isRectGiven= */ false),
        domain.declared != null,
        symbols,
        compilation.diagnostics.inOrder(),
        compilation.origins,
        Optional.of(new Recipe(source, options, compilation.inputs)));
  }

  private void checkReturn() {
    if (returned != null) {
      Lints.belowReturn(
          returned, source, compilation.symbols, options.function(), compilation.diagnostics);
      return;
    }
    // A statement that could not be read may have been meant as the RETURN.
    boolean mayReturn =
        script.stream()
            .anyMatch(each -> each instanceof Statement.Broken broken && broken.mayReturn());
    if (options.needsReturn() && options.function().isEmpty() && !mayReturn) {
      List<Symbol> functions = compilation.symbols.functions();
      String last =
          functions.isEmpty() ? "1 - x^2 - y^2" : functions.get(functions.size() - 1).name();
      int end = source.text().stripTrailing().length();
      compilation.diagnostics.add(
          Diagnostic.error(
                  new Span(source, end, end),
                  Message.of("compile.return.missing"),
                  Message.of("compile.return.missing-hint", last))
              .fixedBy("\nRETURN " + last));
    }
  }

  private void run(List<Statement> statements, Source file) {
    boolean isScript = file.equals(source);
    Source owner = isScript ? null : file;
    int fileStart = definitions.order;
    if (statements.stream().noneMatch(each -> each instanceof Statement.Coordinate)) {
      definitions.defaultArguments(owner);
    }
    double alpha = 0;
    int axis = 0;
    for (Statement statement : statements) {
      if (isScript) {
        compilation.symbols.beginStatement(alpha);
      }
      Context context = Context.ofStatement(definitions.order, fileStart, alpha);
      try {
        compilation.charge(1);
        if (statement instanceof Statement.Coordinate coordinate) {
          definitions.argument(
              coordinate, owner, declarations.argument(coordinate, axis++, !isScript, context));
        } else if (statement instanceof Statement.Setting setting
            && setting.keyword() == Statement.Keyword.RSYSTEM) {
          alpha = declarations.alpha(setting, context);
        } else {
          run(statement, isScript, context);
        }
      } catch (CompileError error) {
        compilation.diagnostics.add(error.in(context));
      } catch (Graph.TooLarge | StackOverflowError e) {
        compilation.diagnostics.error(
            statement.span(),
            e instanceof Graph.TooLarge large
                ? large.message()
                : Message.of("compile.call.too-deep"),
            Message.of("compile.script.too-large-hint"));
        compilation.diagnostics.throwIfErrors();
      }
    }
    if (isScript) {
      compilation.symbols.beginStatement(alpha);
    }
  }

  /** An included file's domain and RETURN stay its own. */
  private void run(Statement statement, boolean isScript, Context context) {
    if (statement instanceof Statement.Definition definition) {
      definitions.define(definition, context);
    } else if (statement instanceof Statement.Include include) {
      includes.within(include, this::run);
    } else if (statement instanceof Statement.Broken broken) {
      definitions.unknown(broken, context);
    } else if (isScript && statement instanceof Statement.Setting setting) {
      declarations.domain(setting, context);
    } else if (isScript && statement instanceof Statement.Result returning) {
      result = expander.node(returning.body(), context);
      if (returned != null) {
        throw new CompileError(
            statement.span(),
            Message.of("compile.return.repeated", returned.span().line()),
            Message.of("compile.return.repeated-hint"));
      }
      returned = statement;
    }
  }
}
