package org.ranok.eval;

import org.ranok.base.Cancelled;
import org.ranok.graph.Argument;
import org.ranok.graph.Op;

/**
 * The plain evaluator: one point, each operation by its definition. The fast paths are tested
 * against it. One thread's own.
 */
public final class PointEvaluator {
  private final Tape tape;
  private final double[] results;

  public PointEvaluator(Tape tape) {
    this.tape = tape;
    results = new double[tape.size()];
  }

  /** The value, then any slopes, as {@link Outputs} tidies them. */
  public double[] at(double... point) {
    Cancelled.check();
    for (int step = 0; step < results.length; step++) {
      Op op = tape.ops[step];
      results[step] =
          op instanceof Argument argument
              ? point[argument.index()]
              : op.value(in(step, 0), in(step, 1), in(step, 2), in(step, 3));
    }
    double[] outputs = new double[tape.outputCount()];
    double value = results[tape.outputs[0]];
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = Outputs.tidied(value, results[tape.outputs[k]]);
    }
    return outputs;
  }

  private double in(int step, int which) {
    return results[tape.operand(step, which)];
  }
}
