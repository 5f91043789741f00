package org.ranok.numerics.meshing;

import java.util.Arrays;
import org.ranok.engine.eval.BlockEvaluator;
import org.ranok.engine.eval.Tape;
import org.ranok.support.concurrent.Cancelled;

/**
 * Finds where many segments pass from inside a body to outside. Each thread needs its own.
 *
 * <p>It does not use {@link org.ranok.support.math.RootFinder}, because all segments take the same
 * steps, so that each step evaluates whole blocks. Equal steps also tell a root from a jump.
 */
final class Roots {
  private static final int HALVINGS = 9;

  /** Bisection alone finds a jump, to within this fraction of its segment. */
  static final double ERROR_AT_JUMP = 0.5 / (1 << HALVINGS);

  /** It is a jump if the last halvings leave more than this fraction of the change in value. */
  private static final double JUMP = 0.6;

  private static final int LAST_HALVINGS = 3;

  /**
   * The results, with one entry for each segment.
   *
   * @param fractions how far along the segment the surface is, or NaN if both ends are on one side
   * @param isSmooth whether the function is zero there, and does not jump or cease to be defined
   */
  record Found(double[] fractions, boolean[] isSmooth) {}

  private final BlockEvaluator evaluator;
  private final double[][] block;

  Roots(Tape whole) {
    int side = BlockEvaluator.sideFor(whole);
    evaluator = new BlockEvaluator(side);
    block = new double[3][side * side];
  }

  static boolean isInside(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  /** Evaluates points that are given as one row for each coordinate. */
  double[] values(Tape tape, double[][] points) {
    Cancelled.check();
    double[] values = new double[points[0].length];
    for (int done = 0; done < values.length; done += block[0].length) {
      int count = Math.min(block[0].length, values.length - done);
      for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(points[axis], done, block[axis], 0, count);
      }
      System.arraycopy(evaluator.points(tape, block, count)[0], 0, values, done, count);
    }
    return values;
  }

  /** Searches each segment by bisection, with a last step of false position. */
  Found along(Tape tape, double[][] starts, double[][] offsets) {
    int count = starts[0].length;
    double[] from = new double[count];
    double[] middles = new double[count];
    double[] first = values(tape, starts);
    Arrays.fill(middles, 1);
    double[] last = values(tape, moved(starts, offsets, middles));
    double[] changes = new double[count];
    double width = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      width /= 2;
      if (halving == HALVINGS - LAST_HALVINGS) {
        Arrays.setAll(changes, i -> Math.abs(first[i] - last[i]));
      }
      for (int i = 0; i < count; i++) {
        middles[i] = from[i] + width;
      }
      double[] found = values(tape, moved(starts, offsets, middles));
      for (int i = 0; i < count; i++) {
        if (isInside(found[i]) == isInside(first[i])) {
          from[i] = middles[i];
          first[i] = found[i];
        } else {
          last[i] = found[i];
        }
      }
    }
    boolean[] isSmooth = new boolean[count];
    for (int i = 0; i < count; i++) {
      double change = first[i] - last[i];
      isSmooth[i] = Double.isFinite(change) && !(Math.abs(change) > JUMP * changes[i]);
      from[i] =
          isInside(first[i]) == isInside(last[i])
              ? Double.NaN
              : from[i] + width * (isSmooth[i] ? first[i] / change : 0.5);
    }
    return new Found(from, isSmooth);
  }

  static double[][] moved(double[][] starts, double[][] offsets, double[] fractions) {
    double[][] points = new double[3][fractions.length];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < fractions.length; i++) {
        points[axis][i] = starts[axis][i] + fractions[i] * offsets[axis][i];
      }
    }
    return points;
  }
}
