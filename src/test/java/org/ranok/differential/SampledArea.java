package org.ranok.differential;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.ranok.support.math.Rect;

/**
 * An area found from one random point in each cell of a grid.
 *
 * @param error is exceeded less than once in a million times
 */
record SampledArea(double area, double error) {
  private static final int SIDE = 96;

  /** A part of this many cells gets no point once in nine million times. */
  private static final int UNSEEN_CELLS = 16;

  static SampledArea of(Rect rect, Predicate<double[]> isInside) {
    SplittableRandom random = new SplittableRandom(3);
    boolean[][] inside = new boolean[SIDE][SIDE];
    int count = 0;
    int changes = 0;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        double x = rect.x0() + rect.width() * (column + random.nextDouble()) / SIDE;
        double y = rect.y0() + rect.height() * (row + random.nextDouble()) / SIDE;
        inside[row][column] = isInside.test(new double[] {x, y});
        count += inside[row][column] ? 1 : 0;
        changes += row > 0 && inside[row][column] != inside[row - 1][column] ? 1 : 0;
        changes += column > 0 && inside[row][column] != inside[row][column - 1] ? 1 : 0;
      }
    }
    double cell = rect.width() * rect.height() / SIDE / SIDE;
    // Only a cell on the boundary varies, with a deviation of at most a half.
    return new SampledArea(count * cell, (UNSEEN_CELLS + 3 * Math.sqrt(changes)) * cell);
  }

  boolean allows(double other, double otherError) {
    return Math.abs(other - area) <= error + otherError;
  }
}
