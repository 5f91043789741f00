package org.ranok.engine.eval;

import java.util.Arrays;

/** Evaluates a tape at scattered points, pruning for each block. Each thread needs its own. */
public final class Sampler {
  private final Tape tape;
  private final Pruner pruner = new Pruner();
  private final BlockEvaluator evaluator;
  private final int capacity;

  /** The tape must come from {@link TapeWriter#forPoints}. */
  public Sampler(Tape tape) {
    this.tape = tape;
    int side = BlockEvaluator.sideFor(tape);
    evaluator = new BlockEvaluator(side);
    capacity = side * side;
  }

  /** Takes a row for each coordinate, and returns a row for each of the sanitized outputs. */
  public double[][] at(double[][] coordinates, int count) {
    double[][] outputs = new double[tape.outputCount()][count];
    double[][] block = new double[coordinates.length][];
    double[] box = new double[2 * coordinates.length];
    for (int done = 0; done < count; done += capacity) {
      int length = Math.min(capacity, count - done);
      for (int axis = 0; axis < block.length; axis++) {
        block[axis] = Arrays.copyOfRange(coordinates[axis], done, done + length);
        box[2 * axis] = Double.POSITIVE_INFINITY;
        box[2 * axis + 1] = Double.NEGATIVE_INFINITY;
        for (double coordinate : block[axis]) {
          box[2 * axis] = Math.min(box[2 * axis], coordinate);
          box[2 * axis + 1] = Math.max(box[2 * axis + 1], coordinate);
        }
      }
      double[][] found = evaluator.points(pruner.forValues(tape, box), block, length);
      for (int k = 0; k < outputs.length; k++) {
        System.arraycopy(found[k], 0, outputs[k], done, length);
      }
    }
    Outputs.sanitize(outputs, count);
    return outputs;
  }
}
