package org.ranok.engine.graph;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** A function of one operand that only rises, or only falls, over its domain. */
public final class Monotone extends Op {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public static final Op LN = logarithm(Math::log, 1);
  public static final Op LOG10 = logarithm(Math::log10, 1 / Math.log(10));
  public static final Op LOG2 = logarithm(Monotone::log2, 1 / Math.log(2));
  public static final Op ASIN =
      new Monotone(Math::asin, -1, 1, (g, a, self) -> arcSlope(g, a), Monotone::arcSlope);
  public static final Op ACOS =
      new Monotone(Math::acos, -1, 1, (g, a, self) -> g.negate(arcSlope(g, a)), a -> -arcSlope(a));
  public static final Op SINH =
      new Monotone(Math::sinh, -INFINITY, INFINITY, (g, a, self) -> cosh(g, a), Math::cosh);
  public static final Op TANH =
      new Monotone(
          Math::tanh,
          -INFINITY,
          INFINITY,
          (g, a, self) -> g.subtract(g.constant(1), g.multiply(self, self)),
          a -> Math.pow(Math.cosh(a), -2));
  static final Op COSH_OF_ABS =
      new Monotone(Math::cosh, 0, INFINITY, (g, a, self) -> g.apply(SINH, a), Math::sinh);

  /** A rule that builds the derivative's node from those of the operand and of the function. */
  interface Derivative {
    int of(Graph graph, int a, int self);
  }

  private final DoubleUnaryOperator function;
  private final double from;
  private final double to;
  private final Derivative derivative;

  /** This computes the derivative, which must be a monotone function of the absolute operand. */
  private final DoubleUnaryOperator slope;

  private Monotone(
      DoubleUnaryOperator function,
      double from,
      double to,
      Derivative derivative,
      DoubleUnaryOperator slope) {
    super(1);
    this.function = function;
    this.from = from;
    this.to = to;
    this.derivative = derivative;
    this.slope = slope;
  }

  private static Op logarithm(DoubleUnaryOperator function, double slopeAtOne) {
    Derivative derivative = (g, a, self) -> g.divide(g.constant(slopeAtOne), a);
    return new Monotone(function, 0, INFINITY, derivative, a -> slopeAtOne / a);
  }

  public static int cosh(Graph graph, int a) {
    return graph.apply(COSH_OF_ABS, graph.apply(Choices.ABS, a));
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return function.applyAsDouble(a);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.mayBeUndefined |= a.lo < from || a.hi > to;
    if (a.hi < from || a.lo > to) {
      out.setEmpty();
    } else {
      out.span(
          function.applyAsDouble(Math.max(a.lo, from)), function.applyAsDouble(Math.min(a.hi, to)));
      out.widen(ROUNDING, 0);
    }
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].span(
        slope.applyAsDouble(partials.a.minAbs()), slope.applyAsDouble(partials.a.maxAbs()));
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    boolean hasPole =
        Double.isFinite(from) && a.lo == from && Double.isInfinite(function.applyAsDouble(from));
    if (hasPole || (a.lo < from && a.hi >= from)) {
      return Pieces.around(this, 0, from);
    }
    return a.lo <= to && a.hi > to ? Pieces.around(this, 0, to) : null;
  }

  @Override
  protected int domain(Graph graph, int self, Bounds a) {
    if (a.lo >= from && a.hi <= to) {
      return NONE;
    }
    int operand = graph.operand(self, 0);
    int above = graph.subtract(operand, graph.constant(from));
    return to == INFINITY
        ? above
        : graph.apply(Choices.MIN, above, graph.subtract(graph.constant(to), operand));
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return derivative.of(graph, graph.operand(self, 0), self);
  }

  @Override
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    boolean keepsSign = from == -INFINITY && function.applyAsDouble(0) == 0;
    return level == 0 && keepsSign ? new double[] {0} : null;
  }

  private static double arcSlope(double a) {
    return 1 / Math.sqrt((1 - a) * (1 + a));
  }

  private static int arcSlope(Graph graph, int a) {
    int one = graph.constant(1);
    int cosineSquared = graph.multiply(graph.subtract(one, a), graph.add(one, a));
    return graph.reciprocalOrZero(graph.apply(Powers.SQRT, cosineSquared));
  }

  /** The result is exact at powers of two, which ln a / ln 2 is not. */
  private static double log2(double a) {
    int exponent = Math.getExponent(a);
    return a > 0 && Double.isFinite(a) && a == Math.scalb(1.0, exponent)
        ? exponent
        : Math.log(a) / Math.log(2);
  }
}
