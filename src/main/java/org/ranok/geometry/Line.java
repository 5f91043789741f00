package org.ranok.geometry;

import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/** The endless straight line through a point. The direction may have any length but zero. */
public record Line(Point origin, Point direction) {
  /** The line on which coordinate {@code axis} has this value. */
  public static Line across(int axis, double at) {
    return axis == 0
        ? new Line(new Point(at, 0), new Point(0, 1))
        : new Line(new Point(0, at), new Point(1, 0));
  }

  /**
   * Over a box, the cross product of the direction with the way from the origin: positive on the
   * left.
   */
  public Bounds side(Rect box) {
    double centre = direction.cross(Point.centreOf(box).minus(origin));
    double reach =
        (Math.abs(direction.y()) * box.width() + Math.abs(direction.x()) * box.height()) / 2;
    return Bounds.of(centre - reach, centre + reach);
  }
}
