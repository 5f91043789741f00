package org.ranok.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.index.strtree.STRtree;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;

/** Computes winding numbers, which count how often a set of rings goes around a point. */
final class Windings {
  /** A ring with its signed area, and an index of its edges by their ranges of y. */
  record Ring(Polyline line, double area, SortedPackedIntervalRTree edges) {
    static Ring of(Polyline line) {
      SortedPackedIntervalRTree edges = new SortedPackedIntervalRTree();
      for (int i = 1; i < line.size(); i++) {
        edges.insert(Math.min(line.y(i - 1), line.y(i)), Math.max(line.y(i - 1), line.y(i)), i);
      }
      return new Ring(line, line.signedArea(), edges);
    }

    /** Anticlockwise turns count as positive. */
    int around(Point point) {
      int[] winding = {0};
      edges.query(
          point.y(),
          point.y(),
          index -> winding[0] += crossing(line.edge((Integer) index - 1), point));
      return winding[0];
    }

    /** Returns 1 or −1 if the edge rises or falls across the ray to the right, or else 0. */
    private static int crossing(Edge edge, Point point) {
      boolean rises = edge.to().y() > point.y();
      if (rises == (edge.from().y() > point.y())) {
        return 0;
      }
      int sign = rises ? 1 : -1;
      return sign * edge.to().minus(edge.from()).cross(point.minus(edge.from())) > 0 ? sign : 0;
    }
  }

  private final STRtree boxes = new STRtree();
  private final Map<Polyline, Ring> indexed = new HashMap<>();

  Windings(List<Polyline> rings) {
    for (Polyline ring : rings) {
      Rect box = Curve.of(ring).box();
      boxes.insert(new Envelope(box.x0(), box.x1(), box.y0(), box.y1()), ring);
    }
  }

  /** Returns the rings whose boxes hold the point, except for one that it may lie on. */
  Stream<Ring> near(Point point, @Nullable Polyline except) {
    Cancelled.check();
    List<?> found = boxes.query(new Envelope(point.x(), point.x(), point.y(), point.y()));
    return found.stream()
        .map(Polyline.class::cast)
        .filter(ring -> !ring.equals(except))
        .map(ring -> indexed.computeIfAbsent(ring, Ring::of));
  }

  int around(Point point, @Nullable Polyline except) {
    return near(point, except).mapToInt(ring -> ring.around(point)).sum();
  }
}
