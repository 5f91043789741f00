package org.ranok.geometry.offset;

import java.util.List;
import org.ranok.geometry.Point;

/** The straight line or the circle on which a stretch of an equidistant lies. */
sealed interface Carrier {

  /** Lines whose directions differ by less than this angle in radians are parallel. */
  double PARALLEL = 1e-9;

  /** A straight line through a point, with a normal of length 1. */
  record Straight(Point point, Point normal) implements Carrier {}

  /** A whole circle. */
  record Circle(Point centre, double radius) implements Carrier {}

  /** The absence of a line or circle, as beside a spline or another free-form curve. */
  record None() implements Carrier {}

  /** Returns whether the two carriers coincide to within {@code epsilon}. */
  default boolean isSameAs(Carrier other, double epsilon) {
    if (this instanceof Straight one && other instanceof Straight two) {
      double reach = one.point.distanceTo(two.point) + epsilon;
      return one.normal.dot(two.normal) > 0
          && Math.abs(two.point.minus(one.point).dot(one.normal)) <= epsilon
          && Math.abs(one.normal.cross(two.normal)) <= Math.min(PARALLEL, epsilon / reach);
    }
    if (this instanceof Circle one && other instanceof Circle two) {
      return one.centre.distanceTo(two.centre) + Math.abs(one.radius - two.radius) <= epsilon;
    }
    return equals(other);
  }

  /** Returns the points where the two carriers cross, or touch within {@code epsilon}. */
  default List<Point> meet(Carrier other, double epsilon) {
    if (this instanceof Straight one && other instanceof Straight two) {
      Point along = one.normal.left();
      return List.of(
          one.point.plus(
              along.times(two.point.minus(one.point).dot(two.normal) / along.dot(two.normal))));
    }
    if (this instanceof Circle circle && other instanceof Straight line) {
      return chord(circle, line.normal, line.point.minus(circle.centre).dot(line.normal), epsilon);
    }
    if (this instanceof Circle one && other instanceof Circle two) {
      double apart = one.centre.distanceTo(two.centre);
      double along = (apart + (one.radius - two.radius) * (one.radius + two.radius) / apart) / 2;
      return chord(one, two.centre.minus(one.centre).unit(), along, epsilon);
    }
    return other instanceof Circle && this instanceof Straight
        ? other.meet(this, epsilon)
        : List.of();
  }

  /** Returns the ends of the chord that lies at an offset from the centre along a normal. */
  private static List<Point> chord(Circle circle, Point normal, double offset, double epsilon) {
    double depth = circle.radius - Math.abs(offset);
    double half = depth <= epsilon ? 0 : Math.sqrt(depth * (circle.radius + Math.abs(offset)));
    Point middle = circle.centre.plus(normal.times(offset));
    return List.of(middle.plus(normal.left().times(half)), middle.minus(normal.left().times(half)));
  }
}
