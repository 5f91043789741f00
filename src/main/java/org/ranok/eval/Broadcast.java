package org.ranok.eval;

import java.util.Arrays;
import org.ranok.graph.Lanes;
import org.ranok.graph.Op;
import org.ranok.math.Bounds;

/** Widens a term of one axis to the whole tile. */
abstract class Broadcast extends Op {
  /** A term of x: the one row is copied into all. */
  static final Op DOWN =
      new Broadcast() {
        @Override
        public void block(Lanes lanes) {
          int side = side(lanes);
          System.arraycopy(lanes.a, 0, lanes.out, 0, side);
          for (int done = side; done < lanes.count; done *= 2) {
            System.arraycopy(lanes.out, 0, lanes.out, done, done);
          }
        }
      };

  /** A term of y: each value fills its row. */
  static final Op ACROSS =
      new Broadcast() {
        @Override
        public void block(Lanes lanes) {
          int side = side(lanes);
          for (int row = 0; row < side; row++) {
            Arrays.fill(lanes.out, row * side, (row + 1) * side, lanes.a[row]);
          }
        }
      };

  private Broadcast() {
    super(1);
  }

  /** A tile's side is a power of two. */
  private static int side(Lanes lanes) {
    return 1 << (Integer.numberOfTrailingZeros(lanes.count) / 2);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a;
  }

  @Override
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    out.set(a.lo, a.hi);
    out.mayBeUndefined = a.mayBeUndefined;
  }
}
