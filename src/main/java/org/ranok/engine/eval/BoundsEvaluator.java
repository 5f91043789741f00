package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Op;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Bounds;

/** Runs a tape over a box, in interval arithmetic. Each thread needs its own. */
public final class BoundsEvaluator {
  private Bounds[] bounds = {};

  /**
   * Returns the bounds of the tape's value, which are valid until the next call.
   *
   * @param box the least and the greatest value of each argument in turn
   */
  public Bounds over(Tape tape, double... box) {
    Cancelled.check();
    for (int k = 0; k < box.length; k++) {
      tape.box.check(k / 2, box[k]);
    }
    if (bounds.length < tape.size()) {
      bounds = new Bounds[tape.size()];
      Arrays.setAll(bounds, step -> new Bounds());
    }
    for (int step = 0; step < tape.size(); step++) {
      Op op = tape.ops[step];
      if (op instanceof Argument argument) {
        bounds[step].set(box[2 * argument.index()], box[2 * argument.index() + 1]);
        bounds[step].mayBeUndefined = false;
      } else {
        op.bound(
            bounds[step],
            bounds[tape.operand(step, 0)],
            bounds[tape.operand(step, 1)],
            bounds[tape.operand(step, 2)],
            bounds[tape.operand(step, 3)]);
      }
    }
    return bounds[tape.outputs[0]];
  }

  /** Returns the bounds that the last call found for a step. */
  Bounds of(int step) {
    return bounds[step];
  }
}
