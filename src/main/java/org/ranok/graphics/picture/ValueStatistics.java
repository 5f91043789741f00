package org.ranok.graphics.picture;

import java.util.Arrays;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.Point;

/** The usual size of a function's values and slopes, from a coarse sample. Poles do not count. */
public final class ValueStatistics {
  /** The reciprocal of a smaller value may overflow. */
  private static final double MIN_SIZE = 1e-300;

  /** A multiple of a larger value may overflow. */
  private static final double MAX_SIZE = 1e300;

  /** A range below this fraction of its values is only rounding, so the function is constant. */
  private static final double MIN_WIDTH = 1e-9;

  /** The whole range needs a wider limit, since it also holds the error of a solved problem. */
  private static final double MIN_WHOLE_WIDTH = 1e-4;

  private static final int SIDE = 64;

  private final double[] positive;
  private final double[] negative;
  private final double[] slopes;
  private final double overallSlope;

  public ValueStatistics(Voxelizer voxelizer) {
    double[][] planes = new double[3][SIDE * SIDE];
    voxelizer
        .on(new Grid(voxelizer.grid().rect(), SIDE, SIDE))
        .valuesAndSlopes(new Band(0, SIDE), planes);
    positive = sortedSizes(planes[0], 1);
    negative = sortedSizes(planes[0], -1);
    double[] values = Arrays.stream(planes[0]).filter(Double::isFinite).sorted().toArray();
    overallSlope =
        values.length == 0
            ? 0
            : (quantile(values, 0.995) - quantile(values, 0.005))
                / voxelizer.grid().rect().diagonal();
    for (int i = 0; i < planes[1].length; i++) {
      planes[1][i] = new Point(planes[1][i], planes[2][i]).length();
    }
    slopes = sortedSizes(planes[1], 1);
  }

  public double typicalSlope() {
    double median = slopes.length == 0 ? 1 : quantile(slopes, 0.5);
    // A flat background, as around a bell curve, must not set the scale.
    return median < overallSlope / 50 ? 5 * overallSlope : median;
  }

  /** Returns the size that values of one sign seldom pass. Without any, it uses the other sign. */
  double reach(boolean ofPositive) {
    double[] sizes =
        (ofPositive && positive.length > 0) || negative.length == 0 ? positive : negative;
    return sizes.length == 0 ? 1 : Math.min(quantile(sizes, 0.99), 3 * quantile(sizes, 0.8));
  }

  /** Returns the range of nearly all values. It holds 0 unless they keep well away from it. */
  public ValueRange range() {
    double high =
        positive.length > 0
            ? reach(true)
            : negative.length > 0 && negative[0] > reach(false) / 2 ? -negative[0] : 0;
    double low =
        negative.length > 0
            ? -reach(false)
            : positive.length > 0 && positive[0] > reach(true) / 2 ? positive[0] : 0;
    return high - low > MIN_WIDTH * Math.abs(high)
        ? new ValueRange(low, high)
        : new ValueRange(Math.min(low, 0), high > 0 ? high : low < 0 ? 0 : 1);
  }

  /** Returns the range of all the samples, for a function that has no poles. */
  public ValueRange wholeRange() {
    if (positive.length + negative.length == 0) {
      return range();
    }
    double high = positive.length > 0 ? positive[positive.length - 1] : -negative[0];
    double low = negative.length > 0 ? -negative[negative.length - 1] : positive[0];
    return high - low > MIN_WHOLE_WIDTH * (Math.abs(high) + Math.abs(low))
        ? new ValueRange(low, high)
        : range();
  }

  private static double quantile(double[] sorted, double fraction) {
    return sorted[(int) (fraction * (sorted.length - 1))];
  }

  private static double[] sortedSizes(double[] values, int sign) {
    double[] sizes = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (value * sign > MIN_SIZE) {
        sizes[count++] = Math.min(value * sign, MAX_SIZE);
      }
    }
    sizes = Arrays.copyOf(sizes, count);
    Arrays.sort(sizes);
    return sizes;
  }
}
