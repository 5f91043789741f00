package org.ranok.numerics.solver;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Rect;

/** A square of the quadtree. The grid of one level has 2^level cells along each side. */
record Cell(int level, int column, int row) {
  static final Cell ROOT = new Cell(0, 0, 0);

  Cell parent() {
    return new Cell(level - 1, column >> 1, row >> 1);
  }

  /** Returns the lower left, lower right, upper left or upper right quarter, for 0 to 3. */
  Cell child(int which) {
    return new Cell(level + 1, 2 * column + which % 2, 2 * row + which / 2);
  }

  Cell shifted(int right, int up) {
    return new Cell(level, column + right, row + up);
  }

  /** Returns cell k of the 5 × 5 cells around this one, counting along the rows. */
  Cell around(int k) {
    return shifted(k % Splines.ORDER - Splines.DEGREE / 2, k / Splines.ORDER - Splines.DEGREE / 2);
  }

  boolean isOnGrid() {
    return (column | row) >> level == 0;
  }

  /** Returns the length of a side, as a fraction of the side of the whole grid. */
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

  /** Mixes the bits, because a record's default hash collides often on a grid. */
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
