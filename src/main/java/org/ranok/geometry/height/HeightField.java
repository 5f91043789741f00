package org.ranok.geometry.height;

import java.util.Arrays;
import java.util.BitSet;
import org.ranok.base.Bounds;
import org.ranok.base.Rect;
import org.ranok.geometry.CellBounds;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;

/**
 * Heights read by Catmull–Rom interpolation, which passes through the samples with a continuous
 * slope. Beyond the edges, and into cells with no data, the table is first continued in straight
 * lines, so a plane is reproduced right up to them. Those cells themselves are undefined.
 */
public final class HeightField implements Field {
  /** How many cells away a sample still counts. */
  private static final int REACH = 2;

  /** The weights' absolute sum is at most 1.25 along each axis. */
  private static final double OVERSHOOT = 1.25 * 1.25 + 1e-9;

  private final Rect place;
  private final int width;
  private final int height;
  private final int stride;
  private final double[] padded;
  private final BitSet hasData = new BitSet();
  private final CellBounds cells;

  public HeightField(Heights heights, Rect place) {
    this.place = place;
    width = heights.width();
    height = heights.height();
    stride = width + 2 * REACH;
    padded = new double[stride * (height + 2 * REACH)];
    Arrays.fill(padded, Double.NaN);
    for (int row = 0; row < height; row++) {
      System.arraycopy(heights.samples(), row * width, padded, index(0, row), width);
    }
    for (int i = 0; i < padded.length; i++) {
      hasData.set(i, !Double.isNaN(padded[i]));
    }
    Margins.grow(padded, stride, REACH, true);
    cells = new CellBounds(width, height, this::boundCell);
  }

  @Override
  public void evaluate(FieldBlock block) {
    double[] across = new double[8];
    double[] down = new double[8];
    for (int i = 0; i < block.count; i++) {
      double u = across(block.x[i]);
      double v = down(block.y[i]);
      if (!place.contains(block.x[i], block.y[i])
          || !hasData.get(index(cell(u, width), cell(v, height)))) {
        block.set(i, Double.NaN, Double.NaN, Double.NaN);
        continue;
      }
      weigh(u - 0.5 - before(u), across, 0);
      weigh(v - 0.5 - before(v), down, 0);
      int corner = index(before(u) - 1, before(v) - 1);
      double value = 0;
      double east = 0;
      double south = 0;
      for (int row = 0; row < 4; row++) {
        double sum = dot(across, 0, padded, corner + row * stride);
        value += down[row] * sum;
        east += down[row] * dot(across, 4, padded, corner + row * stride);
        south += down[4 + row] * sum;
      }
      block.set(i, value, east * width / place.width(), -south * height / place.height());
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    out.gaps |= !place.contains(box);
    if (!place.meets(box)) {
      out.setEmpty();
      return;
    }
    int column0 = cell(across(box.x0()), width);
    int row0 = cell(down(box.y1()), height);
    int column1 = cell(across(box.x1()), width);
    int row1 = cell(down(box.y0()), height);
    boolean isSmall = column1 - column0 < 2 && row1 - row0 < 2;
    if (isSmall
        && place.contains(box)
        && hasData.get(index(column0, row0))
        && hasData.get(index(column1, row0))
        && hasData.get(index(column0, row1))
        && hasData.get(index(column1, row1))) {
      boundClosely(across(box.x0()), across(box.x1()), down(box.y1()), down(box.y0()), out);
    } else {
      cells.bound(column0, row0, column1, row1, out);
    }
  }

  @Override
  public double fineStep() {
    return 1e-4 * Math.min(place.width() / width, place.height() / height);
  }

  /** Each cubic piece under the box lies within its Bézier control points, which shrink with it. */
  private void boundClosely(double u0, double u1, double v0, double v1, Bounds out) {
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    double largest = 0;
    double[] rows = new double[16];
    for (int row = before(v0); row <= before(v1); row++) {
      double[] down = controlWeights(v0 - 0.5 - row, v1 - 0.5 - row);
      for (int column = before(u0); column <= before(u1); column++) {
        double[] across = controlWeights(u0 - 0.5 - column, u1 - 0.5 - column);
        for (int k = 0; k < 16; k++) {
          int first = index(column - 1, row - 1 + k % 4);
          rows[k] = dot(across, k / 4 * 4, padded, first);
          largest = Math.max(largest, Math.abs(padded[first + k / 4]));
        }
        for (int k = 0; k < 16; k++) {
          double control = dot(down, k % 4 * 4, rows, k / 4 * 4);
          lo = control < lo ? control : lo;
          hi = control > hi ? control : hi;
        }
      }
    }
    out.set(lo, hi);
    out.widen(0, 1e-11 * largest);
  }

  /**
   * The samples' weights in each of the four control points of the part from t0 to t1 of a piece.
   */
  private static double[] controlWeights(double t0, double t1) {
    double[] weights = new double[16];
    weigh(Math.max(t0, 0), weights, 0);
    weigh(Math.min(t1, 1), weights, 8);
    double third = (Math.min(t1, 1) - Math.max(t0, 0)) / 3;
    for (int k = 0; k < 4; k++) {
      weights[4 + k] = weights[k] + third * weights[4 + k];
      weights[12 + k] = weights[8 + k] - third * weights[12 + k];
    }
    return weights;
  }

  private static double dot(double[] weights, int from, double[] samples, int at) {
    return weights[from] * samples[at]
        + weights[from + 1] * samples[at + 1]
        + weights[from + 2] * samples[at + 2]
        + weights[from + 3] * samples[at + 3];
  }

  /** The last sample that is not beyond this place. */
  private static int before(double cellsFromEdge) {
    return (int) Math.floor(cellsFromEdge - 0.5);
  }

  private void boundCell(int column, int row, Bounds out) {
    if (!hasData.get(index(column, row))) {
      out.setEmpty();
      return;
    }
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (int down = -REACH; down <= REACH; down++) {
      for (int at = index(column - REACH, row + down), end = at + 2 * REACH; at <= end; at++) {
        lo = Math.min(lo, padded[at]);
        hi = Math.max(hi, padded[at]);
      }
    }
    out.set(lo, hi);
    out.widen(1e-13, (OVERSHOOT - 1) * (hi - lo) / 2);
  }

  /** Fills in the weights of four samples, and their slopes, for t from the second to the third. */
  private static void weigh(double t, double[] weights, int at) {
    weights[at] = ((2 - t) * t - 1) * t / 2;
    weights[at + 1] = ((3 * t - 5) * t * t + 2) / 2;
    weights[at + 2] = ((4 - 3 * t) * t + 1) * t / 2;
    weights[at + 3] = (t - 1) * t * t / 2;
    weights[at + 4] = ((4 - 3 * t) * t - 1) / 2;
    weights[at + 5] = (9 * t - 10) * t / 2;
    weights[at + 6] = ((8 - 9 * t) * t + 1) / 2;
    weights[at + 7] = (3 * t - 2) * t / 2;
  }

  private double across(double x) {
    return (x - place.x0()) / place.width() * width;
  }

  private double down(double y) {
    return (place.y1() - y) / place.height() * height;
  }

  private static int cell(double cellsFromEdge, int count) {
    return Math.max(0, Math.min(count - 1, (int) cellsFromEdge));
  }

  private int index(int column, int row) {
    return (row + REACH) * stride + column + REACH;
  }
}
