package org.ranok.language.compile;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Curve;
import org.ranok.geometry.curve.Bezier;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;

/** One definition of a name. A name that is defined again has a symbol for each time. */
public final class Symbol {
  /** What a name stands for. */
  public enum Kind {
    ARGUMENT,
    CONSTANT,
    FUNCTION,
    CURVE,
    /** The name is a function's parameter, a loop's counter or a curve's parameter. */
    LOCAL,
    /** Its statement could not be read. */
    UNKNOWN
  }

  private final String name;
  private final Kind kind;
  private final @Nullable Span span;
  private final @Nullable Statement statement;
  private final int statementIndex;
  private final double alpha;
  @Nullable Symbol previous;
  Kind kindOfValue;
  int node = Op.NONE;
  @Nullable Supplier<Curve> curve;
  @Nullable Bezier bezier;

  Symbol(
      String name,
      Kind kind,
      @Nullable Span span,
      @Nullable Statement statement,
      int statementIndex,
      double alpha) {
    this.name = name;
    this.kind = kind;
    this.span = span;
    this.statement = statement;
    this.statementIndex = statementIndex;
    this.alpha = alpha;
    kindOfValue = kind;
  }

  public String name() {
    return name;
  }

  /** Returns the kind that the keyword of its definition states. */
  public Kind kind() {
    return kind;
  }

  /** Returns the kind that its value has. For example, {@code FUNCTION a = 2} is a constant. */
  public Kind kindOfValue() {
    return kindOfValue;
  }

  /** Returns the place of the defined name. The x and y of a file without ARGUMENT have none. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  /** Returns the statement that defines it, if it is a constant, a function or a curve. */
  public Optional<Statement.Definition> definition() {
    return statement instanceof Statement.Definition definition
        ? Optional.of(definition)
        : Optional.empty();
  }

  public boolean hasParameters() {
    return statement instanceof Statement.Definition definition
        && !definition.parameters().isEmpty();
  }

  /** Returns the index of the script's statement that defines or includes it, or else −1. */
  public int statementIndex() {
    return statementIndex;
  }

  /** Returns the α of the R-system that is in force at its definition. */
  public double alpha() {
    return alpha;
  }

  /** Returns the earlier definition that this one hides. */
  public Optional<Symbol> previous() {
    return Optional.ofNullable(previous);
  }

  /** Tells whether it has a node, as a constant, a plain function and a Bézier curve do. */
  public boolean hasValue() {
    return node != Op.NONE;
  }

  public Optional<Curve> curve() {
    return Optional.ofNullable(curve).map(Supplier::get);
  }

  public Optional<Bezier> bezier() {
    return Optional.ofNullable(bezier);
  }

  public boolean isIn(Source source) {
    return span != null && span.source().equals(source);
  }
}
