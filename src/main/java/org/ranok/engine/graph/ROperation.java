package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rvachev;

/**
 * An R-conjunction or R-disjunction of Rvachev. It rises with both operands, and has the sign of
 * their minimum or maximum.
 */
public abstract class ROperation extends Op.Total {
  /** The bounds on a partial derivative are widened by this, for its rounding as α nears 1. */
  private static final double PARTIAL_ROUNDING = 1e-6;

  /** When α is nearer to 1 than this, that widening is not enough. */
  private static final double NEAR_ONE = 1e-9;

  /** Sums of operands up to this size do not overflow. */
  private static final double MAX_SAFE = 1e300;

  /** AND selects the conjunction, and OR the disjunction. */
  public enum Connective {
    AND,
    OR
  }

  /** The side is 1 for a conjunction, and −1 for a disjunction, which has all signs reversed. */
  final double side;

  private ROperation(Connective connective, double minTrusted, double maxTrusted) {
    super(2, minTrusted, maxTrusted);
    side = connective == Connective.AND ? 1 : -1;
  }

  /** Returns the operation of Rvachev's α system, where −1 &lt; α ≤ 1. */
  public static Op alpha(Connective connective, double alpha) {
    Op limit = connective == Connective.AND ? Choices.MIN : Choices.MAX;
    return alpha < 1 ? new Alpha(connective, alpha + 0.0, Affine.NO_SHIFT) : limit;
  }

  /** Works like {@link #alpha}, but at a = b = 0 the root's slope is 0, as in the formula. */
  static Op writtenOut(Connective connective, double alpha) {
    Op limit = connective == Connective.AND ? Choices.MIN_BY_ABS : Choices.MAX_BY_ABS;
    return alpha < 1 ? new Alpha(connective, alpha, Double.MIN_NORMAL / (1 + alpha)) : limit;
  }

  /** Returns the operation a + b ∓ (aᵖ + bᵖ)^(1/p), where p is even. */
  public static Op power(Connective connective, double p) {
    return p == 2 ? alpha(connective, 0) : new Power(connective, p);
  }

  abstract double conjunction(double a, double b);

  @Override
  public final double value(double a, double b, double c, double d) {
    return side * conjunction(side * a, side * b) + 0.0;
  }

  @Override
  final void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(value(a.lo, b.lo, 0, 0), value(a.hi, b.hi, 0, 0));
    out.widen(ROUNDING, 0);
    if (a.isBounded() && b.isBounded()) {
      out.set(Rvachev.saturated(out.lo), Rvachev.saturated(out.hi));
    } else {
      out.mayBeUndefined = true;
    }
  }

  /** One end survives an unbounded operand: a conjunction with a negative number is negative. */
  @Override
  public final void enclose(Partials partials) {
    super.enclose(partials);
    Bounds a = partials.a;
    Bounds b = partials.b;
    if (!partials.self.isEmpty() && !(a.isBounded() && b.isBounded())) {
      Bounds ends = partials.scratch;
      ends.set(valueOrNaN(a.lo, b.lo), valueOrNaN(a.hi, b.hi));
      ends.widen(ROUNDING, 0);
      partials.self.narrow(ends.lo, ends.hi);
    }
  }

  /** Returns the limit if an operand is infinite, and NaN if that limit is infinite too. */
  private double valueOrNaN(double a, double b) {
    double value = value(Rvachev.saturated(a), Rvachev.saturated(b), 0, 0);
    return Math.abs(value) < MAX_SAFE ? value : Double.NaN;
  }

  /**
   * If one operand is 0, the result is 0 for one sign of the other, and a multiple for the other.
   */
  @Override
  public final @Nullable Pieces pieces(Bounds a, Bounds b) {
    Bounds other = a.isZero() ? b : a;
    if (!(a.isZero() || b.isZero()) || other.lo >= 0 || other.hi <= 0) {
      return null;
    }
    double factor = -conjunction(-1, 0);
    return Pieces.atKink(
        new Linear(factor, factor, Affine.NO_SHIFT), new Linear(0, 0, Affine.NO_SHIFT));
  }

  @Override
  public final double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    return level == 0 ? new double[] {0} : null;
  }

  @Override
  public final Op signEquivalent() {
    return side > 0 ? Choices.MIN : Choices.MAX;
  }

  static final class Alpha extends ROperation {
    final double alpha;

    /** This sets the slopes at a = b = 0. See {@link Rvachev#partialDerivative}. */
    final double corner;

    Alpha(Connective connective, double alpha, double corner) {
      super(connective, Rvachev.MIN_IN_ROWS, Rvachev.MAX_IN_ROWS);
      this.alpha = alpha;
      this.corner = corner;
    }

    @Override
    double conjunction(double a, double b) {
      return Rvachev.and(a, b, alpha);
    }

    @Override
    public Term term(Term a, Term b, Term c, Term d) {
      Term squares = a.toThe(2).plus(b.toThe(2));
      Term skew = Term.of(Math.abs(2 * alpha)).times(a).times(b);
      Term radicand = alpha > 0 ? squares.minus(skew) : squares.plus(skew);
      Term root = Term.call("SQRT", alpha == 0 ? squares : radicand);
      return a.plus(b).minus(root.times(side)).over(Term.of(1 + alpha));
    }

    @Override
    public void block(Lanes lanes) {
      Rvachev.rows(lanes.out, lanes.a, lanes.b, lanes.count, alpha, side);
    }

    @Override
    public int write(LoopBody loop, int a, int b, int c, int d) {
      int skew = alpha == 0 ? a : loop.subtract(a, loop.scaled(b, alpha));
      int skewSquared = loop.multiply(skew, skew);
      int shrunk = loop.scaled(b, (1 - alpha) * (1 + alpha));
      int squares = loop.add(skewSquared, loop.multiply(shrunk, b));
      int sum = loop.add(a, b);
      int size = loop.apply(LoopBody.Code.ABS, sum);
      int root = loop.apply(LoopBody.Code.SQRT, squares);
      int spread = loop.scaled(loop.add(size, root), Rvachev.UNDERFLOW_SCALE);
      int product = loop.multiply(loop.scaled(a, 2 * Rvachev.UNDERFLOW_SCALE * side), b);
      int linear = loop.subtract(sum, loop.multiply(size, loop.number(side)));
      return loop.add(loop.scaled(linear, 1 / (1 + alpha)), loop.divide(product, spread));
    }

    @Override
    void boundPartials(Partials partials) {
      Rvachev.boundPartial(partials.by[0], partials.a, partials.b, alpha, side);
      Rvachev.boundPartial(partials.by[1], partials.b, partials.a, alpha, side);
    }

    @Override
    protected int partial(Graph graph, int self, int which) {
      int own = graph.operand(self, which);
      return graph.apply(
          new PartialDerivative(alpha, corner), own, graph.operand(self, 1 - which), self, own);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Alpha op
          && side == op.side
          && isSame(alpha, op.alpha)
          && isSame(corner, op.corner);
    }

    @Override
    public int hashCode() {
      return 31 * Double.hashCode(side) + Double.hashCode(alpha);
    }
  }

  /** The operation {@link Rvachev#partialDerivative}, where c is the R-operation of a and b. */
  private static final class PartialDerivative extends Op.Smooth {
    private final double alpha;
    private final double corner;

    PartialDerivative(double alpha, double corner) {
      super(3);
      this.alpha = alpha;
      this.corner = corner;
    }

    @Override
    public double value(double a, double b, double c, double d) {
      return Rvachev.partialDerivative(a, b, c, alpha, corner);
    }

    @Override
    public Term term(Term a, Term b, Term c, Term d) {
      Term root = a.plus(b).minus(c.times(1 + alpha));
      return new Term.IfLess(Term.of(0), Term.call("ABS", root), b.minus(c).over(root), Term.of(0));
    }

    @Override
    public void block(Lanes lanes) {
      Rvachev.partialDerivativeRows(
          lanes.out, lanes.a, lanes.b, lanes.c, lanes.count, alpha, corner);
    }

    @Override
    public int write(LoopBody loop, int a, int b, int c, int d) {
      int root = loop.subtract(loop.add(a, b), loop.multiply(c, loop.number(1 + alpha)));
      return loop.divide(
          loop.shifted(loop.subtract(b, c), corner), loop.shifted(root, Double.MIN_NORMAL));
    }

    @Override
    public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
      // In theory it lies in 0..2/(1 + α).
      out.set(-PARTIAL_ROUNDING, 2 / (1 + alpha) + PARTIAL_ROUNDING);
      out.mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined || c.mayBeUndefined;
      boolean isSafe = a.within(MAX_SAFE) && b.within(MAX_SAFE) && c.within(MAX_SAFE);
      if (!isSafe || alpha > 1 - NEAR_ONE) {
        out.setUnknown();
      }
    }

    @Override
    void boundPartials(Partials partials) {
      Bounds a = partials.a;
      Bounds b = partials.b;
      Bounds result = partials.c;
      Bounds self = partials.self;
      Bounds root = partials.scratch;
      root.set(a.lo + b.lo - (1 + alpha) * result.hi, a.hi + b.hi - (1 + alpha) * result.lo);
      Bounds quotient = partials.by[3];
      quotient.set(b.lo - result.hi, b.hi - result.lo);
      quotient.setQuotient(quotient, root);
      self.narrow(quotient.lo, quotient.hi);
      partials.by[0].set(-self.hi, -self.lo);
      partials.by[1].set(1 - self.hi, 1 - self.lo);
      partials.by[2].set((1 + alpha) * self.lo - 1, (1 + alpha) * self.hi - 1);
      for (int which = 0; which < arity(); which++) {
        partials.by[which].setQuotient(partials.by[which], root);
      }
    }

    @Override
    protected int partial(Graph graph, int self, int which) {
      int sum = graph.add(graph.operand(self, 0), graph.operand(self, 1));
      int root = graph.subtract(sum, graph.scale(graph.operand(self, 2), 1 + alpha));
      int one = graph.constant(1);
      int numerator =
          switch (which) {
            case 0 -> graph.negate(self);
            case 1 -> graph.subtract(one, self);
            default -> graph.subtract(graph.scale(self, 1 + alpha), one);
          };
      return graph.multiply(numerator, graph.reciprocalOrZero(root));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof PartialDerivative op
          && isSame(alpha, op.alpha)
          && isSame(corner, op.corner);
    }

    @Override
    public int hashCode() {
      return Double.hashCode(alpha);
    }
  }

  private static final class Power extends ROperation {
    private final double exponent;

    Power(Connective connective, double exponent) {
      super(connective, 0, Double.POSITIVE_INFINITY);
      this.exponent = exponent;
    }

    @Override
    double conjunction(double a, double b) {
      double large = Math.abs(a) >= Math.abs(b) ? a : b;
      double small = Math.abs(a) >= Math.abs(b) ? b : a;
      if (large == 0 && small == 0) {
        return 0;
      }
      if (!Double.isFinite(large)) {
        return Double.NaN;
      }
      // The norm is |large| plus this excess, which is found without cancellation.
      double size = Math.abs(large);
      double excess = size * Math.expm1(Math.log1p(Math.pow(small / large, exponent)) / exponent);
      return Rvachev.saturated((large - size) + small - excess);
    }

    @Override
    void boundPartials(Partials partials) {
      for (int which = 0; which < arity(); which++) {
        Bounds own = partials.operand(which);
        Bounds other = partials.operand(1 - which);
        partials.by[which].set(
            -slopeOfNorm(-own.lo, own.lo < 0 ? other.minAbs() : other.maxAbs()),
            slopeOfNorm(own.hi, own.hi > 0 ? other.minAbs() : other.maxAbs()));
        partials.by[which].scale(-side, 1);
      }
    }

    @Override
    public Term term(Term a, Term b, Term c, Term d) {
      Term powers = a.toThe(exponent).plus(b.toThe(exponent));
      Term norm = new Term.Binary(powers, '^', Term.of(1).over(Term.of(exponent)));
      return a.plus(b).minus(norm.times(side));
    }

    /** Returns the derivative of (aᵖ + bᵖ)^(1/p) by a, or its greatest value if a = b = 0. */
    private double slopeOfNorm(double a, double b) {
      return Double.isNaN(b / a)
          ? 1
          : Math.copySign(Math.pow(1 + Math.pow(b / a, exponent), 1 / exponent - 1), a);
    }

    @Override
    protected int partial(Graph graph, int self, int which) {
      int norm = graph.subtract(graph.add(graph.operand(self, 0), graph.operand(self, 1)), self);
      int ratio = graph.multiply(graph.operand(self, which), graph.reciprocalOrZero(norm));
      int power = graph.apply(Powers.POWER, ratio, graph.constant(exponent - 1));
      return graph.subtract(graph.constant(1), power);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Power op && side == op.side && exponent == op.exponent;
    }

    @Override
    public int hashCode() {
      return 31 * Double.hashCode(side) + Double.hashCode(exponent);
    }
  }
}
