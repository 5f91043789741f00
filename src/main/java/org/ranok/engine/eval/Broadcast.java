package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Lanes;
import org.ranok.engine.graph.Op;
import org.ranok.support.math.Bounds;

/** Copies a term that depends on x alone or y alone to the whole tile. */
abstract class Broadcast extends Op.Smooth {
  /** This copies the one row of a term of x into all rows. */
  static final Op DOWN =
      new Broadcast(0) {
        @Override
        public void block(Lanes lanes) {
          int side = side(lanes);
          System.arraycopy(lanes.a, 0, lanes.out, 0, side);
          for (int done = side; done < lanes.count; done *= 2) {
            System.arraycopy(lanes.out, 0, lanes.out, done, done);
          }
        }
      };

  /** This fills each row with its own value of a term of y. */
  static final Op ACROSS =
      new Broadcast(1) {
        @Override
        public void block(Lanes lanes) {
          int side = side(lanes);
          for (int row = 0; row < side; row++) {
            Arrays.fill(lanes.out, row * side, (row + 1) * side, lanes.a[row]);
          }
        }
      };

  /** {@link #withWideAxes} puts this number of steps first. */
  private static final int ADDED = 4;

  private final int axis;

  private Broadcast(int axis) {
    super(1);
    this.axis = axis;
  }

  /** Returns the tape with steps in front that broadcast x and y themselves. */
  static Tape withWideAxes(Tape tape) {
    Op[] ops = new Op[ADDED + tape.size()];
    int[] operands = new int[Op.MAX_OPERANDS * ops.length];
    byte[] flags = new byte[ops.length];
    for (int axis = 0; axis < 2; axis++) {
      int wide = wideAxis(axis);
      ops[axis] = new Argument(axis);
      flags[axis] = Tape.NARROW;
      ops[wide] = axis == 0 ? DOWN : ACROSS;
      Arrays.fill(operands, Op.MAX_OPERANDS * wide, Op.MAX_OPERANDS * (wide + 1), axis);
    }
    System.arraycopy(tape.ops, 0, ops, ADDED, tape.size());
    System.arraycopy(tape.flags, 0, flags, ADDED, tape.size());
    int[] moved = new int[tape.size()];
    for (int step = 0; step < tape.size(); step++) {
      moved[step] = ADDED + step;
      if (tape.ops[step] instanceof Broadcast broadcast
          && tape.ops[tape.operand(step, 0)] instanceof Argument) {
        moved[step] = broadcast.wideAxis();
      }
      for (int k = 0; k < Op.MAX_OPERANDS; k++) {
        operands[Op.MAX_OPERANDS * (ADDED + step) + k] = moved[tape.operand(step, k)];
      }
    }
    return tape.rewritten(ops, operands, flags, moved);
  }

  /** Returns the step that broadcasts an axis itself, in a tape from {@link #withWideAxes}. */
  static int wideAxis(int axis) {
    return 2 + axis;
  }

  int wideAxis() {
    return wideAxis(axis);
  }

  static boolean isWideAxis(int step) {
    return step < ADDED;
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
