package org.ranok.library;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.language.compile.BezierRegion;

/**
 * Builds FLOB, CONTOUR and DISTANCE as plain arithmetic, with a few operations for each segment.
 * Only printing uses them, because the engine's fields are faster.
 */
final class CurveFormulas {
  /** A later segment must be nearer by this fraction, so that the first wins a tie. */
  private static final double TIE_BREAK = 1e-9;

  private record Segment(Point from, Point to, boolean isOfRing) {
    double length() {
      return from.distanceTo(to);
    }
  }

  private final Graph graph;
  private final Curve curve;
  private final List<Segment> segments = new ArrayList<>();

  CurveFormulas(Graph graph, Curve curve) {
    this.graph = graph;
    this.curve = curve;
    for (Polyline part : curve.parts()) {
      for (int i = 1; i < part.size(); i++) {
        segments.add(new Segment(part.point(i - 1), part.point(i), part.isClosed()));
      }
    }
  }

  int flob(double alpha) {
    int all = Op.NONE;
    for (int k = 0; k < segments.size(); k++) {
      Segment segment = segments.get(k);
      int own =
          graph.named(
              "flob" + (k + 1),
              graph.subtract(
                  graph.add(distanceTo(segment.from), distanceTo(segment.to)),
                  graph.constant(segment.length())));
      all =
          all == Op.NONE
              ? own
              : graph.apply(ROperation.alpha(ROperation.Connective.AND, alpha), all, own);
    }
    return all;
  }

  int contour(double alpha) {
    return graph.multiply(side(), graph.named("flobs", flob(alpha)));
  }

  int distance() {
    return graph.multiply(
        side(),
        segments.stream()
            .mapToInt(this::distanceTo)
            .reduce((one, other) -> graph.apply(Choices.MIN, one, other))
            .orElseThrow());
  }

  /** Builds 1 inside the rings or to the left of the nearest open line, and −1 elsewhere. */
  private int side() {
    int ofRings = graph.constant(-1);
    for (Segment segment : segments) {
      if (segment.isOfRing && segment.from.y() != segment.to.y()) {
        ofRings = graph.multiply(ofRings, crossing(segment));
      }
    }
    if (segments.stream().allMatch(Segment::isOfRing)) {
      return graph.named("side", ofRings);
    }
    int side = ofRings;
    int nearest = Op.NONE;
    for (Polyline part : curve.inSpatialOrder()) {
      for (int i = 1; i < part.size(); i++) {
        int own = part.isClosed() ? ofRings : sideOfLine(part, i);
        int distance = distanceTo(new Segment(part.point(i - 1), part.point(i), part.isClosed()));
        int handicapped = graph.scale(distance, 1 + TIE_BREAK);
        side = nearest == Op.NONE ? own : graph.ifLess(handicapped, nearest, own, side);
        nearest = nearest == Op.NONE ? distance : graph.apply(Choices.MIN, nearest, distance);
      }
    }
    return graph.named("side", side);
  }

  /**
   * Builds 1 to the left of the segment that ends at this point of a line, and −1 to its right.
   * Beyond a corner, the sum of the two segments' directions tells the side.
   */
  private int sideOfLine(Polyline line, int end) {
    Point corner = line.point(end);
    int left = BezierRegion.leftOf(graph, line.point(end - 1), corner);
    if (end + 1 < line.size()) {
      Point way = corner.minus(line.point(end - 1)).unit();
      Point sum = way.plus(line.point(end + 1).minus(corner).unit());
      left = graph.ifLess(along(corner, way), graph.zero(), left, along(corner, sum.left()));
    }
    return graph.ifLess(left, graph.zero(), graph.constant(-1), graph.constant(1));
  }

  private int along(Point origin, Point way) {
    return graph.add(
        graph.scale(graph.argumentFrom(0, origin.x()), way.x()),
        graph.scale(graph.argumentFrom(1, origin.y()), way.y()));
  }

  /** Builds −1 where a ray from the point to the right crosses the segment, and 1 elsewhere. */
  private int crossing(Segment segment) {
    Point low = segment.from.y() < segment.to.y() ? segment.from : segment.to;
    Point high = low.equals(segment.from) ? segment.to : segment.from;
    int one = graph.constant(1);
    int y = graph.argument(1);
    int crosses =
        graph.ifLess(graph.zero(), BezierRegion.leftOf(graph, low, high), graph.constant(-1), one);
    return graph.ifLess(
        y, graph.constant(low.y()), one, graph.ifLess(y, graph.constant(high.y()), crosses, one));
  }

  private int across(Segment segment) {
    return graph.divide(
        BezierRegion.leftOf(graph, segment.from, segment.to), graph.constant(segment.length()));
  }

  private int distanceTo(Segment segment) {
    Point middle = segment.from.towards(segment.to, 0.5);
    int along = along(middle, segment.to.minus(segment.from).unit());
    int beyond =
        graph.subtract(graph.apply(Choices.ABS, along), graph.constant(segment.length() / 2));
    return graph.apply(
        Powers.HYPOT, across(segment), graph.apply(Choices.MAX, beyond, graph.zero()));
  }

  private int distanceTo(Point point) {
    return graph.apply(
        Powers.HYPOT, graph.argumentFrom(0, point.x()), graph.argumentFrom(1, point.y()));
  }
}
