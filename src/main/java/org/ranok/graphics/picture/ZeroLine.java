package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.Point;

/**
 * How far a voxel is from the zero line, to a fraction of a pixel.
 *
 * <p>Newton's step −f·∇f/|∇f|² points at a zero, but is as short near a pole. The two are told
 * apart by the next voxel along the step: towards a zero of order m the step shortens by 1/m of the
 * way gone, and near a pole it grows. So a function that only touches zero, as a FLOB does, gets
 * its line too, and a pole or a jump gets none. A steep valley, or a wave that is finer than the
 * voxels, also points at a zero that is not there, so a change of sign or a {@link ZeroSearch} must
 * confirm it.
 */
final class ZeroLine {
  static final double FAR = Double.POSITIVE_INFINITY;

  /** The FLOB of a curved piece rises like a square root beside it. */
  private static final double MIN_ORDER = 0.4;

  private static final double MAX_ORDER = 6;

  /** A true zero may be this many pixels farther than its estimate, as beyond a sharp corner. */
  private static final double MARGIN = 2;

  /** A neighbour must lie this many pixels along Newton's step to tell the zero's order. */
  private static final double MIN_ADVANCE = 0.1;

  /** A value counts as zero if both its neighbours are this many times larger. */
  private static final double MIN_NEIGHBOUR_RATIO = 1e8;

  private final double[][] planes;
  private final ZeroSearch search;
  private final int firstRow;
  private final int width;
  private final int rows;
  private final double dx;
  private final double dy;

  /** The planes hold the value and two slopes of the band's voxels. Rows count from its top. */
  ZeroLine(double[][] planes, Grid grid, Band band, ZeroSearch search) {
    this.search = search;
    firstRow = band.firstRow();
    this.planes = planes;
    rows = band.rows();
    width = grid.width();
    dx = grid.dx();
    dy = grid.dy();
  }

  /** Returns the distance in pixels. Beyond {@code reach} it may return {@link #FAR}. */
  double distance(int column, int row, double reach) {
    double estimate = estimate(column, row, reach);
    if (!(estimate < reach)) {
      return FAR;
    }
    double radius = reach + MARGIN;
    boolean isTrue =
        changesSign(column, row, (int) radius)
            || search.mayBeZeroNear(column, firstRow + row, radius)
            || search.isAtTipNearZero(
                column, firstRow + row, radius, slope(row * width + column).length());
    return isTrue ? estimate : FAR;
  }

  /** Tells whether a voxel within the radius, in eight directions, is 0 or has the other sign. */
  private boolean changesSign(int column, int row, int radius) {
    double sign = Math.signum(planes[0][row * width + column]);
    for (int step = 1; step <= radius; step++) {
      for (int direction = 0; direction < 9; direction++) {
        int otherColumn = column + step * (direction % 3 - 1);
        int otherRow = row + step * (direction / 3 - 1);
        if (isInBand(otherColumn, otherRow)
            && sign * planes[0][otherRow * width + otherColumn] <= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether a neighbour in the row or the column is on the other side of the boundary. */
  boolean isBesideOtherSign(int column, int row) {
    double value = planes[0][row * width + column];
    for (int direction = 1; direction < 9; direction += 2) {
      int otherColumn = column + direction % 3 - 1;
      int otherRow = row + direction / 3 - 1;
      double other =
          isInBand(otherColumn, otherRow) ? planes[0][otherRow * width + otherColumn] : value;
      if (value >= 0 ? other < 0 : value < 0 && other >= 0) {
        return true;
      }
    }
    return false;
  }

  private double estimate(int column, int row, double reach) {
    int voxel = row * width + column;
    double value = planes[0][voxel];
    double rise = Math.abs(planes[1][voxel] * dx) + Math.abs(planes[2][voxel] * dy);
    if (isZeroAgainst(voxel, 1) || isZeroAgainst(voxel, width) || (value == 0 && rise > 0)) {
      return 0;
    }
    if (!(Math.abs(value) < reach * rise / MIN_ORDER)) {
      return FAR;
    }
    Point step = newtonStep(voxel);
    Point way = step.unit();
    int right = (int) Math.round(way.x());
    int down = (int) Math.round(way.y());
    if (column + right < 0 || column + right >= width) {
      right = -right;
    }
    if (row + down < 0 || row + down >= rows) {
      down = -down;
    }
    double gone = way.x() * right + way.y() * down;
    if (!isInBand(column + right, row + down) || Math.abs(gone) < MIN_ADVANCE) {
      return step.length();
    }
    int next = voxel + down * width + right;
    double shortening = (step.length() - newtonStep(next).dot(way)) / gone;
    boolean crosses = gone > 0 && (planes[0][next] >= 0) != (value > 0);
    if (shortening > 1 / MAX_ORDER) {
      return step.length() / Math.min(shortening, crosses ? 1 / MIN_ORDER : 1);
    }
    return crosses ? step.length() : FAR;
  }

  /** Returns Newton's step in pixels, to the right and down. */
  private Point newtonStep(int voxel) {
    Point slope = slope(voxel);
    return planes[0][voxel] == 0
        ? new Point(0, 0)
        : slope.unit().times(-planes[0][voxel] / slope.length());
  }

  /** Returns the change in value for one pixel to the right and one down. */
  private Point slope(int voxel) {
    return new Point(planes[1][voxel] * dx, -planes[2][voxel] * dy);
  }

  /** Right on a FLOB's segment the slope is mere rounding, but the value is as good as zero. */
  private boolean isZeroAgainst(int voxel, int stride) {
    double negligible = MIN_NEIGHBOUR_RATIO * Math.abs(planes[0][voxel]);
    return voxel >= stride
        && voxel + stride < rows * width
        && negligible < Math.abs(planes[0][voxel - stride])
        && negligible < Math.abs(planes[0][voxel + stride]);
  }

  private boolean isInBand(int column, int row) {
    return column >= 0 && column < width && row >= 0 && row < rows;
  }
}
