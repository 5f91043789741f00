package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Point;
import org.ranok.support.math.Bounds;

/** The square, the square root, the hypotenuse and the general power. */
public final class Powers {
  /** Between these sizes a square neither underflows nor overflows. */
  private static final double MIN_SQUARED = 1e-150;

  private static final double MAX_SQUARED = 1e150;

  public static final Op SQUARE =
      new Op.Smooth(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a * a;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = a[i] * a[i];
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.multiply(a, a);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          double least = a.minAbs();
          double greatest = a.maxAbs();
          out.set(least * least, greatest * greatest);
        }

        @Override
        void boundPartials(Partials partials) {
          partials.by[0].set(2 * partials.a.lo, 2 * partials.a.hi);
        }

        @Override
        public double[] operandLevels(double level, Bounds a, Bounds b) {
          return level < 0 ? new double[0] : new double[] {-Math.sqrt(level), Math.sqrt(level)};
        }

        @Override
        public boolean isEven() {
          return true;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.scale(graph.operand(self, 0), 2);
        }
      };

  public static final Op SQRT =
      new Op(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Math.sqrt(a);
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = Math.sqrt(a[i]);
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.apply(LoopBody.Code.SQRT, a);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.mayBeUndefined |= a.lo < 0;
          if (a.hi < 0) {
            out.setEmpty();
          } else {
            out.set(a.lo > 0 ? Math.sqrt(a.lo) : 0, Math.sqrt(a.hi));
          }
        }

        @Override
        void boundPartials(Partials partials) {
          partials.by[0].set(0.5 / partials.self.hi, 0.5 / partials.self.lo);
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          return a.lo < 0 && a.hi >= 0 ? Pieces.around(this, 0, 0) : null;
        }

        @Override
        protected int domain(Graph graph, int self, Bounds a) {
          return a.lo < 0 ? graph.operand(self, 0) : NONE;
        }

        @Override
        public double[] operandLevels(double level, Bounds a, Bounds b) {
          return level > 0 ? new double[] {0, level * level} : new double[] {0};
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.scale(graph.reciprocalOrZero(self), 0.5);
        }
      };

  public static final Op HYPOT =
      new Op.Smooth(2, MIN_SQUARED, MAX_SQUARED) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : new Point(a, b).length();
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          double[] b = lanes.b;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.apply(LoopBody.Code.SQRT, loop.add(loop.multiply(a, a), loop.multiply(b, b)));
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.set(value(a.minAbs(), b.minAbs(), 0, 0), value(a.maxAbs(), b.maxAbs(), 0, 0));
          out.widen(ROUNDING, 0);
        }

        @Override
        void boundPartials(Partials partials) {
          Bounds a = partials.a;
          Bounds b = partials.b;
          partials.by[0].setCosine(a.lo, a.hi, b.minAbs(), b.maxAbs());
          partials.by[1].setCosine(b.lo, b.hi, a.minAbs(), a.maxAbs());
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.multiply(graph.operand(self, which), graph.reciprocalOrZero(self));
        }
      };

  public static final Op POWER = new RealPower();

  private Powers() {}
}
