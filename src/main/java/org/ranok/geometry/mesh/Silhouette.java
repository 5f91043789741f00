package org.ranok.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ranok.geometry.Jts;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;

/** The outline of a set of cells, with the stairs of its slanting edges smoothed away. */
final class Silhouette {
  /** A corner between two runs of at least this number of cells is real, and not a stair. */
  private static final double LONG_RUN = 3;

  private static final double TOLERANCE = 0.4;

  private Silhouette() {}

  static List<Polyline> of(MeshHeightMaps.Cells cells, IntPredicate isInside) {
    List<Polyline> runs = new ArrayList<>();
    for (int row = 0; row < cells.height(); row++) {
      int start = 0;
      for (int column = 0; column <= cells.width(); column++) {
        if (column == cells.width() || !isInside.test(row * cells.width() + column)) {
          if (start < column) {
            runs.add(
                Polyline.of(start, row, column, row, column, row + 1, start, row + 1, start, row));
          }
          start = column + 1;
        }
      }
    }
    Rect rect = cells.rect();
    List<Polyline> rings = new ArrayList<>();
    for (Polyline stairs : Jts.unionOutline(runs)) {
      Polyline.Builder ring = new Polyline.Builder();
      for (Point p : Jts.simplified(smoothed(corners(stairs)), TOLERANCE).points()) {
        ring.add(rect.x0() + p.x() * cells.dx(), rect.y1() - p.y() * cells.dx());
      }
      rings.add(ring.build());
    }
    return rings;
  }

  /** Returns each corner once, without the points that lie along a straight run. */
  private static List<Point> corners(Polyline ring) {
    int count = ring.size() - 1;
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point incoming = ring.point(i).minus(ring.point((i + count - 1) % count));
      if (incoming.cross(ring.point(i + 1).minus(ring.point(i))) != 0) {
        corners.add(ring.point(i));
      }
    }
    return corners;
  }

  /** Returns the ring through the middles of the runs and the real corners. */
  private static Polyline smoothed(List<Point> corners) {
    Polyline.Builder ring = new Polyline.Builder();
    int count = corners.size();
    for (int i = 0; i < count; i++) {
      Point corner = corners.get(i);
      Point next = corners.get((i + 1) % count);
      double before = corner.distanceTo(corners.get((i + count - 1) % count));
      if (count == 4 || (before >= LONG_RUN && corner.distanceTo(next) >= LONG_RUN)) {
        ring.add(corner.x(), corner.y());
      }
      Point middle = corner.towards(next, 0.5);
      ring.add(middle.x(), middle.y());
    }
    return ring.buildClosed();
  }
}
