package org.ranok.engine.graph;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** Functions that jump. Their slope is 0 between the jumps, and is taken as 0 at them. */
public final class Steps extends Op.Total {
  public static final Op FLOOR = new Steps(Math::floor, (below, above) -> above);
  public static final Op CEIL = new Steps(Math::ceil, (below, above) -> below);
  public static final Op ROUND = new Steps(Steps::roundHalfAway, (below, above) -> below + 0.5);
  public static final Op SIGN = new Steps(Math::signum, (below, above) -> 0);

  /** This is the remainder that has the divisor's sign. */
  public static final Op MOD =
      new Op.Total(2) {
        @Override
        public double value(double a, double b, double c, double d) {
          double rest = a % b;
          return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest + 0.0;
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.mayBeUndefined |= b.contains(0) || !a.isBounded();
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
        void boundPartials(Partials partials) {
          Bounds times = flooredQuotient(partials.a, partials.b);
          partials.by[0].set(1, 1);
          partials.by[1].set(-times.hi, -times.lo);
          if (!times.isPoint()) {
            partials.setAllUnknown();
          }
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          Bounds times = flooredQuotient(a, b);
          if (!b.isPoint() || times.width() != 1) {
            return null;
          }
          Op below = new Linear(1, -times.lo, Affine.NO_SHIFT);
          Op above = new Linear(1, -times.hi, Affine.NO_SHIFT);
          return new Pieces(List.of(below, above), 0, times.hi * b.lo);
        }

        private Bounds flooredQuotient(Bounds a, Bounds b) {
          Bounds times = new Bounds();
          times.setQuotient(a, b);
          times.set(Math.floor(times.lo), Math.floor(times.hi));
          return times;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          if (which == 0) {
            return graph.constant(1);
          }
          int takenOff = graph.subtract(self, graph.operand(self, 0));
          return graph.apply(ROUND, graph.divide(takenOff, graph.operand(self, 1)));
        }
      };

  private final DoubleUnaryOperator function;

  /** Given the values below and above a jump, this gives the operand at which it happens. */
  private final DoubleBinaryOperator jumpPosition;

  private Steps(DoubleUnaryOperator function, DoubleBinaryOperator jumpPosition) {
    super(1);
    this.function = function;
    this.jumpPosition = jumpPosition;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return function.applyAsDouble(a);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(function.applyAsDouble(a.lo), function.applyAsDouble(a.hi));
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(0, partials.self.isPoint() ? 0 : Double.POSITIVE_INFINITY);
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    double below = function.applyAsDouble(a.lo);
    double above = function.applyAsDouble(a.hi);
    boolean jumpsOnce = above - below == 1 || (equals(SIGN) && above > below);
    return jumpsOnce
        ? new Pieces(
            List.of(new Constant(below), new Constant(above)),
            0,
            jumpPosition.applyAsDouble(below, above))
        : null;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return graph.zero();
  }

  private static double roundHalfAway(double a) {
    double nearest = Math.rint(a);
    return Math.abs(a - nearest) == 0.5 ? a + Math.copySign(0.5, a) : nearest;
  }
}
