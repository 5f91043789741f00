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
      int corner = index(weigh(u, across), weigh(v, down));
      double value = 0;
      double east = 0;
      double south = 0;
      for (int row = 0; row < 4; row++) {
        double sum = 0;
        double slope = 0;
        for (int column = 0; column < 4; column++) {
          sum += across[column] * padded[corner + row * stride + column];
          slope += across[4 + column] * padded[corner + row * stride + column];
        }
        value += down[row] * sum;
        east += down[row] * slope;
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
    cells.bound(column0, row0, column1, row1, out);
    if (!out.gaps && column1 - column0 < 2 && row1 - row0 < 2) {
      narrow(box, out);
    }
  }

  @Override
  public double fineStep() {
    return 1e-4 * Math.min(place.width() / width, place.height() / height);
  }

  /**
   * So that bounds shrink with a box smaller than a cell: no slope passes twice a window's range.
   */
  private void narrow(Rect box, Bounds out) {
    double centre = FieldBlock.at(this, box.centreX(), box.centreY()).value[0];
    double cellsAway =
        (box.width() * width / place.width() + box.height() * height / place.height()) / 2;
    double reach = 1.25 * (out.hi - out.lo) * cellsAway + 1e-12 * out.greatestSize();
    out.set(Math.max(out.lo, centre - reach), Math.min(out.hi, centre + reach));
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

  /** Fills in four weights and their four slopes; returns the first of the four samples. */
  private static int weigh(double cellsFromEdge, double[] weights) {
    double before = Math.floor(cellsFromEdge - 0.5);
    double t = cellsFromEdge - 0.5 - before;
    weights[0] = ((2 - t) * t - 1) * t / 2;
    weights[1] = ((3 * t - 5) * t * t + 2) / 2;
    weights[2] = ((4 - 3 * t) * t + 1) * t / 2;
    weights[3] = (t - 1) * t * t / 2;
    weights[4] = ((4 - 3 * t) * t - 1) / 2;
    weights[5] = (9 * t - 10) * t / 2;
    weights[6] = ((8 - 9 * t) * t + 1) / 2;
    weights[7] = (3 * t - 2) * t / 2;
    return (int) before - 1;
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
