package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** Operations that carry a fact about a function along with it, through any later substitution. */
public final class Markers {
  /** This is 0 where a ≥ 0, and undefined elsewhere. Adding it confines a function to a region. */
  public static final Op WITHIN =
      new Op(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a >= 0 ? 0 : Double.NaN;
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.mayBeUndefined |= a.lo < 0;
          if (a.hi < 0) {
            out.setEmpty();
          } else {
            out.set(0, 0);
          }
        }

        @Override
        void boundPartials(Partials partials) {
          partials.by[0].set(0, 0);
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
          return new double[] {0};
        }

        @Override
        int slope(Graph graph, int self, int[] slopes) {
          return self;
        }
      };

  /** This returns its first operand, which is known to have the sign of the second. */
  public static final Op SIGNED_LIKE =
      new Op.Smooth(2) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a;
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.set(a.lo, a.hi);
        }

        @Override
        void boundPartials(Partials partials) {
          partials.setSelecting(0);
        }

        @Override
        int slope(Graph graph, int self, int[] slopes) {
          return slopes[0];
        }

        @Override
        public Term term(Term a, Term b, Term c, Term d) {
          return a;
        }
      };

  private Markers() {}
}
