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
    /** A function's parameter, a loop's counter or a curve's parameter. */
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

  /** As its keyword says. */
  public Kind kind() {
    return kind;
  }

  /** As its value shows: a formula of no argument could be a constant, whatever its keyword. */
  public Kind kindOfValue() {
    return kindOfValue;
  }

  /** Of the name where it is defined; nothing for the x and y of a script without ARGUMENT. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }

  /** Of a constant, a function or a curve. */
  public Optional<Statement.Definition> definition() {
    return statement instanceof Statement.Definition definition
        ? Optional.of(definition)
        : Optional.empty();
  }

  public boolean hasParameters() {
    return statement instanceof Statement.Definition definition
        && !definition.parameters().isEmpty();
  }

  /**
   * Among the script's own statements, that of the definition or of the INCLUDE that brings it;
   * else −1.
   */
  public int statementIndex() {
    return statementIndex;
  }

  /** The R-system in force where it is defined. */
  public double alpha() {
    return alpha;
  }

  /** The definition that this one hides. */
  public Optional<Symbol> previous() {
    return Optional.ofNullable(previous);
  }

  /** Whether it can be drawn: it is a constant, a function without parameters or a Bézier curve. */
  public boolean hasValue() {
    return node != Op.NONE;
  }

  /** Its curve, if its value is one. */
  public Optional<Curve> curve() {
    return Optional.ofNullable(curve).map(Supplier::get);
  }

  /** Its control points, if its value is a Bézier curve. */
  public Optional<Bezier> bezier() {
    return Optional.ofNullable(bezier);
  }

  public boolean isIn(Source source) {
    return span != null && span.source().equals(source);
  }
}
