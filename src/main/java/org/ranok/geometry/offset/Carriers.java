package org.ranok.geometry.offset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.support.math.Rect;

/**
 * Tells which line or circle an equidistant follows at a point, from the nearest part of its
 * source: a parallel beside a segment, a concentric circle beside an arc, and a circle around a
 * corner.
 */
final class Carriers {
  /** A joint that turns by less than this angle in radians is smooth. */
  private static final double SMOOTH = 1e-6;

  /** The arcs that stand for a free-form curve meet at angles below this. */
  private static final double NEARLY_SMOOTH = 0.02;

  /** Carriers that differ by less than this fraction of the chords' tolerance are the same. */
  private static final double SAME_FRACTION = 1e-3;

  /** A short chord gives the centre of its arc only to this fraction of the coordinates. */
  private static final double CENTRE_ROUNDING = 1e-13;

  /** An edge of the source. */
  private record SourceEdge(Polyline line, int index) {
    Edge edge() {
      return line.edge(index);
    }

    Optional<SourceEdge> neighbour(int step) {
      int edges = line.size() - 1;
      int next = index + step;
      return line.isClosed() || (next >= 0 && next < edges)
          ? Optional.of(new SourceEdge(line, Math.floorMod(next, edges)))
          : Optional.empty();
    }
  }

  final double epsilon;

  private final double distance;
  private final Curve chords;
  private final Map<List<Point>, SourceEdge> sourceEdges = new HashMap<>();
  private final Function<Point, DistanceField.Foot> feet;

  Carriers(Curve source, double distance, double tolerance) {
    this.distance = distance;
    Rect box = source.box();
    double reach = Math.abs(box.centreX()) + Math.abs(box.centreY()) + box.diagonal();
    epsilon = Math.min(tolerance, Math.max(SAME_FRACTION * tolerance, CENTRE_ROUNDING * reach));
    List<Polyline> parts = new ArrayList<>();
    for (Polyline part : source.parts()) {
      Polyline refined = part.refined(tolerance);
      for (int i = 0, edge = 0; i + 1 < refined.size(); i++) {
        sourceEdges.put(
            List.of(refined.point(i), refined.point(i + 1)), new SourceEdge(part, edge));
        if (edge + 2 < part.size() && refined.point(i + 1).equals(part.point(edge + 1))) {
          edge++;
        }
      }
      parts.add(refined);
    }
    chords = new Curve(parts);
    feet = new DistanceField(chords).feet();
  }

  /** Returns the source with its arcs cut into chords. */
  Curve chords() {
    return chords;
  }

  /** Returns the carrier at a point of an equidistant of the chords. */
  Carrier at(Point point) {
    DistanceField.Foot foot = feet.apply(point);
    SourceEdge place = requireNonNull(sourceEdges.get(List.of(foot.from(), foot.to())));
    Edge edge = place.edge();
    Point along = foot.to().minus(foot.from());
    boolean atStart = foot.from().equals(edge.from()) && point.minus(foot.from()).dot(along) <= 0;
    boolean atEnd = foot.to().equals(edge.to()) && point.minus(foot.to()).dot(along) >= 0;
    if (atStart || atEnd) {
      Optional<SourceEdge> other = place.neighbour(atStart ? -1 : 1);
      Point tangent = edge.direction(atStart ? 0 : 1);
      double turn =
          other
              .map(next -> tangent.distanceTo(next.edge().direction(atStart ? 1 : 0)))
              .orElse(Math.PI);
      if (turn < NEARLY_SMOOTH
          && (isFreeForm(place) || other.filter(this::isFreeForm).isPresent())) {
        return new Carrier.None();
      }
      if (turn > SMOOTH) {
        return new Carrier.Circle(atStart ? edge.from() : edge.to(), distance);
      }
    }
    double side = Math.signum(along.cross(point.minus(foot.from())));
    if (edge.bulge() == 0) {
      Point normal = along.unit().left().times(side);
      return new Carrier.Straight(edge.from().plus(normal.times(distance)), normal);
    }
    double radius = edge.radius() - side * Math.signum(edge.bulge()) * distance;
    return isFreeForm(place) || radius <= 0
        ? new Carrier.None()
        : new Carrier.Circle(edge.centre(), radius);
  }

  /** An arc is free-form unless a neighbour shares its circle, as the parts of a true arc do. */
  private boolean isFreeForm(SourceEdge place) {
    return place.edge().bulge() != 0
        && IntStream.of(-1, 1)
            .mapToObj(place::neighbour)
            .flatMap(Optional::stream)
            .map(SourceEdge::edge)
            .noneMatch(
                other ->
                    other.bulge() != 0 && circle(other).isSameAs(circle(place.edge()), epsilon));
  }

  private static Carrier circle(Edge arc) {
    return new Carrier.Circle(arc.centre(), arc.radius());
  }
}
