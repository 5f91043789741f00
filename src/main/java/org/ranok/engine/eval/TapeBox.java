package org.ranok.engine.eval;

import java.util.Arrays;

/**
 * The box for which a tape was pruned, and in which its fast loops were proved safe. Anywhere else
 * the tape may give any value, so the evaluators refuse it there.
 */
final class TapeBox {
  /** A tape that has not been pruned has this box. */
  static final TapeBox EVERYWHERE = new TapeBox(new double[0]);

  /** A point computed to lie on a face may be off it by this fraction of the coordinates. */
  private static final double ROUNDING = 1e-12;

  /** This holds the least and the greatest value of each argument in turn. */
  private final double[] ranges;

  private TapeBox(double[] ranges) {
    this.ranges = ranges;
  }

  static TapeBox of(double... ranges) {
    double reach = 0;
    for (double end : ranges) {
      if (Math.abs(end) > reach) {
        reach = Math.abs(end);
      }
    }
    double[] widened = new double[ranges.length];
    for (int k = 0; k < ranges.length; k++) {
      widened[k] = ranges[k] + (k % 2 == 0 ? -ROUNDING : ROUNDING) * reach;
    }
    return new TapeBox(widened);
  }

  /** Throws unless the coordinate lies in the box. */
  void check(int axis, double coordinate) {
    checkMeets(axis, coordinate, coordinate);
  }

  /** Throws unless some coordinate between the two lies in the box. */
  void checkMeets(int axis, double from, double to) {
    if (2 * axis < ranges.length && (to < ranges[2 * axis] || from > ranges[2 * axis + 1])) {
      String place = from + " on axis " + axis;
      throw new IllegalStateException(
          "A tape for the box " + Arrays.toString(ranges) + " was used at " + place);
    }
  }
}
