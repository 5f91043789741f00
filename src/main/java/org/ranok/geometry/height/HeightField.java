package org.ranok.geometry.height;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.CellBounds;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.geometry.Patches;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Fingerprint;
import org.ranok.support.math.Rect;

/**
 * A table of heights as a function, by bicubic interpolation on a {@link HermiteGrid}. It passes
 * through the samples with a continuous slope, and is undefined outside and where data is missing.
 */
public final class HeightField implements Field {
  /** A central difference steps by this fraction of a cell. */
  private static final double FINE_STEP = 1e-4;

  private final Rect place;
  private final int width;
  private final int height;
  private final double[] samples;
  private final HermiteGrid grid;
  private final CellBounds cells;
  private final Patches patches;

  public HeightField(Heights heights, Rect place) {
    this.place = place;
    width = heights.width();
    height = heights.height();
    samples = heights.samples();
    grid = new HermiteGrid(heights);
    cells = new CellBounds(width, height, this::boundCell);
    patches = new Patches(this, place, width, height, this::hasGap);
  }

  @Override
  public Object identity() {
    return List.of(place, width, Fingerprint.of(samples));
  }

  @Override
  public void evaluate(FieldBlock block) {
    double[] across = new double[8];
    double[] down = new double[8];
    double[] piece = new double[16];
    for (int i = 0; i < block.count; i++) {
      double u = across(block.x[i]);
      double v = down(block.y[i]);
      if (!place.contains(block.x[i], block.y[i]) || !hasData(cell(u, width), cell(v, height))) {
        block.set(i, Double.NaN, Double.NaN, Double.NaN);
        continue;
      }
      hermiteWeights(u - 0.5 - sampleBefore(u), across, 0);
      hermiteWeights(v - 0.5 - sampleBefore(v), down, 0);
      grid.piece(sampleBefore(u), sampleBefore(v), piece);
      if (isLevel(piece)) {
        // The weights add up to 1 only within rounding, which would roughen a plateau.
        block.set(i, piece[0], 0, 0);
        continue;
      }
      double value = 0;
      double east = 0;
      double south = 0;
      for (int row = 0; row < 4; row++) {
        double sum = dot(across, 0, piece, 4 * row);
        value += down[row] * sum;
        east += down[row] * dot(across, 4, piece, 4 * row);
        south += down[4 + row] * sum;
      }
      block.set(i, value, east * width / place.width(), -south * height / place.height());
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    out.mayBeUndefined |= !place.contains(box);
    if (!place.meets(box)) {
      out.setEmpty();
      return;
    }
    int column0 = cell(across(box.x0()), width);
    int row0 = cell(down(box.y1()), height);
    int column1 = cell(across(box.x1()), width);
    int row1 = cell(down(box.y0()), height);
    boolean isSmall = column1 - column0 < 2 && row1 - row0 < 2 && place.contains(box);
    if (isSmall
        && hasData(column0, row0)
        && hasData(column1, row0)
        && hasData(column0, row1)
        && hasData(column1, row1)) {
      boundClosely(across(box.x0()), across(box.x1()), down(box.y1()), down(box.y0()), out);
    } else {
      cells.bound(column0, row0, column1, row1, out);
    }
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    patches.enclose(box, out);
  }

  @Override
  public int cost() {
    return 100;
  }

  @Override
  public @Nullable List<Line> levelLines(Rect box, double level) {
    return patches.levelLines(box, level);
  }

  @Override
  public @Nullable Seam seam(Rect box) {
    return patches.seam(box);
  }

  @Override
  public double fineStep() {
    return FINE_STEP * Math.min(place.width() / width, place.height() / height);
  }

  private boolean hasGap(Rect box) {
    int lastColumn = cell(across(box.x1()), width);
    for (int row = cell(down(box.y1()), height); row <= cell(down(box.y0()), height); row++) {
      for (int column = cell(across(box.x0()), width); column <= lastColumn; column++) {
        if (!hasData(column, row)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isLevel(double[] piece) {
    for (int k = 1; k < piece.length; k++) {
      boolean isSample = k % 2 == 0 && k / 4 % 2 == 0;
      if (piece[k] != (isSample ? piece[0] : 0)) {
        return false;
      }
    }
    return true;
  }

  private void boundCell(int column, int row, Bounds out) {
    if (hasData(column, row)) {
      grid.bound(column, row, out);
    } else {
      out.setEmpty();
    }
  }

  /** Each cubic piece under the box lies within its Bézier control points, which shrink with it. */
  private void boundClosely(double u0, double u1, double v0, double v1, Bounds out) {
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    double largest = 0;
    double[] piece = new double[16];
    double[] rows = new double[16];
    for (int row = sampleBefore(v0); row <= sampleBefore(v1); row++) {
      double[] down = controlWeights(v0 - 0.5 - row, v1 - 0.5 - row);
      for (int column = sampleBefore(u0); column <= sampleBefore(u1); column++) {
        double[] across = controlWeights(u0 - 0.5 - column, u1 - 0.5 - column);
        grid.piece(column, row, piece);
        for (int k = 0; k < 16; k++) {
          rows[k] = dot(across, k / 4 * 4, piece, k % 4 * 4);
          largest = Math.max(largest, Math.abs(piece[k]));
        }
        for (int k = 0; k < 16; k++) {
          double control = dot(down, k % 4 * 4, rows, k / 4 * 4);
          if (control < lo) {
            lo = control;
          }
          if (control > hi) {
            hi = control;
          }
        }
      }
    }
    out.set(lo, hi);
    out.widen(0, HermiteGrid.BOUND_ROUNDING * largest);
  }

  /** Returns the Hermite weights of the four control points of the part from t0 to t1. */
  private static double[] controlWeights(double t0, double t1) {
    double[] weights = new double[16];
    hermiteWeights(Math.max(t0, 0), weights, 0);
    hermiteWeights(Math.min(t1, 1), weights, 8);
    double third = (Math.min(t1, 1) - Math.max(t0, 0)) / 3;
    for (int k = 0; k < 4; k++) {
      weights[4 + k] = weights[k] + third * weights[4 + k];
      weights[12 + k] = weights[8 + k] - third * weights[12 + k];
    }
    return weights;
  }

  /** Stores the four Hermite weights in {@link HermiteGrid#piece} order, and then their slopes. */
  private static void hermiteWeights(double t, double[] weights, int at) {
    double rest = 1 - t;
    weights[at] = rest * rest * (1 + 2 * t);
    weights[at + 1] = t * rest * rest;
    weights[at + 2] = t * t * (1 + 2 * rest);
    weights[at + 3] = -t * t * rest;
    weights[at + 4] = -6 * t * rest;
    weights[at + 5] = rest * (1 - 3 * t);
    weights[at + 6] = 6 * t * rest;
    weights[at + 7] = t * (1 - 3 * rest);
  }

  private static double dot(double[] weights, int from, double[] numbers, int at) {
    return weights[from] * numbers[at]
        + weights[from + 1] * numbers[at + 1]
        + weights[from + 2] * numbers[at + 2]
        + weights[from + 3] * numbers[at + 3];
  }

  /** Returns the index of the last sample that is not beyond this position. */
  private static int sampleBefore(double cellsFromEdge) {
    return (int) Math.floor(cellsFromEdge - 0.5);
  }

  private static int cell(double cellsFromEdge, int count) {
    return Math.max(0, Math.min(count - 1, (int) cellsFromEdge));
  }

  private boolean hasData(int column, int row) {
    return !Double.isNaN(samples[row * width + column]);
  }

  private double across(double x) {
    return (x - place.x0()) / place.width() * width;
  }

  private double down(double y) {
    return (place.y1() - y) / place.height() * height;
  }
}
