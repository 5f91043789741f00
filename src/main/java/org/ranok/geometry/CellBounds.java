package org.ranok.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ranok.support.math.Bounds;

/** Bounds any block of a table's cells in constant time, using a pyramid of coarser tables. */
public final class CellBounds {
  /** The finest stored level has blocks of 2² by 2² cells. Smaller queries read the cells. */
  private static final int MIN_SHIFT = 2;

  /** A query uses the finest level at which it spans about this number of blocks a side. */
  private static final int MAX_ACROSS = 4;

  /** Sets the bounds of one cell, and {@code mayBeUndefined} if it is undefined anywhere. */
  @FunctionalInterface
  public interface Cell {
    void bound(int column, int row, Bounds out);
  }

  private record Level(int width, double[] lo, double[] hi, BitSet mayBeUndefined) implements Cell {
    @Override
    public void bound(int column, int row, Bounds out) {
      int index = row * width + column;
      out.set(lo[index], hi[index]);
      out.mayBeUndefined |= mayBeUndefined.get(index);
    }
  }

  private final Cell cells;
  private final List<Level> levels = new ArrayList<>();

  public CellBounds(int width, int height, Cell cells) {
    this.cells = cells;
    Cell finer = cells;
    int columns = width;
    int rows = height;
    for (int shift = MIN_SHIFT; levels.isEmpty() || columns > 1 || rows > 1; shift = 1) {
      Level level = coarsen(finer, columns, rows, shift);
      levels.add(level);
      finer = level;
      columns = level.width;
      rows = level.lo.length / columns;
    }
  }

  /** Bounds the cells from the first column and row to the last, inclusive. */
  public void bound(int column0, int row0, int column1, int row1, Bounds out) {
    int span = Math.max(column1 - column0, row1 - row0);
    int shift = span < MAX_ACROSS ? 0 : MIN_SHIFT;
    while (span >> shift >= MAX_ACROSS) {
      shift++;
    }
    Cell level = shift == 0 ? cells : levels.get(shift - MIN_SHIFT);
    unite(level, column0 >> shift, row0 >> shift, column1 >> shift, row1 >> shift, out);
  }

  private static Level coarsen(Cell finer, int columns, int rows, int shift) {
    int width = ((columns - 1) >> shift) + 1;
    int size = width * (((rows - 1) >> shift) + 1);
    Level level = new Level(width, new double[size], new double[size], new BitSet());
    Bounds block = new Bounds();
    for (int index = 0; index < size; index++) {
      int column = (index % width) << shift;
      int row = (index / width) << shift;
      block.mayBeUndefined = false;
      unite(
          finer,
          column,
          row,
          Math.min(column + (1 << shift), columns) - 1,
          Math.min(row + (1 << shift), rows) - 1,
          block);
      level.lo[index] = block.lo;
      level.hi[index] = block.hi;
      level.mayBeUndefined.set(index, block.mayBeUndefined);
    }
    return level;
  }

  private static void unite(Cell cells, int column0, int row0, int column1, int row1, Bounds out) {
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (int row = row0; row <= row1; row++) {
      for (int column = column0; column <= column1; column++) {
        cells.bound(column, row, out);
        lo = Math.min(lo, out.lo);
        hi = Math.max(hi, out.hi);
      }
    }
    out.set(lo, hi);
  }
}
