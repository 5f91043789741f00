package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * The exponential function. The block loop reduces the operand to a = k·ln 2 + r, sums the Taylor
 * series of e^r and multiplies it by 2^k. Its error is at most 2 ulp.
 */
public final class Exponential extends Op.Total {
  public static final Op EXP = new Exponential();

  private static final double LOG2_E = 1 / Math.log(2);

  /** The sum of these is ln 2. The head has few bits, so that its product with k is exact. */
  private static final double LN2_HEAD = 0x1.62e42fp-1;

  private static final double LN2_TAIL = 0x1.df473de6af279p-26;

  /** Adding this leaves k + 1023, the biased exponent, in a double's lowest bits. */
  private static final double EXPONENT_BIAS = 0x1.8p52 + 1023;

  /** Above this the result is infinite, and below the next it is 0. */
  private static final double OVERFLOW = Math.log(Double.MAX_VALUE);

  private static final double UNDERFLOW = Math.log(Double.MIN_VALUE) - Math.log(2);

  /** Up to this size of the operand, 2 to the k is a normal number. */
  private static final double MAX_REDUCED = 700;

  private Exponential() {
    super(1, 0, MAX_REDUCED);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return Math.exp(a);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    double[] k = lanes.scratch;
    double[] rest = lanes.moreScratch;
    int n = lanes.count;
    for (int i = 0; i < n; i++) {
      k[i] = Math.rint(a[i] * LOG2_E);
    }
    for (int i = 0; i < n; i++) {
      rest[i] = a[i] - k[i] * LN2_HEAD - k[i] * LN2_TAIL;
    }
    Series.EXP.sum(rest, out, n);
    for (int i = 0; i < n; i++) {
      out[i] *= Double.longBitsToDouble(Double.doubleToRawLongBits(k[i] + EXPONENT_BIAS) << 52);
    }
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(Math.exp(a.lo), Math.exp(a.hi));
    out.widen(ROUNDING, 0);
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].copy(partials.self);
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    return a.contains(OVERFLOW) ? Pieces.around(this, 0, OVERFLOW) : null;
  }

  @Override
  public double[] operandLevels(double level, Bounds a, Bounds b) {
    return new double[] {level > 0 ? Math.log(level) : UNDERFLOW, OVERFLOW};
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return self;
  }
}
