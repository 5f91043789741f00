package org.ranok.engine.graph;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** The operation a^b. A negative base has a power only where the exponent is a whole number. */
final class RealPower extends Op {
  private static final int MAX_MULTIPLIED_OUT = 64;

  /** Overflow and underflow are ignored for bases nearer to 0 than this. */
  private static final double MIN_LIMIT = 1e-12;

  /** Bounds cannot tell whether the power overflows within this fraction of the threshold. */
  private static final double LIMIT_MARGIN = 1e-9;

  /** A split at 0 leaves a gap of this fraction of the range, as bounds on x^x widen near 0. */
  private static final double ZERO_MARGIN = 1e-18;

  RealPower() {
    super(2);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    // Math.pow(NaN, 0) is 1, but what is undefined stays so.
    return Double.isNaN(a) ? a : Math.pow(a, b);
  }

  /**
   * Tightening these bounds would reframe pictures of bodies, so tighter ones go in the partials.
   */
  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    boolean neverWhole = Math.floor(b.hi) < b.lo;
    boolean onlyPositiveBases = a.lo > 0 || neverWhole || (a.lo == 0 && b.lo > 0);
    if (!onlyPositiveBases || !a.isBounded() || !b.isBounded()) {
      out.setUnknown();
    } else if (a.hi < 0) {
      out.setEmpty();
    } else {
      out.mayBeUndefined |= a.lo < 0;
      boundPositiveBases(out, Math.max(a.lo, 0), Math.abs(a.hi), b.lo, b.hi);
      out.widen(ROUNDING, 0);
    }
  }

  @Override
  void boundPartials(Partials partials) {
    Bounds a = partials.a;
    Bounds b = partials.b;
    Bounds self = partials.self;
    partials.setAllUnknown();
    if (self.isEmpty() || !b.isBounded()) {
      return;
    }
    if (isSmoothWholePower(a, b)) {
      boundWholePower(self, a, b.lo);
      self.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;
      boundWholePower(partials.by[0], a, b.lo == 0 ? 0 : b.lo - 1);
      partials.by[0].scale(b.lo, 0);
      partials.by[1].set(0, 0);
    } else if (a.hi < 0 && containsOneInteger(b)) {
      boundWholePower(self, a, Math.floor(b.hi));
    } else if (a.hi < 0) {
      boundPositiveBases(self, -a.hi, -a.lo, b.lo, b.hi);
      self.set(-self.hi, self.hi);
    } else if (a.lo >= 0) {
      encloseForPositiveBases(partials);
    }
  }

  private static void encloseForPositiveBases(Partials partials) {
    Bounds a = partials.a;
    Bounds b = partials.b;
    Bounds factor = partials.scratch;
    boundPositiveBases(factor, a.lo, a.hi, b.lo - 1, b.hi - 1);
    partials.by[0].set(0, 0);
    partials.by[0].addProduct(b, factor);
    factor.set(Math.log(a.lo), Math.log(a.hi));
    partials.by[1].set(0, 0);
    partials.by[1].addProduct(partials.self, factor);
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    boolean breaksAtZero = (a.lo < 0 && a.hi >= 0) || (a.lo == 0 && a.hi > 0 && b.lo <= 0);
    if (breaksAtZero && !isSmoothWholePower(a, b)) {
      double margin = b.isPoint() || !a.isBounded() ? 0 : ZERO_MARGIN * a.width();
      return Pieces.around(this, 0, 0, Math.max(margin, Double.MIN_NORMAL));
    }
    if (!b.isPoint()) {
      return a.hi < 0 && containsOneInteger(b) ? Pieces.around(this, 1, Math.floor(b.hi)) : null;
    }
    double limit = baseFor(Double.MAX_VALUE, b.lo);
    return limit > MIN_LIMIT && Double.isFinite(limit) && (a.contains(limit) || a.contains(-limit))
        ? Pieces.around(this, 0, a.contains(limit) ? limit : -limit, LIMIT_MARGIN * limit)
        : null;
  }

  @Override
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    if (!b.isPoint() || b.lo == 0) {
      return null;
    }
    DoubleStream limits =
        DoubleStream.of(Double.MAX_VALUE, level == 0 ? Double.MIN_VALUE : Double.MAX_VALUE)
            .map(power -> baseFor(power, b.lo))
            .filter(base -> base > MIN_LIMIT);
    return DoubleStream.concat(DoubleStream.of(0, baseFor(Math.abs(level), b.lo)), limits)
        .flatMap(base -> DoubleStream.of(base, -base))
        .toArray();
  }

  @Override
  protected int domain(Graph graph, int self, Bounds a) {
    int exponent = graph.operand(self, 1);
    boolean isFraction = graph.isConstant(exponent) && graph.number(exponent) % 1 != 0;
    return a.lo < 0 && isFraction ? graph.operand(self, 0) : NONE;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    int base = graph.operand(self, 0);
    int exponent = graph.operand(self, 1);
    if (which == 1) {
      // At a base of 0 the power stays 0 whatever the exponent does.
      int log = graph.apply(Monotone.LN, base);
      return graph.ifLess(graph.zero(), base, graph.multiply(self, log), graph.zero());
    }
    return graph.multiply(exponent, graph.multiply(self, graph.reciprocalOrZero(base)));
  }

  @Override
  int simplify(Graph graph, int a, int b, int c, int d) {
    double exponent = graph.isConstant(b) && !graph.isConstant(a) ? graph.number(b) : 0;
    if (exponent == 0.5) {
      return graph.apply(Powers.SQRT, a);
    }
    int whole = (int) Math.abs(exponent);
    if (whole == 0 || whole > MAX_MULTIPLIED_OUT || whole != Math.abs(exponent)) {
      return NONE;
    }
    int product = multipliedOut(graph, a, whole);
    return exponent > 0 ? product : graph.divide(graph.constant(1), product);
  }

  private static double baseFor(double power, double exponent) {
    return Math.pow(power, 1 / exponent);
  }

  private static boolean isSmoothWholePower(Bounds base, Bounds exponent) {
    return exponent.isPoint()
        && exponent.lo == Math.rint(exponent.lo)
        && (exponent.lo >= 0 || !base.contains(0));
  }

  private static boolean containsOneInteger(Bounds exponent) {
    return Math.ceil(exponent.lo) == Math.floor(exponent.hi);
  }

  private static void boundPositiveBases(
      Bounds out, double minBase, double maxBase, double minExponent, double maxExponent) {
    Arithmetic.boundCorners(
        out,
        Math.pow(minBase, minExponent),
        Math.pow(minBase, maxExponent),
        Math.pow(maxBase, minExponent),
        Math.pow(maxBase, maxExponent));
  }

  private static void boundWholePower(Bounds out, Bounds base, double exponent) {
    boolean even = exponent % 2 == 0;
    out.span(
        Math.pow(even ? base.minAbs() : base.lo, exponent),
        Math.pow(even ? base.maxAbs() : base.hi, exponent));
  }

  private static int multipliedOut(Graph graph, int base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    int square = graph.apply(Powers.SQUARE, multipliedOut(graph, base, exponent / 2));
    return exponent % 2 == 0 ? square : graph.multiply(square, base);
  }
}
