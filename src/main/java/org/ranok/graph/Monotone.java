package org.ranok.graph;

import java.util.function.DoubleUnaryOperator;
import org.ranok.base.Bounds;

/** A function of one operand that only rises, or only falls, over its domain. */
public final class Monotone extends Op {
  private static final double ALL = Double.POSITIVE_INFINITY;

  public static final Op LN =
      new Monotone(Math::log, 0, ALL, (g, a, self) -> g.divide(g.constant(1), a));

  public static final Op LOG10 =
      new Monotone(Math::log10, 0, ALL, (g, a, self) -> g.divide(g.constant(1 / Math.log(10)), a));

  public static final Op LOG2 =
      new Monotone(
          Monotone::log2, 0, ALL, (g, a, self) -> g.divide(g.constant(1 / Math.log(2)), a));

  public static final Op ASIN = new Monotone(Math::asin, -1, 1, (g, a, self) -> arcSlope(g, a));

  public static final Op ACOS =
      new Monotone(Math::acos, -1, 1, (g, a, self) -> g.negate(arcSlope(g, a)));

  public static final Op SINH = new Monotone(Math::sinh, -ALL, ALL, (g, a, self) -> cosh(g, a));

  public static final Op TANH =
      new Monotone(
          Math::tanh, -ALL, ALL, (g, a, self) -> g.subtract(g.constant(1), g.multiply(self, self)));

  static final Op COSH_OF_SIZE = new Monotone(Math::cosh, 0, ALL, (g, a, self) -> g.apply(SINH, a));

  /** Builds the derivative's node from the operand's and the function's own. */
  interface Derivative {
    int of(Graph graph, int a, int self);
  }

  private final DoubleUnaryOperator function;
  private final double from;
  private final double to;
  private final Derivative derivative;

  private Monotone(DoubleUnaryOperator function, double from, double to, Derivative derivative) {
    super(1);
    this.function = function;
    this.from = from;
    this.to = to;
    this.derivative = derivative;
  }

  public static int cosh(Graph graph, int a) {
    return graph.apply(COSH_OF_SIZE, graph.apply(Choices.ABS, a));
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return function.applyAsDouble(a);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.gaps |= a.lo < from || a.hi > to;
    if (a.hi < from || a.lo > to) {
      out.setEmpty();
    } else {
      out.span(
          function.applyAsDouble(Math.max(a.lo, from)), function.applyAsDouble(Math.min(a.hi, to)));
      out.widen(ROUNDING, 0);
    }
  }

  @Override
  int partial(Graph graph, int self, int which) {
    return derivative.of(graph, graph.operand(self, 0), self);
  }

  private static int arcSlope(Graph graph, int a) {
    int one = graph.constant(1);
    int cosineSquared = graph.multiply(graph.subtract(one, a), graph.add(one, a));
    return graph.reciprocalOrZero(graph.apply(Powers.SQRT, cosineSquared));
  }

  /** Exact at powers of two, which ln a / ln 2 is not. */
  private static double log2(double a) {
    int exponent = Math.getExponent(a);
    return a > 0 && Double.isFinite(a) && a == Math.scalb(1.0, exponent)
        ? exponent
        : Math.log(a) / Math.log(2);
  }
}
