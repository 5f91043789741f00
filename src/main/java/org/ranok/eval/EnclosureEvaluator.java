package org.ranok.eval;

import java.util.Arrays;
import org.ranok.concurrent.Cancelled;
import org.ranok.graph.Argument;
import org.ranok.graph.Op;
import org.ranok.graph.Partials;
import org.ranok.graph.Pieces;
import org.ranok.math.Bounds;
import org.ranok.math.Enclosure;
import org.ranok.math.Rect;

/**
 * Runs a tape over a box of the plane, and encloses each step's value and slopes. Each value is
 * also held to what its slopes allow from the box's centre, the mean value form, so the excess
 * falls with the square of the box's size even where terms depend on each other. One thread's own.
 */
public final class EnclosureEvaluator {
  /** Relative to the value at the centre: room for its rounding. */
  private static final double ROUNDING = 0x1p-50;

  private static final int MAX_JUMPS = 2;

  private final Partials partials = new Partials();
  private Enclosure[] steps = {};
  private double[] centres = {};

  /** The enclosure of the tape's value, valid until the next call. */
  public Enclosure over(Tape tape, Rect box) {
    Cancelled.check();
    if (steps.length < tape.size()) {
      steps = new Enclosure[tape.size()];
      Arrays.setAll(steps, step -> new Enclosure());
      centres = new double[tape.size()];
    }
    for (int step = 0; step < tape.size(); step++) {
      Enclosure own = steps[step];
      if (tape.ops[step] instanceof Argument argument) {
        int axis = argument.index();
        own.value.set(box.from(axis), box.to(axis));
        own.value.mayBeUndefined = false;
        own.setSlopesWithin(0);
        own.slope(axis).set(1, 1);
        centres[step] = own.value.middle();
      } else {
        enclose(tape, step, own);
        centres[step] = tape.valueOf(step, centres);
        narrow(own, centres[step], box);
      }
    }
    return steps[tape.outputs[0]];
  }

  /**
   * Bounds on the value alone, taken on either side of the first few jumps, between whose sides it
   * takes no values.
   */
  public Bounds overPieces(Tape tape, Rect box) {
    return overPieces(tape, box, MAX_JUMPS);
  }

  private Bounds overPieces(Tape tape, Rect box, int jumps) {
    Bounds whole = new Bounds();
    boolean isContinuous = over(tape, box).isContinuous();
    whole.copy(steps[tape.outputs[0]].value);
    for (int step = 0; step < tape.size() && jumps > 0 && !isContinuous; step++) {
      Bounds a = steps[tape.operand(step, 0)].value;
      Bounds b = steps[tape.operand(step, 1)].value;
      Pieces pieces = a.isEmpty() || b.isEmpty() ? null : tape.ops[step].pieces(a, b);
      if (pieces != null && pieces.operand() != Op.NONE) {
        Bounds one = overPieces(tape.with(step, pieces.ops().get(0)), box, jumps - 1);
        Bounds other = overPieces(tape.with(step, pieces.ops().get(1)), box, jumps - 1);
        whole.narrow(Math.min(one.lo, other.lo), Math.max(one.hi, other.hi));
        break;
      }
    }
    return whole;
  }

  /** The tape's value at the centre of the last box. */
  public double centre(Tape tape) {
    return centres[tape.outputs[0]];
  }

  /** The enclosure that the last call found for a step. */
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
    if (!own.value.isFinite()) {
      own.setSlopesUnknown();
      return;
    }
    own.setSlopesWithin(0);
    for (int k = 0; k < op.arity(); k++) {
      Enclosure operand = steps[tape.operand(step, k)];
      own.slopeX.addProduct(partials.by[k], operand.slopeX);
      own.slopeY.addProduct(partials.by[k], operand.slopeY);
    }
  }

  private static void narrow(Enclosure own, double centre, Rect box) {
    double reach = (own.slopeX.maxAbs() * box.width() + own.slopeY.maxAbs() * box.height()) / 2;
    if (Double.isFinite(reach + centre)) {
      reach += reach == 0 ? 0 : ROUNDING * Math.abs(centre);
      own.value.narrow(centre - reach, centre + reach);
    }
  }
}
