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

/** Compiles the statements that define names, and enters each in the scope and the symbol table. */
final class Definitions {
  private final Compilation compilation;
  private final Scope scope;
  private final Expander expander;
  private final Overrides overrides;
  private final boolean keepsNames;

  /** Definitions are numbered in order, and the next one gets this number. */
  int nextOrder;

  Definitions(Expander expander, Scope scope, Overrides overrides, boolean keepsNames) {
    this.keepsNames = keepsNames;
    compilation = expander.compilation;
    this.scope = scope;
    this.expander = expander;
    this.overrides = overrides;
  }

  /** Defines an argument. If it has an {@code owner}, only that included file sees it. */
  void argument(Statement.Coordinate coordinate, @Nullable Source owner, Value value) {
    Expr.Name name = coordinate.name();
    Symbol symbol = symbol(name.text(), Symbol.Kind.ARGUMENT, name.span(), coordinate, 0);
    scope.values.define(symbol, nextOrder++, owner, value);
  }

  /** Defines x and y for a file that has no ARGUMENT. */
  void defaultArguments(@Nullable Source owner) {
    for (int axis = 0; axis < 2; axis++) {
      Symbol symbol = symbol(axis == 0 ? "x" : "y", Symbol.Kind.ARGUMENT, null, null, 0);
      Value value = new Value.Real(compilation.graph.argument(axis));
      scope.values.define(symbol, nextOrder++, owner, value);
    }
  }

  /** Defines the names of a broken statement as unknown, so that their uses cause no errors. */
  void unknown(Statement.Broken broken, Context context) {
    for (String name : broken.names()) {
      Symbol symbol = symbol(name, Symbol.Kind.UNKNOWN, broken.span(), broken, context.alpha());
      scope.functions.define(symbol, nextOrder++, null, new UserFunction(null, context));
      scope.values.define(symbol, nextOrder++, null, Value.UNKNOWN);
    }
  }

  void define(Statement.Definition definition, Context context) {
    Expr.Name name = definition.name();
    Symbol.Kind kind = Symbol.Kind.valueOf(definition.kind().name());
    Symbol symbol = symbol(name.text(), kind, name.span(), definition, context.alpha());
    if (symbol.hasParameters()) {
      defineCallable(symbol, definition, context);
      return;
    }
    Value value = Value.UNKNOWN;
    try {
      value = valueOf(symbol, definition, context);
      if (keepsNames && value instanceof Value.Real real) {
        value =
            new Value.Real(compilation.graph.named(symbol.name(), real.node()), real.comparisons());
      }
    } finally {
      // The name is defined even after an error, so that its uses report nothing more.

      scope.values.define(symbol, nextOrder++, null, value);
    }
    if (value instanceof Value.Real || value instanceof Value.BezierCurve) {
      symbol.node = compilation.node(value, definition.span());
    }
    if (value instanceof Value.Curve given) {
      symbol.curve = given::curve;
    } else if (value instanceof Value.BezierCurve given) {
      symbol.curve = () -> Curves.bezier(given.bezier());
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
    int index = span == null ? -1 : compilation.symbols.statementIndex();
    Symbol symbol = new Symbol(name, kind, span, statement, index, alpha);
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
    symbol.bezier = value instanceof Value.BezierCurve given ? given.bezier() : null;
    if (definition.kind() == Keyword.CURVE) {
      return new Value.Curve(compilation.curve(value, place));
    }
    if (definition.kind() == Keyword.CONSTANT) {
      if (compilation.isDeferredNumber(value)) {
        symbol.kindOfValue = Symbol.Kind.CONSTANT;
        Double override = overrides.forConstant(definition, compilation.symbols);
        return override == null ? value : new Value.Real(graph.constant(override));
      }
      double number = constant(definition, value);
      Double override = overrides.forConstant(definition, compilation.symbols);
      if (override != null) {
        return new Value.Real(graph.constant(override));
      }
      boolean keepsNode =
          value instanceof Value.Real real && (graph.isConstant(real.node()) || keepsNames);
      return keepsNode ? value : new Value.Real(graph.constant(number));
    }
    return value instanceof Value.Real || value instanceof Value.BezierCurve
        ? value
        : new Value.Real(compilation.node(value, place));
  }

  private double constant(Statement.Definition definition, Value value) {
    Message subject = Message.of("compile.subject.constant", Text.quote(definition.name().text()));
    Message hint = Message.of("compile.number.not-constant-hint");
    try {
      return compilation.number(value, definition.body().span(), subject, hint);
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
    scope.functions.define(symbol, nextOrder++, null, new UserFunction(definition, context));
  }
}
