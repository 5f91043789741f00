package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * Addition, subtraction, multiplication and division. IEEE rounding is monotone, so bounds that are
 * computed with the same rounding enclose the computed values without being widened.
 */
public final class Arithmetic {
  public static final Op ADD = new Linear(1, 1, Affine.NO_SHIFT);
  public static final Op SUBTRACT = new Linear(1, -1, Affine.NO_SHIFT);

  public static final Op MULTIPLY =
      new Op.Smooth(2) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a * b;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          double[] b = lanes.b;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = a[i] * b[i];
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.multiply(a, b);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          boundProduct(out, a, b);
        }

        @Override
        void boundPartials(Partials partials) {
          partials.by[0].copy(partials.b);
          partials.by[1].copy(partials.a);
        }

        @Override
        public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
          return level == 0 ? new double[] {0} : null;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.operand(self, 1 - which);
        }

        @Override
        int simplify(Graph graph, int a, int b, int c, int d) {
          if (graph.isConstant(a)) {
            return Affine.of(graph, b, graph.number(a), Affine.NO_SHIFT);
          }
          if (graph.isConstant(b)) {
            return Affine.of(graph, a, graph.number(b), Affine.NO_SHIFT);
          }
          return a == b ? graph.apply(Powers.SQUARE, a) : NONE;
        }
      };

  public static final Op DIVIDE =
      new Op.Total(2) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a / b;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          double[] b = lanes.b;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = a[i] / b[i];
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.divide(a, b);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.mayBeUndefined |=
              (a.contains(0) && b.contains(0)) || (!a.isBounded() && !b.isBounded());
          out.setQuotient(a, b);
        }

        @Override
        void boundPartials(Partials partials) {
          partials.scratch.set(1, 1);
          partials.by[0].setQuotient(partials.scratch, partials.b);
          partials.by[1].setQuotient(partials.self, partials.b);
          partials.by[1].scale(-1, 0);
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          return b.contains(0) && !b.isPoint() ? Pieces.around(this, 1, 0) : null;
        }

        @Override
        public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
          if (level == 0) {
            return new double[] {0};
          }
          return b.isPoint() ? new double[] {level * b.lo} : null;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          int numerator = which == 0 ? graph.constant(1) : graph.negate(self);
          return graph.divide(numerator, graph.operand(self, 1));
        }

        @Override
        public boolean scales(Bounds b) {
          return b.isPoint() && isModerate(b.lo);
        }
      };

  /** This is 1/a, except that it is 0 at 0, which keeps slopes finite at the tip of a cone. */
  public static final Op RECIPROCAL_OR_ZERO =
      new Op.Total(1, Double.MIN_NORMAL, Double.POSITIVE_INFINITY) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Math.abs(a) < Double.MIN_NORMAL ? 0 : 1 / a;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = 1 / a[i];
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.divide(loop.number(1), a);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          if (trusts(a, a)) {
            out.set(1 / a.hi, 1 / a.lo);
          } else {
            out.set(a.lo < 0 ? -1 / Double.MIN_NORMAL : 0, a.hi > 0 ? 1 / Double.MIN_NORMAL : 0);
          }
        }

        @Override
        void boundPartials(Partials partials) {
          double least = partials.self.minAbs();
          double greatest = partials.self.maxAbs();
          partials.by[0].set(-greatest * greatest, -least * least);
          if (partials.a.contains(0)) {
            partials.setAllUnknown();
          }
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          return a.contains(0) && !a.isPoint() ? Pieces.around(this, 0, 0) : null;
        }

        /** The result is not squared first, since that may underflow where the slope does not. */
        @Override
        int slope(Graph graph, int self, int[] slopes) {
          return graph.isZero(slopes[0])
              ? graph.zero()
              : graph.negate(graph.multiply(self, graph.multiply(self, slopes[0])));
        }
      };

  /** This is a·b + c·d, which computes the chain rule for two operands in one loop. */
  static final Op SUM_OF_PRODUCTS =
      new Op.Smooth(4) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a * b + c * d;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          double[] b = lanes.b;
          double[] c = lanes.c;
          double[] d = lanes.d;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = a[i] * b[i] + c[i] * d[i];
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.add(loop.multiply(a, b), loop.multiply(c, d));
        }

        @Override
        public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
          out.mayBeUndefined =
              a.mayBeUndefined || b.mayBeUndefined || c.mayBeUndefined || d.mayBeUndefined;
          boundProduct(out, a, b);
          double lo = out.lo;
          double hi = out.hi;
          boundProduct(out, c, d);
          out.set(lo + out.lo, hi + out.hi);
          out.mayBeUndefined |= !out.isBounded();
        }

        @Override
        void boundPartials(Partials partials) {
          for (int which = 0; which < arity(); which++) {
            partials.by[which].copy(partials.operand(which ^ 1));
          }
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.operand(self, which ^ 1);
        }
      };

  private Arithmetic() {}

  /** Builds a·b + c·d. A constant 0 cancels its product even if the other factor is undefined. */
  static int sumOfProducts(Graph graph, int a, int b, int c, int d) {
    boolean hasLeft = !graph.isZero(a) && !graph.isZero(b);
    boolean hasRight = !graph.isZero(c) && !graph.isZero(d);
    if (!hasLeft) {
      return hasRight ? graph.multiply(c, d) : graph.zero();
    }
    if (!hasRight) {
      return graph.multiply(a, b);
    }

    if (graph.isConstant(a) || graph.isConstant(b) || graph.isConstant(c) || graph.isConstant(d)) {
      return graph.add(graph.multiply(a, b), graph.multiply(c, d));
    }
    return graph.apply(SUM_OF_PRODUCTS, a, b, c, d);
  }

  static void boundCorners(Bounds out, double p, double q, double r, double s) {
    out.set(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static void boundProduct(Bounds out, Bounds a, Bounds b) {
    boundCorners(out, a.lo * b.lo, a.lo * b.hi, a.hi * b.lo, a.hi * b.hi);
    out.mayBeUndefined |= (!a.isBounded() && b.contains(0)) || (!b.isBounded() && a.contains(0));
  }
}
