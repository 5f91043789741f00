package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** Operations whose result is one of their operands. Over a tile, bounds often tell which. */
public final class Choices {
  public static final Op MIN = new Extreme(/* isMin= */ true, /* averagesTies= */ false);
  public static final Op MAX = new Extreme(/* isMin= */ false, /* averagesTies= */ false);

  /** These two are (a + b ∓ |a − b|)/2, which has the mean of both slopes where a = b. */
  static final Op MIN_BY_ABS = new Extreme(/* isMin= */ true, /* averagesTies= */ true);

  static final Op MAX_BY_ABS = new Extreme(/* isMin= */ false, /* averagesTies= */ true);

  public static final Op ABS =
      new Op.Total(1) {
        @Override
        public double value(double a, double b, double c, double d) {
          return Math.abs(a);
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = Math.abs(a[i]);
          }
        }

        @Override
        public int write(LoopBody loop, int a, int b, int c, int d) {
          return loop.apply(LoopBody.Code.ABS, a);
        }

        @Override
        void boundDefined(Bounds out, Bounds a, Bounds b) {
          out.set(a.minAbs(), a.maxAbs());
        }

        @Override
        void boundPartials(Partials partials) {
          partials.by[0].set(
              partials.a.lo >= 0 ? 1 : -1, partials.a.lo >= 0 || partials.a.hi > 0 ? 1 : -1);
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          return a.lo < 0 && a.hi > 0
              ? Pieces.atKink(new Affine(-1, Affine.NO_SHIFT), Selection.of(0))
              : null;
        }

        @Override
        public double[] operandLevels(double level, Bounds a, Bounds b) {
          return level < 0 ? new double[0] : new double[] {-level, level};
        }

        @Override
        public boolean isEven() {
          return true;
        }

        @Override
        protected int partial(Graph graph, int self, int which) {
          return graph.apply(Steps.SIGN, graph.operand(self, 0));
        }

        @Override
        public boolean readsOnlySignOf(int which) {
          return true;
        }
      };

  /** The result is c where a is less than b, and otherwise d. The other one may be undefined. */
  static final Op IF_LESS =
      new Op.Total(4) {
        @Override
        public double value(double a, double b, double c, double d) {
          return a < b ? c : a >= b ? d : Double.NaN;
        }

        @Override
        public void block(Lanes lanes) {
          double[] out = lanes.out;
          double[] a = lanes.a;
          double[] b = lanes.b;
          double[] c = lanes.c;
          double[] d = lanes.d;
          for (int i = 0, n = lanes.count; i < n; i++) {
            out[i] = value(a[i], b[i], c[i], d[i]);
          }
        }

        @Override
        public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
          Bounds one = a.lo >= b.hi ? d : c;
          Bounds other = a.hi < b.lo ? c : d;
          out.set(Math.min(one.lo, other.lo), Math.max(one.hi, other.hi));
          out.mayBeUndefined =
              a.mayBeUndefined || b.mayBeUndefined || one.mayBeUndefined || other.mayBeUndefined;
          if (a.isEmpty() || b.isEmpty()) {
            out.setEmpty();
          }
        }

        @Override
        void boundPartials(Partials partials) {
          int winner = winner(partials.a, partials.b);
          if (winner == NONE) {
            partials.setAllUnknown();
          } else {
            partials.setSelecting(winner);
          }
        }

        @Override
        public @Nullable Pieces pieces(Bounds a, Bounds b) {
          if (winner(a, b) != NONE || a.isPoint() == b.isPoint()) {
            return null;
          }
          List<Op> branches = List.of(Selection.of(2), Selection.of(3));
          return a.isPoint() ? new Pieces(branches, 1, a.lo) : new Pieces(branches, 0, b.lo);
        }

        @Override
        int slope(Graph graph, int self, int[] slopes) {
          return slopeOfChoice(graph, self, slopes[2], slopes[3]);
        }

        @Override
        int simplify(Graph graph, int a, int b, int c, int d) {
          if (!graph.isConstant(a) || !graph.isConstant(b)) {
            return NONE;
          }
          return graph.number(a) < graph.number(b) ? c : d;
        }

        @Override
        public boolean chooses() {
          return true;
        }

        @Override
        public int winner(Bounds a, Bounds b) {
          if (a.mayBeUndefined || b.mayBeUndefined) {
            return NONE;
          }
          return a.hi < b.lo ? 2 : a.lo >= b.hi ? 3 : NONE;
        }

        @Override
        public boolean readsOnlySignOf(int which) {
          return which >= 2;
        }
      };

  private Choices() {}

  private static int slopeOfChoice(Graph graph, int self, int ifLess, int otherwise) {
    return ifLess == otherwise
        ? ifLess
        : graph.ifLess(graph.operand(self, 0), graph.operand(self, 1), ifLess, otherwise);
  }

  private static final class Extreme extends Op.Total {
    private final boolean isMin;
    private final boolean averagesTies;

    Extreme(boolean isMin, boolean averagesTies) {
      super(2);
      this.isMin = isMin;
      this.averagesTies = averagesTies;
    }

    @Override
    public void block(Lanes lanes) {
      double[] out = lanes.out;
      double[] a = lanes.a;
      double[] b = lanes.b;
      if (isMin) {
        for (int i = 0, n = lanes.count; i < n; i++) {
          out[i] = Math.min(a[i], b[i]);
        }
      } else {
        for (int i = 0, n = lanes.count; i < n; i++) {
          out[i] = Math.max(a[i], b[i]);
        }
      }
    }

    @Override
    public int write(LoopBody loop, int a, int b, int c, int d) {
      return loop.apply(isMin ? LoopBody.Code.MIN : LoopBody.Code.MAX, a, b);
    }

    @Override
    public double value(double a, double b, double c, double d) {
      return isMin ? Math.min(a, b) : Math.max(a, b);
    }

    @Override
    void boundDefined(Bounds out, Bounds a, Bounds b) {
      out.set(value(a.lo, b.lo, 0, 0), value(a.hi, b.hi, 0, 0));
    }

    @Override
    void boundPartials(Partials partials) {
      if (overlap(partials.a, partials.b)) {
        partials.by[0].set(0, 1);
        partials.by[1].set(0, 1);
      } else {
        partials.setSelecting((partials.a.hi <= partials.b.lo) == isMin ? 0 : 1);
      }
    }

    @Override
    public @Nullable Pieces pieces(Bounds a, Bounds b) {
      return overlap(a, b) ? Pieces.atKink(Selection.of(0), Selection.of(1)) : null;
    }

    private static boolean overlap(Bounds a, Bounds b) {
      return a.hi > b.lo && b.hi > a.lo;
    }

    @Override
    public double[] operandLevels(double level, Bounds a, Bounds b) {
      return new double[] {level};
    }

    @Override
    int slope(Graph graph, int self, int[] slopes) {
      int otherwise = slopes[isMin ? 1 : 0];
      if (averagesTies && slopes[0] != slopes[1]) {
        int mean = graph.scale(graph.add(slopes[0], slopes[1]), 0.5);
        otherwise = graph.ifLess(graph.operand(self, 1), graph.operand(self, 0), otherwise, mean);
      }
      return slopeOfChoice(graph, self, slopes[isMin ? 0 : 1], otherwise);
    }

    @Override
    public boolean chooses() {
      return true;
    }

    @Override
    public int winner(Bounds a, Bounds b) {
      int winner = a.hi < b.lo ? (isMin ? 0 : 1) : b.hi < a.lo ? (isMin ? 1 : 0) : NONE;
      boolean loserMayBeUndefined = winner == 0 ? b.mayBeUndefined : a.mayBeUndefined;
      return loserMayBeUndefined ? NONE : winner;
    }

    @Override
    public boolean readsOnlySignOf(int which) {
      return true;
    }

    @Override
    public Op signEquivalent() {
      return isMin ? MIN : MAX;
    }
  }
}
