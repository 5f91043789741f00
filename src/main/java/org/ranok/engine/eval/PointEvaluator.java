package org.ranok.engine.eval;

import org.ranok.engine.graph.Argument;
import org.ranok.support.concurrent.Cancelled;

/** Runs a tape at one point, each operation by its definition. Each thread needs its own. */
public final class PointEvaluator {
  private final Tape tape;
  private final double[] results;

  public PointEvaluator(Tape tape) {
    this.tape = tape;
    results = new double[tape.size()];
  }

  /** Returns the value and then any slopes, as {@link Outputs} sanitizes them. */
  public double[] at(double... point) {
    Cancelled.check();
    for (int axis = 0; axis < point.length; axis++) {
      tape.box.check(axis, point[axis]);
    }
    for (int step = 0; step < results.length; step++) {
      results[step] =
          tape.ops[step] instanceof Argument argument
              ? point[argument.index()]
              : tape.valueOf(step, results);
    }
    double[] outputs = new double[tape.outputCount()];
    double value = results[tape.outputs[0]];
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = Outputs.sanitized(value, results[tape.outputs[k]]);
    }
    return outputs;
  }

  /** Returns only the value of a tape of two arguments. It is not sanitized, so may be infinite. */
  public double valueAt(double x, double y) {
    tape.box.check(0, x);
    tape.box.check(1, y);
    for (int step = 0; step < results.length; step++) {
      results[step] =
          tape.ops[step] instanceof Argument argument
              ? (argument.index() == 0 ? x : y)
              : tape.valueOf(step, results);
    }
    return results[tape.outputs[0]];
  }
}
