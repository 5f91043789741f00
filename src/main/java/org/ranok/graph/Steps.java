package org.ranok.graph;

import java.util.function.DoubleUnaryOperator;
import org.ranok.base.Bounds;

/** Functions that jump. Their slope is 0 between the jumps, and is taken as 0 at them. */
public final class Steps extends Op {
  public static final Op FLOOR = new Steps(Math::floor);
  public static final Op CEIL = new Steps(Math::ceil);
  public static final Op ROUND = new Steps(Steps::roundHalfAway);
  public static final Op SIGN = new Steps(Math::signum);

  /** The remainder that has the divisor's sign. */
  public static final Op MOD =
      new Op(2) {
        @Override
        public double value(double a, double b, double c, double d) {
          double rest = a % b;
          return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest + 0.0;
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.gaps |= b.contains(0) || !a.isBounded();
          if (b.lo == b.hi && a.hi - a.lo < Math.abs(b.lo) / 2) {
            double atLo = value(a.lo, b.lo, 0, 0);
            double atHi = value(a.hi, b.lo, 0, 0);
            boolean noJumpBetween = atLo <= atHi;
            if (noJumpBetween) {
              out.set(atLo, atHi);
              return;
            }
          }
          out.set(Math.min(b.lo, 0), Math.max(b.hi, 0));
        }

        @Override
        int partial(Graph graph, int self, int which) {
          if (which == 0) {
            return graph.constant(1);
          }
          int takenOff = graph.subtract(self, graph.operand(self, 0));
          return graph.apply(ROUND, graph.divide(takenOff, graph.operand(self, 1)));
        }
      };

  private final DoubleUnaryOperator rising;

  private Steps(DoubleUnaryOperator rising) {
    super(1);
    this.rising = rising;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return rising.applyAsDouble(a);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(rising.applyAsDouble(a.lo), rising.applyAsDouble(a.hi));
  }

  private static double roundHalfAway(double a) {
    double nearest = Math.rint(a);
    return Math.abs(a - nearest) == 0.5 ? a + Math.copySign(0.5, a) : nearest;
  }
}
