package org.ranok.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.geometry.Point;

/**
 * Marching squares over one patch. Each cell gives pieces of line, directed with the higher side on
 * the left and named by the cell edges at which they start and end.
 */
final class Marcher {
  /** A line's way through one cell; {@code between} are its points but for the two ends. */
  record Piece(
      long fromEdge, Crossing from, List<Point> between, long toEdge, Crossing to, boolean onRim) {}

  private final Patch patch;
  private final Level level;
  private final double value;
  private final boolean ofRegion;
  private final Map<Long, Crossing> crossings = new HashMap<>();
  private final List<Piece> pieces = new ArrayList<>();

  private Marcher(Patch patch, double value, boolean ofRegion) {
    this.patch = patch;
    this.value = value;
    this.ofRegion = ofRegion;
    level = new Level(value == 0 ? patch::signAt : patch::at, value, ofRegion, patch.grid);
  }

  /**
   * A region is closed along the rectangle by a rim of cells without width, low on their far side.
   */
  static List<Piece> pieces(Patch patch, double value, boolean ofRegion) {
    Marcher marcher = new Marcher(patch, value, ofRegion);
    int rim = ofRegion ? 1 : 0;
    int endColumn = patch.firstColumn + patch.columns;
    int endRow = patch.firstRow + patch.rows;
    for (int row = patch.firstRow == 0 ? -rim : patch.firstRow;
        row < endRow + (endRow == patch.grid.height() ? rim : 0);
        row++) {
      for (int column = patch.firstColumn == 0 ? -rim : patch.firstColumn;
          column < endColumn + (endColumn == patch.grid.width() ? rim : 0);
          column++) {
        marcher.cell(column, row);
      }
    }
    return marcher.pieces;
  }

  private void cell(int column, int row) {
    int high = 0;
    for (int k = 0; k < 4; k++) {
      high |= level.isHigh(excess(columnOf(column, k), rowOf(row, k))) ? 1 << k : 0;
    }
    if (high == 0 || high == 0b1111) {
      return;
    }
    boolean saddle = high == 0b0101 || high == 0b1010;
    boolean joinsHigh =
        !saddle
            || level.isHigh(
                level.excess(
                    patch.corner(column, row).towards(patch.corner(column + 1, row + 1), 0.5)));
    for (int side = 0; side < 4; side++) {
      if (isSet(high, side) && !isSet(high, side + 1)) {
        int exit = side + (joinsHigh ? 1 : 3);
        while (!isSet(high, exit + 1)) {
          exit++;
        }
        addPiece(column, row, side, exit % 4);
      }
    }
  }

  private void addPiece(int column, int row, int entry, int exit) {
    Crossing from = crossing(column, row, entry);
    Crossing to = crossing(column, row, exit);
    boolean onRim = isOutside(column, row) || isOutside(column + 1, row + 1);
    if (ofRegion || (from.isTrue() && to.isTrue())) {
      List<Point> between = new ArrayList<>(0);
      if (!onRim) {
        level.refine(from, to, 0, between);
      }
      pieces.add(
          new Piece(edge(column, row, entry), from, between, edge(column, row, exit), to, onRim));
    }
  }

  private Crossing crossing(int column, int row, int side) {
    return crossings.computeIfAbsent(
        edge(column, row, side),
        key -> {
          boolean firstIsHigh = level.isHigh(excess(columnOf(column, side), rowOf(row, side)));
          int highColumn = columnOf(column, firstIsHigh ? side : side + 1);
          int highRow = rowOf(row, firstIsHigh ? side : side + 1);
          int lowColumn = columnOf(column, firstIsHigh ? side + 1 : side);
          int lowRow = rowOf(row, firstIsHigh ? side + 1 : side);
          Point high = patch.corner(highColumn, highRow);
          return isOutside(lowColumn, lowRow)
              ? new Crossing(high, false, new Point(0, 0))
              : level.between(
                  high,
                  onLevelsScale(highColumn, highRow),
                  patch.corner(lowColumn, lowRow),
                  onLevelsScale(lowColumn, lowRow));
        });
  }

  /** A corner's excess as the level computes it, unless rounding would put it on the other side. */
  private double onLevelsScale(int column, int row) {
    double own = level.excess(patch.corner(column, row));
    return level.isHigh(own) == level.isHigh(excess(column, row)) ? own : excess(column, row);
  }

  /** The same number from both cells that share the edge: its middle, in half cells. */
  private static long edge(int column, int row, int side) {
    long across = columnOf(column, side) + columnOf(column, side + 1) + 2L;
    return (rowOf(row, side) + rowOf(row, side + 1) + 2L) * 100_003 + across;
  }

  /** Corners are numbered anticlockwise from the lower left, and side k runs from corner k. */
  private static int columnOf(int column, int corner) {
    return column + (isSet(0b0110, corner) ? 1 : 0);
  }

  private static int rowOf(int row, int corner) {
    return row + (isSet(0b1100, corner) ? 1 : 0);
  }

  private static boolean isSet(int corners, int corner) {
    return (corners >> (corner % 4) & 1) != 0;
  }

  private double excess(int column, int row) {
    return isOutside(column, row) ? Double.NaN : patch.valueAtCorner(column, row) - value;
  }

  private boolean isOutside(int column, int row) {
    return column < 0 || row < 0 || column > patch.grid.width() || row > patch.grid.height();
  }
}
