package org.ranok.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ranok.analysis.Marcher.Piece;
import org.ranok.geometry.Point;
import org.ranok.voxel.Grid;

/**
 * Follows lines on from where the grid lost them, beside a pole, a jump or an undefined region,
 * until they truly end or reach a cell that already has its line.
 */
final class LooseEnds {
  private static final int MOST_POINTS = 20_000;

  private record Cell(int column, int row) {}

  private final Level level;
  private final Grid grid;
  private final double cell;
  private final Set<Cell> taken = new HashSet<>();

  LooseEnds(Level level, Grid grid, List<Piece> pieces) {
    this.level = level;
    this.grid = grid;
    cell = Math.min(grid.dx(), grid.dy());
    pieces.forEach(
        piece -> taken.add(cellOf(piece.from().point().towards(piece.to().point(), 0.5))));
  }

  /** The chain's points, with whatever lies beyond its ends. */
  List<Point> completed(List<Piece> chain) {
    if (Chains.isRing(chain)) {
      return Chains.points(chain);
    }
    List<Point> points = beyond(chain.get(0).from(), -1);
    Collections.reverse(points);
    points.addAll(Chains.points(chain));
    points.addAll(beyond(chain.get(chain.size() - 1).to(), 1));
    return points;
  }

  private List<Point> beyond(Crossing end, int direction) {
    List<Point> points = new ArrayList<>();
    Crossing at = end;
    for (double step = cell / 2; step > 1e-9 * cell && points.size() < MOST_POINTS; ) {
      Crossing next = level.onward(at, direction * step);
      boolean isFree =
          next != null
              && (!taken.contains(cellOf(next.point()))
                  || next.point().distanceTo(end.point()) < 1e-3 * cell);
      if (next != null && isFree) {
        at = next;
        points.add(next.point());
        step = Math.min(1.5 * step, cell / 2);
      } else {
        step /= 2;
      }
    }
    // The last cell may hold another line's end, on the far side of a jump.
    points.stream()
        .filter(point -> point.distanceTo(points.get(points.size() - 1)) > 2 * cell)
        .forEach(point -> taken.add(cellOf(point)));
    return points;
  }

  private Cell cellOf(Point point) {
    return new Cell((int) grid.across(point.x()), (int) grid.down(point.y()));
  }
}
