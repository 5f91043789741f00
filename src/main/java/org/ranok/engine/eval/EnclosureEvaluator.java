package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Partials;
import org.ranok.engine.graph.Pieces;
import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * Runs a tape over a box, and encloses each step's value and slopes. It narrows each value by the
 * mean value form, which bounds it by the slopes from the box's centre. The excess then falls with
 * the square of the box's size, even for dependent terms. Each thread needs its own.
 */
public final class EnclosureEvaluator {
  /** The value at the centre may be off by this fraction, because of rounding. */
  private static final double ROUNDING = 0x1p-50;

  private static final int MAX_JUMPS = 2;
  private static final double HUGE = 1e100;

  private final Partials partials = new Partials();
  private Enclosure[] steps = {};
  private double[] centres = {};
  private boolean metHugeValue;

  /** These enclose the arguments over the current box. */
  private final Enclosure[] arguments = {new Enclosure(), new Enclosure(), new Enclosure()};

  /** These are the box's sides, in the units of the slopes. The third is 0 in the plane. */
  private final double[] sides = new double[3];

  /** Returns the enclosure of the tape's value, which is valid until the next call. */
  public Enclosure over(Tape tape, Rect box) {
    for (int axis = 0; axis < 2; axis++) {
      tape.box.check(axis, box.from(axis));
      tape.box.check(axis, box.to(axis));
      arguments[axis].value.set(box.from(axis), box.to(axis));
      arguments[axis].setSlopesWithin(0);
      arguments[axis].slope(axis).set(1, 1);
      arguments[axis].slopeZ.set(0, 0);
    }
    sides[0] = box.width();
    sides[1] = box.height();
    sides[2] = 0;
    return run(tape);
  }

  /** Encloses the tape over a turned box in space. Each slope is per whole length of an edge. */
  public Enclosure over(Tape tape, Vector centre, Vector[] edges) {
    for (int axis = 0; axis < 3; axis++) {
      double reach = 0;
      for (int k = 0; k < 3; k++) {
        double along = edges[k].get(axis);
        arguments[axis].slope(k).set(along, along);
        reach += Math.abs(along) / 2;
      }
      // A turned box may stick out of the tape's box. The enclosure still holds inside that.
      tape.box.checkMeets(axis, centre.get(axis) - reach, centre.get(axis) + reach);
      arguments[axis].value.set(centre.get(axis) - reach, centre.get(axis) + reach);
      sides[axis] = 1;
    }
    return run(tape);
  }

  private Enclosure run(Tape tape) {
    metHugeValue = false;
    Cancelled.check();
    if (steps.length < tape.size()) {
      steps = new Enclosure[tape.size()];
      Arrays.setAll(steps, step -> new Enclosure());
      centres = new double[tape.size()];
    }
    for (int step = 0; step < tape.size(); step++) {
      Enclosure own = steps[step];
      if (tape.ops[step] instanceof Argument argument) {
        Enclosure given = arguments[argument.index()];
        own.value.copy(given.value);
        own.slopeX.copy(given.slopeX);
        own.slopeY.copy(given.slopeY);
        own.slopeZ.copy(given.slopeZ);
        centres[step] = own.value.middle();
      } else {
        enclose(tape, step, own);
        centres[step] = tape.valueOf(step, centres);
        narrow(own, centres[step]);
      }
    }
    return steps[tape.outputs[0]];
  }

  /** Bounds the value on each side of the first few jumps, which is tighter than across them. */
  public Bounds overPieces(Tape tape, Rect box) {
    over(tape, box);
    return overPieces(tape);
  }

  /** Does the same for the tape and the box that {@code over} has just been given. */
  public Bounds overPieces(Tape tape) {
    return overPieces(tape, MAX_JUMPS);
  }

  private Bounds overPieces(Tape tape, int jumps) {
    Bounds whole = new Bounds();

    whole.copy(steps[tape.outputs[0]].value);
    if (jumps == 0 || steps[tape.outputs[0]].isContinuous()) {
      return whole;
    }
    for (int step = 0; step < tape.size(); step++) {
      Bounds a = steps[tape.operand(step, 0)].value;
      Bounds b = steps[tape.operand(step, 1)].value;
      Pieces pieces = a.isEmpty() || b.isEmpty() ? null : tape.ops[step].pieces(a, b);
      if (pieces != null && pieces.operand() != Op.NONE) {
        Bounds one = overPiece(tape.with(step, pieces.ops().get(0)), jumps - 1);
        Bounds other = overPiece(tape.with(step, pieces.ops().get(1)), jumps - 1);
        whole.narrow(Math.min(one.lo, other.lo), Math.max(one.hi, other.hi));
        break;
      }
    }
    return whole;
  }

  private Bounds overPiece(Tape piece, int jumps) {
    run(piece);
    return overPieces(piece, jumps);
  }

  /** Returns the tape's value at the centre of the last box. */
  public double centre(Tape tape) {
    return centres[tape.outputs[0]];
  }

  /** Returns the enclosure that the last call found for a step. */
  Enclosure of(int step) {
    return steps[step];
  }

  private void enclose(Tape tape, int step, Enclosure own) {
    Op op = tape.ops[step];
    partials.a = steps[tape.operand(step, 0)].value;
    partials.b = steps[tape.operand(step, 1)].value;
    partials.c = steps[tape.operand(step, 2)].value;
    partials.d = steps[tape.operand(step, 3)].value;
    partials.self = own.value;
    op.enclose(partials);
    own.slopeZ.set(0, 0);
    if (!own.value.isFinite()) {
      own.setSlopesUnknown();
      if (sides[2] > 0) {
        own.slopeZ.copy(own.slopeX);
      }
      return;
    }
    own.setSlopesWithin(0);
    for (int k = 0; k < op.arity(); k++) {
      Enclosure operand = steps[tape.operand(step, k)];
      if (metHugeValue && !operand.value.within(HUGE) && operand.isContinuous()) {
        // A partial derivative may underflow although its product with a huge slope does not.
        partials.by[k].widen(0, Double.MIN_NORMAL);
      }
      own.slopeX.addProduct(partials.by[k], operand.slopeX);
      own.slopeY.addProduct(partials.by[k], operand.slopeY);
      if (sides[2] > 0) {
        own.slopeZ.addProduct(partials.by[k], operand.slopeZ);
      }
    }
    metHugeValue |= own.value.hi - own.value.lo > HUGE;
  }

  /** A partial derivative may overflow although its product with a tiny slope does not. */
  private static void forgetIfOverflowed(Bounds slope) {
    if (slope.lo == Double.POSITIVE_INFINITY || slope.hi == Double.NEGATIVE_INFINITY) {
      slope.set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  private void narrow(Enclosure own, double centre) {
    double reach =
        (own.slopeX.maxAbs() * sides[0]
                + own.slopeY.maxAbs() * sides[1]
                + own.slopeZ.maxAbs() * sides[2])
            / 2;
    if (Double.isFinite(reach + centre)) {
      reach += reach == 0 ? 0 : ROUNDING * Math.abs(centre);
      own.value.narrow(centre - reach, centre + reach);
    } else {
      forgetIfOverflowed(own.slopeX);
      forgetIfOverflowed(own.slopeY);
      forgetIfOverflowed(own.slopeZ);
    }
  }
}
