package org.ranok.language.compile;

import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.curve.Curves;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Gives names their meanings, each with its symbol. */
final class Definitions {
  private final Compilation compilation;
  private final Scope scope;
  private final Expander expander;
  private final Overrides overrides;
  private final boolean keepsNames;

  /** The number of the next definition. */
  int order;

  Definitions(Expander expander, Scope scope, Overrides overrides, boolean keepsNames) {
    this.keepsNames = keepsNames;
    compilation = expander.compilation;
    this.scope = scope;
    this.expander = expander;
    this.overrides = overrides;
  }

  /** With an {@code owner}, it is seen from that file alone. */
  void argument(Statement.Coordinate coordinate, @Nullable Source owner, Value value) {
    Symbol symbol =
        symbol(
            coordinate.name().text(),
            Symbol.Kind.ARGUMENT,
            coordinate.name().span(),
            coordinate,
            0);
    scope.values.define(new NameTable.Entry<>(symbol, order++, owner, value));
  }

  /** For a file without ARGUMENT. */
  void defaultArguments(@Nullable Source owner) {
    for (int axis = 0; axis < 2; axis++) {
      Symbol symbol = symbol(axis == 0 ? "x" : "y", Symbol.Kind.ARGUMENT, null, null, 0);
      scope.values.define(
          new NameTable.Entry<>(
              symbol, order++, owner, new Value.Real(compilation.graph.argument(axis))));
    }
  }

  /** Knowing the names that a broken statement meant to define spares further errors. */
  void unknown(Statement.Broken broken, Context context) {
    for (String name : broken.names()) {
      Symbol symbol = symbol(name, Symbol.Kind.UNKNOWN, broken.span(), broken, context.alpha());
      scope.functions.define(
          new NameTable.Entry<>(symbol, order++, null, new UserFunction(null, context)));
      scope.values.define(new NameTable.Entry<>(symbol, order++, null, Value.UNKNOWN));
    }
  }

  void define(Statement.Definition definition, Context context) {
    Symbol symbol =
        symbol(
            definition.name().text(),
            Symbol.Kind.valueOf(definition.kind().name()),
            definition.name().span(),
            definition,
            context.alpha());
    if (symbol.hasParameters()) {
      defineCallable(symbol, definition, context);
      return;
    }
    Value value = Value.UNKNOWN;
    try {
      value = valueOf(symbol, definition, context);
      if (keepsNames && value instanceof Value.Real real) {
        value = new Value.Real(compilation.graph.named(symbol.name(), real.node()), real.tests());
      }
    } finally {
      scope.values.define(new NameTable.Entry<>(symbol, order++, null, value));
    }
    if (value instanceof Value.Real || value instanceof Value.BezierCurve) {
      symbol.node = compilation.node(value, definition.span());
    }
    if (value instanceof Value.Curve line) {
      symbol.curve = line::curve;
    } else if (value instanceof Value.BezierCurve line) {
      symbol.curve = () -> Curves.bezier(line.bezier());
    }
    if (symbol.previous != null
        && symbol.previous.kind() == Symbol.Kind.ARGUMENT
        && !compilation.symbols.buildsOnItself(definition)) {
      Lints.hiddenArgument(definition, compilation.diagnostics);
    }
  }

  private Symbol symbol(
      String name,
      Symbol.Kind kind,
      @Nullable Span span,
      @Nullable Statement statement,
      double alpha) {
    Symbol symbol =
        new Symbol(
            name,
            kind,
            span,
            statement,
            span == null ? -1 : compilation.symbols.statementIndex(),
            alpha);
    compilation.symbols.add(symbol);
    return symbol;
  }

  private Value valueOf(Symbol symbol, Statement.Definition definition, Context context) {
    Span place = definition.body().span();
    Value value = expander.value(definition.body(), context);
    if (value instanceof Value.Unknown) {
      return value;
    }
    Graph graph = compilation.graph;
    if (value instanceof Value.Curve) {
      symbol.kindOfValue = Symbol.Kind.CURVE;
    } else if (value instanceof Value.BezierCurve
        || (value instanceof Value.Real real && graph.dependencies(real.node()) != 0)) {
      symbol.kindOfValue = Symbol.Kind.FUNCTION;
    } else if (value instanceof Value.Real real && graph.isConstant(real.node())) {
      symbol.kindOfValue = Symbol.Kind.CONSTANT;
    }
    symbol.bezier = value instanceof Value.BezierCurve line ? line.bezier() : null;
    if (definition.kind() == Keyword.CURVE) {
      return new Value.Curve(compilation.curve(value, place));
    }
    if (definition.kind() == Keyword.CONSTANT) {
      if (compilation.isDeferredNumber(value)) {
        symbol.kindOfValue = Symbol.Kind.CONSTANT;
        Double given = overrides.forConstant(definition, compilation.symbols);
        return given == null ? value : new Value.Real(graph.constant(given));
      }
      double number = constant(definition, value);
      Double override = overrides.forConstant(definition, compilation.symbols);
      boolean asWritten =
          override == null
              && value instanceof Value.Real real
              && (graph.isConstant(real.node()) || keepsNames);
      return asWritten
          ? value
          : new Value.Real(graph.constant(override == null ? number : override));
    }
    return value instanceof Value.Real || value instanceof Value.BezierCurve
        ? value
        : new Value.Real(compilation.node(value, place));
  }

  private double constant(Statement.Definition definition, Value value) {
    try {
      return compilation.number(
          value, definition.body().span(), NumberUse.constant(definition.name().text()));
    } catch (CompileError error) {
      Span keyword = definition.keyword();
      boolean isFunction =
          value instanceof Value.Real real && compilation.graph.dependencies(real.node()) != 0;
      throw isFunction && keyword != null ? error.fixedBy(keyword, "FUNCTION") : error;
    }
  }

  private void defineCallable(Symbol symbol, Statement.Definition definition, Context context) {
    // A trial with unknown arguments finds the errors of a function that is never called.
    Context trial = context;
    for (Expr.Name parameter : definition.parameters()) {
      if (trial.local(parameter.text()) != null) {
        compilation.diagnostics.error(
            parameter.span(),
            Message.of("compile.parameter.duplicate", Text.quote(parameter.text())),
            Message.of("compile.name.duplicate-hint"));
      }
      trial = trial.with(parameter, Value.UNKNOWN);
    }
    expander.value(definition.body(), trial);
    scope.functions.define(
        new NameTable.Entry<>(symbol, order++, null, new UserFunction(definition, context)));
  }
}
