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
  /** In radians: a joint that turns by less is smooth. */
  private static final double SMOOTH = 1e-6;

  /** The arcs that stand for a free-form curve meet at angles below this. */
  private static final double NEARLY_SMOOTH = 0.02;

  /** Of the chords' tolerance: carriers that differ by less are one. */
  private static final double SAME = 1e-3;

  /** Of the coordinates: how well a short chord tells the centre of its arc. */
  private static final double CENTRE_ROUNDING = 1e-13;

  /** An edge of the source. */
  private record Place(Polyline line, int index) {
    Edge edge() {
      return line.edge(index);
    }

    Optional<Place> neighbour(int step) {
      int edges = line.size() - 1;
      int next = index + step;
      return line.isClosed() || (next >= 0 && next < edges)
          ? Optional.of(new Place(line, Math.floorMod(next, edges)))
          : Optional.empty();
    }
  }

  final double epsilon;

  private final double distance;
  private final Curve chords;
  private final Map<List<Point>, Place> places = new HashMap<>();
  private final Function<Point, DistanceField.Foot> feet;

  Carriers(Curve source, double distance, double tolerance) {
    this.distance = distance;
    Rect box = source.box();
    double reach = Math.abs(box.centreX()) + Math.abs(box.centreY()) + box.diagonal();
    epsilon = Math.min(tolerance, Math.max(SAME * tolerance, CENTRE_ROUNDING * reach));
    List<Polyline> parts = new ArrayList<>();
    for (Polyline part : source.parts()) {
      Polyline refined = part.refined(tolerance);
      for (int i = 0, edge = 0; i + 1 < refined.size(); i++) {
        places.put(List.of(refined.point(i), refined.point(i + 1)), new Place(part, edge));
        edge += edge + 2 < part.size() && refined.point(i + 1).equals(part.point(edge + 1)) ? 1 : 0;
      }
      parts.add(refined);
    }
    chords = new Curve(parts);
    feet = new DistanceField(chords).feet();
  }

  /** The source, with its arcs cut into chords. */
  Curve chords() {
    return chords;
  }

  /** For a point of an equidistant of the chords. */
  Carrier at(Point point) {
    DistanceField.Foot foot = feet.apply(point);
    Place place = requireNonNull(places.get(List.of(foot.from(), foot.to())));
    Edge edge = place.edge();
    Point along = foot.to().minus(foot.from());
    int end =
        foot.from().equals(edge.from()) && point.minus(foot.from()).dot(along) <= 0
            ? -1
            : foot.to().equals(edge.to()) && point.minus(foot.to()).dot(along) >= 0 ? 1 : 0;
    if (end != 0) {
      Optional<Place> other = place.neighbour(end);
      double turn =
          other
              .map(
                  next ->
                      edge.direction((1 + end) / 2.0)
                          .distanceTo(next.edge().direction((1 - end) / 2.0)))
              .orElse(Math.PI);
      if (turn < NEARLY_SMOOTH
          && (isFreeForm(place) || other.filter(this::isFreeForm).isPresent())) {
        return new Carrier.None();
      }
      if (turn > SMOOTH) {
        return new Carrier.Circle(end < 0 ? edge.from() : edge.to(), distance);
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

  /** The chords of a true arc share one circle. */
  private boolean isFreeForm(Place place) {
    return place.edge().bulge() != 0
        && IntStream.of(-1, 1)
            .mapToObj(place::neighbour)
            .flatMap(Optional::stream)
            .map(Place::edge)
            .noneMatch(
                other ->
                    other.bulge() != 0 && circle(other).isSameAs(circle(place.edge()), epsilon));
  }

  private static Carrier circle(Edge arc) {
    return new Carrier.Circle(arc.centre(), arc.radius());
  }
}
