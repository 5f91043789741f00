package org.ranok.numerics.solver;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Rect;

/** A square of the grid, which has 2^level of them a side. */
record Cell(int level, int column, int row) {
  static final Cell ROOT = new Cell(0, 0, 0);

  Cell parent() {
    return new Cell(level - 1, column >> 1, row >> 1);
  }

  /** 0 to 3: lower left, lower right, upper left, upper right. */
  Cell child(int which) {
    return new Cell(level + 1, 2 * column + which % 2, 2 * row + which / 2);
  }

  Cell shifted(int right, int up) {
    return new Cell(level, column + right, row + up);
  }

  boolean isOnGrid() {
    return (column | row) >> level == 0;
  }

  /** As a fraction of the whole grid's. */
  double side() {
    return Math.scalb(1.0, -level);
  }

  Rect within(Rect square) {
    double side = side() * square.width();
    return new Rect(
        square.x0() + column * side,
        square.y0() + row * side,
        square.x0() + (column + 1) * side,
        square.y0() + (row + 1) * side);
  }

  /** The usual hash of a record gives the cells of a grid few values. */
  @Override
  public int hashCode() {
    return (column * 0x9E3779B1 + row) * 0x85EBCA6B + level;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && cell.level == level
        && cell.column == column
        && cell.row == row;
  }
}
