package org.ranok.geometry.height;

import java.util.Arrays;
import org.ranok.support.math.Bounds;

/**
 * A table's samples with the slopes that interpolation gives them, in units of one cell. The table
 * is first continued in straight lines beyond its edges and into its gaps, so that a plane is
 * reproduced right up to them.
 *
 * <p>A slope is the central difference, as in Catmull–Rom interpolation, but is cut down beside a
 * step. Otherwise the surface would ripple there by 7% of the step, and cut a slit through a thin
 * plate. The limit leaves any quadratic alone.
 */
final class HermiteGrid {
  /** Bounds are widened by this fraction, which exceeds the rounding error of a patch. */
  static final double BOUND_ROUNDING = 1e-11;

  /** The table is padded by one cell for the next sample, one for twists and two for slopes. */
  private static final int MARGIN = 4;

  private final int stride;
  private final double[] values;
  private final double[] east;
  private final double[] south;

  /** The twists are the mixed second derivatives. */
  private final double[] twists;

  HermiteGrid(Heights heights) {
    stride = heights.width() + 2 * MARGIN;
    values = new double[stride * (heights.height() + 2 * MARGIN)];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < heights.height(); row++) {
      System.arraycopy(
          heights.samples(), row * heights.width(), values, index(0, row), heights.width());
    }
    Extrapolation.growStraight(values, stride, MARGIN);
    east = new double[values.length];
    south = new double[values.length];
    twists = new double[values.length];
    for (int i = 2 * stride; i < values.length - 2 * stride; i++) {
      east[i] = slope(i, 1);
      south[i] = slope(i, stride);
    }
    for (int i = stride; i < values.length - stride; i++) {
      twists[i] = minmod(east[i + stride] - east[i - stride], south[i + 1] - south[i - 1]) / 2;
    }
  }

  /**
   * Stores the 4 × 4 numbers that define the bicubic piece from this sample to the next. Along each
   * direction they are the first value, the first slope, the second value and the second slope.
   */
  void piece(int column, int row, double[] out) {
    for (int corner = 0; corner < 4; corner++) {
      int node = index(column + corner % 2, row + corner / 2);
      int at = 2 * (corner % 2) + 8 * (corner / 2);
      out[at] = values[node];
      out[at + 1] = east[node];
      out[at + 4] = south[node];
      out[at + 5] = twists[node];
    }
  }

  /** Encloses the four pieces that meet at this sample, by their Bézier control points. */
  void bound(int column, int row, Bounds out) {
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < 9; k++) {
      int node = index(column - 1 + k % 3, row - 1 + k / 3);
      double reach =
          (Math.abs(east[node]) + Math.abs(south[node])) / 3 + Math.abs(twists[node]) / 9;
      lo = Math.min(lo, values[node] - reach);
      hi = Math.max(hi, values[node] + reach);
    }
    out.set(lo, hi);
    out.widen(0, out.isPoint() ? 0 : BOUND_ROUNDING * out.maxAbs());
  }

  private double slope(int i, int step) {
    double before = values[i] - values[i - step];
    double after = values[i + step] - values[i];
    double bendBefore = before - (values[i - step] - values[i - 2 * step]);
    double bendAfter = values[i + 2 * step] - values[i + step] - after;
    double limit =
        3 * Math.min(Math.abs(before), Math.abs(after))
            + Math.abs(minmod(after - before, minmod(bendBefore, bendAfter)));
    return Math.max(-limit, Math.min(limit, (before + after) / 2));
  }

  /** Returns the number that is nearer to zero, or zero if their signs differ. */
  private static double minmod(double one, double other) {
    return (one > 0) != (other > 0) ? 0 : Math.abs(one) < Math.abs(other) ? one : other;
  }

  private int index(int column, int row) {
    return (row + MARGIN) * stride + column + MARGIN;
  }
}
