package org.ranok.engine.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * The angle of the point (b, a). The block loop reflects it into the first octant, subtracts the
 * nearest angle of a small table and sums the Taylor series on the rest, to within 4 ulp.
 */
public final class Arctangent extends Op.Total {
  public static final Op ATAN2 = new Arctangent();

  public static final Op ATAN =
      new Op.Smooth(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Math.atan(a);
        }

        @Override
        public void block(Lanes lanes) {
          angles(lanes.a, lanes.ones, lanes);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.set(Math.atan(a.lo), Math.atan(a.hi));
          out.widen(ROUNDING, 0);
        }

        @Override
        void boundPartials(Partials partials) {
          double least = partials.a.minAbs();
          double greatest = partials.a.maxAbs();
          partials.by[0].set(1 / (1 + greatest * greatest), 1 / (1 + least * least));
        }

        @Override
        public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
          return Math.abs(level) < Math.PI / 2 ? new double[] {Math.tan(level)} : null;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          int a = graph.operand(self, 0);
          return graph.divide(
              graph.constant(1), graph.add(graph.constant(1), graph.multiply(a, a)));
        }
      };

  private static final int STEPS = 8;
  private static final double[] TABLE = new double[2 * STEPS];

  static {
    Arrays.setAll(TABLE, k -> Math.atan((double) k / STEPS));
  }

  private Arctangent() {
    super(2, Double.MIN_VALUE, Double.MAX_VALUE);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return Math.atan2(a, b);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void block(Lanes lanes) {
    angles(lanes.a, lanes.b, lanes);
  }

  private static void angles(double[] y, double[] x, Lanes lanes) {
    double[] out = lanes.out;
    double[] step = lanes.scratch;
    double[] rest = lanes.moreScratch;
    int n = lanes.count;
    reduce(y, x, step, rest, n);
    Series.ARCTANGENT_TAIL.sumOdd(rest, lanes.lastScratch, out, n);
    for (int i = 0; i < n; i++) {
      // Adding 2^52 leaves a small whole number in the lowest bits.
      int entry = (int) Double.doubleToRawLongBits(step[i] + 0x1p52) & (TABLE.length - 1);
      double inOctant = TABLE[entry] + out[i];
      double inQuadrant = Math.abs(y[i]) > Math.abs(x[i]) ? Math.PI / 2 - inOctant : inOctant;
      out[i] = Math.copySign(x[i] < 0 ? Math.PI - inQuadrant : inQuadrant, y[i]);
    }
  }

  private static void reduce(double[] y, double[] x, double[] step, double[] rest, int n) {
    for (int i = 0; i < n; i++) {
      double rise = Math.abs(y[i]);
      double run = Math.abs(x[i]);
      rest[i] = Math.min(rise, run) / Math.max(rise, run);
    }
    for (int i = 0; i < n; i++) {
      step[i] = Math.rint(rest[i] * STEPS);
    }
    for (int i = 0; i < n; i++) {
      double tabled = step[i] * (1.0 / STEPS);
      rest[i] = (rest[i] - tabled) / (1 + rest[i] * tabled);
    }
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    if (meetsBranchCut(a, b)) {
      out.set(-Math.PI, Math.PI);
    } else {
      // The angle rises with x below the x axis, and with y to the right of the y axis.
      double leastX = a.lo > 0 ? b.hi : b.lo;
      double greatestX = a.hi < 0 ? b.hi : b.lo;
      out.set(
          Math.atan2(leastX > 0 ? a.lo : a.hi, leastX),
          Math.atan2(greatestX > 0 ? a.hi : a.lo, greatestX));
      out.widen(ROUNDING, 0);
    }
  }

  private static boolean meetsBranchCut(Bounds y, Bounds x) {
    return x.lo <= 0 && y.contains(0);
  }

  @Override
  void boundPartials(Partials partials) {
    Bounds y = partials.a;
    Bounds x = partials.b;
    if (meetsBranchCut(y, x)) {
      partials.setAllUnknown();
      return;
    }
    Bounds squaredRadius = partials.scratch;
    squaredRadius.set(
        y.minAbs() * y.minAbs() + x.minAbs() * x.minAbs(),
        y.maxAbs() * y.maxAbs() + x.maxAbs() * x.maxAbs());
    partials.by[0].setQuotient(x, squaredRadius);
    partials.by[1].setQuotient(y, squaredRadius);
    partials.by[1].scale(-1, 0);
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    return meetsBranchCut(a, b) && !a.isPoint() ? Pieces.around(this, 0, 0) : null;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    int y = graph.operand(self, 0);
    int x = graph.operand(self, 1);
    int inverse = graph.reciprocalOrZero(graph.add(graph.multiply(x, x), graph.multiply(y, y)));
    return graph.multiply(which == 0 ? x : graph.negate(y), inverse);
  }
}
