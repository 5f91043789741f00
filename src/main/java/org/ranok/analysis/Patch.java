package org.ranok.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.base.Rect;
import org.ranok.base.Workers;
import org.ranok.eval.PointEvaluator;
import org.ranok.eval.Pruner;
import org.ranok.eval.Sampler;
import org.ranok.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Slice;

/**
 * The function over a block of grid cells: its values at their corners, and a shortened tape for
 * points nearby. The corners include the rectangle's edges, which voxel centres do not.
 */
final class Patch {
  /** With their corners, these cells fill one block of the evaluator. */
  private static final int CELLS = 31;

  final Grid grid;
  final int firstColumn;
  final int firstRow;
  final int columns;
  final int rows;

  private final Slice slice;
  private final double[] values;
  private final Rect near;
  private @Nullable PointEvaluator signs;
  private final PointEvaluator[] evaluators = new PointEvaluator[4];

  private Patch(Slice slice, Grid grid, int firstColumn, int firstRow, Sampler sampler) {
    this.slice = slice;
    this.grid = grid;
    this.firstColumn = firstColumn;
    this.firstRow = firstRow;
    columns = Math.min(CELLS, grid.width() - firstColumn);
    rows = Math.min(CELLS, grid.height() - firstRow);
    double[][] corners = new double[2][(columns + 1) * (rows + 1)];
    for (int i = 0; i < corners[0].length; i++) {
      Point corner = corner(firstColumn + i % (columns + 1), firstRow + i / (columns + 1));
      corners[0][i] = corner.x();
      corners[1][i] = corner.y();
    }
    values = sampler.at(corners, corners[0].length)[0];
    Point least = corner(firstColumn - 1, firstRow - 1);
    Point greatest = corner(firstColumn + columns + 1, firstRow + rows + 1);
    near = new Rect(least.x(), least.y(), greatest.x(), greatest.y());
  }

  /** Does the work on every patch of the grid, and returns the results in a fixed order. */
  static <T> List<T> map(Slice slice, Grid grid, Workers workers, Function<Patch, T> work) {
    int across = (grid.width() + CELLS - 1) / CELLS;
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    workers.forEachWithState(
        across * ((grid.height() + CELLS - 1) / CELLS),
        () -> {
          Sampler sampler = new Sampler(slice.pointTape(2, false));
          return index ->
              results.put(
                  index,
                  work.apply(
                      new Patch(
                          slice, grid, index % across * CELLS, index / across * CELLS, sampler)));
        });
    return new ArrayList<>(results.values());
  }

  /**
   * Columns count from the left and rows from the bottom; beyond the grid they stay on its edge.
   */
  Point corner(int column, int row) {
    Rect rect = grid.rect();
    return new Point(
        column >= grid.width() ? rect.x1() : rect.x0() + Math.max(0, column) * grid.dx(),
        row >= grid.height() ? rect.y1() : rect.y0() + Math.max(0, row) * grid.dy());
  }

  double valueAtCorner(int column, int row) {
    return values[(row - firstRow) * (columns + 1) + column - firstColumn];
  }

  /** As {@link #at}, but a value alone may be any other of the same sign, which is far cheaper. */
  double[] signAt(Point point, boolean slopes) {
    if (slopes || !near.contains(point.x(), point.y())) {
      return at(point, slopes);
    }
    if (signs == null) {
      signs =
          new PointEvaluator(
              new Pruner()
                  .forSign(slice.pointTape(2, false), near.x0(), near.x1(), near.y0(), near.y1()));
    }
    return signs.at(point.x(), point.y());
  }

  /** The value and, if wanted, the slopes, at any point. */
  double[] at(Point point, boolean slopes) {
    boolean isNear = near.contains(point.x(), point.y());
    int kind = (isNear ? 2 : 0) + (slopes ? 1 : 0);
    if (evaluators[kind] == null) {
      Tape tape = slice.pointTape(2, slopes);
      evaluators[kind] =
          new PointEvaluator(
              isNear
                  ? new Pruner().forValues(tape, near.x0(), near.x1(), near.y0(), near.y1())
                  : tape);
    }
    return evaluators[kind].at(point.x(), point.y());
  }
}
