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

/** How often some rings wind around a point. A ring's edges are indexed by their heights. */
final class Windings {
  /** A ring with its index, and its signed area. */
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

    /** Of the ray from the point to the right. */
    private static int crossing(Edge edge, Point point) {
      boolean rises = edge.to().y() > point.y();
      double side = edge.to().minus(edge.from()).cross(point.minus(edge.from()));
      return rises == (edge.from().y() > point.y())
          ? 0
          : rises && side > 0 ? 1 : !rises && side < 0 ? -1 : 0;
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

  /** The rings whose boxes hold the point, but for one that it may lie on. */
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
