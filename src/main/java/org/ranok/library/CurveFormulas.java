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
  /** Two segments are equally near at a corner. This bias picks the one whose line is farther. */
  private static final double TIE_BREAK = 1e-6;

  private record Segment(Point from, Point to, boolean isOfRing) {
    double length() {
      return from.distanceTo(to);
    }
  }

  private final Graph graph;
  private final List<Segment> segments = new ArrayList<>();

  CurveFormulas(Graph graph, Curve curve) {
    this.graph = graph;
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
    for (Segment segment : segments) {
      int across = across(segment);
      int own =
          segment.isOfRing
              ? ofRings
              : graph.ifLess(across, graph.zero(), graph.constant(-1), graph.constant(1));
      int distance =
          graph.subtract(
              graph.scale(distanceTo(segment), 1 + TIE_BREAK),
              graph.scale(graph.apply(Choices.ABS, across), TIE_BREAK));
      side = nearest == Op.NONE ? own : graph.ifLess(distance, nearest, own, side);
      nearest = nearest == Op.NONE ? distance : graph.apply(Choices.MIN, nearest, distance);
    }
    return graph.named("side", side);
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
    Point way = segment.to.minus(segment.from).unit();
    int along =
        graph.add(
            graph.scale(graph.argumentFrom(0, middle.x()), way.x()),
            graph.scale(graph.argumentFrom(1, middle.y()), way.y()));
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
