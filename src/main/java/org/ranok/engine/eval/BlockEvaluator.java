package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Lanes;
import org.ranok.engine.graph.Op;
import org.ranok.support.concurrent.Cancelled;

/**
 * Runs a tape over a block of points, an operation at a time. A row is used again as soon as its
 * result has been read for the last time, so the work stays in the cache. Each thread needs its
 * own.
 */
public final class BlockEvaluator {
  /** Such a block repays a vector loop's set-up, and still fits in the first-level cache. */
  private static final int DEFAULT_SIDE = 32;

  private static final long MAX_LIVE_NUMBERS = 4 << 20;

  /** A padded row and its header fill whole cache lines, so successive rows are aligned alike. */
  private static final int PADDING = 6;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

  private final int capacity;
  private final Lanes lanes;
  private double[][] rows = new double[8][];
  private int[] freeRows = new int[8];
  private int rowCount;
  private int[] rowOf = {};
  private int[] lastUse = {};

  /** Makes an evaluator for blocks of up to {@code side}² points. */
  public BlockEvaluator(int side) {
    capacity = side * side;
    lanes = new Lanes(capacity);
  }

  /** Returns a power of two, which is smaller for a tape that holds very many results at once. */
  public static int sideFor(Tape tape) {
    int side = DEFAULT_SIDE;
    long live = tape.maxLive();
    while (side > 1 && live * side * side > MAX_LIVE_NUMBERS) {
      side /= 2;
    }
    return side;
  }

  /** Evaluates a tape for points. The outputs' rows are valid until the next call. */
  public double[][] points(Tape tape, double[][] coordinates, int count) {
    return run(tape, coordinates, count, count);
  }

  /** Evaluates a tape for tiles at every x with every y; an output runs through x first. */
  public double[][] tile(Tape tape, double[] x, double[] y) {
    return run(tape, new double[][] {x, y}, x.length, capacity);
  }

  private double[][] run(Tape tape, double[][] coordinates, int narrowCount, int count) {
    // Checking a block's ends catches a tape of another box. Every point would cost too much.
    if (narrowCount > 0) {
      for (int axis = 0; axis < coordinates.length; axis++) {
        tape.box.check(axis, coordinates[axis][0]);
        tape.box.check(axis, coordinates[axis][narrowCount - 1]);
      }
    }
    if (rowOf.length < tape.size()) {
      rowOf = new int[tape.size()];
      lastUse = new int[tape.size()];
    }
    tape.findLastUses(lastUse);
    lanes.arguments = coordinates;
    lanes.expectFieldSlopes(tape.hasFieldSlopes);
    int free = rowCount;
    for (int row = 0; row < free; row++) {
      freeRows[row] = row;
    }
    for (int step = 0; step < tape.size(); step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        Cancelled.check();
      }
      rowOf[step] = free > 0 ? freeRows[--free] : newRow();
      lanes.count = tape.isNarrow(step) ? narrowCount : count;
      evaluate(tape, step);
      for (int k = 0; k < tape.ops[step].arity(); k++) {
        int operand = tape.operand(step, k);
        if (lastUse[operand] == step) {
          lastUse[operand] = Op.NONE;
          freeRows[free++] = rowOf[operand];
        }
      }
    }
    double[][] outputs = new double[tape.outputCount()][];
    for (int k = 0; k < outputs.length; k++) {
      outputs[k] = rows[rowOf[tape.outputs[k]]];
    }
    return outputs;
  }

  private void evaluate(Tape tape, int step) {
    lanes.out = rows[rowOf[step]];
    lanes.a = rows[rowOf[tape.operand(step, 0)]];
    lanes.b = rows[rowOf[tape.operand(step, 1)]];
    lanes.c = rows[rowOf[tape.operand(step, 2)]];
    lanes.d = rows[rowOf[tape.operand(step, 3)]];
    tape.ops[step].block(lanes);
    if ((tape.flags[step] & Tape.NEEDS_REPAIR) != 0) {
      tape.ops[step].repair(lanes);
    }
  }

  private int newRow() {
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount);
      freeRows = Arrays.copyOf(freeRows, 2 * rowCount);
    }
    rows[rowCount] = new double[capacity + PADDING];
    return rowCount++;
  }
}
