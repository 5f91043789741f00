package org.ranok.geometry;

import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/** An infinite straight line through a point. The direction may have any length but zero. */
public record Line(Point origin, Point direction) {
  /** Returns the line on which coordinate {@code axis} has this value. */
  public static Line across(int axis, double at) {
    return axis == 0
        ? new Line(new Point(at, 0), new Point(0, 1))
        : new Line(new Point(0, at), new Point(1, 0));
  }

  /** Bounds direction × (P − origin) for all P in a box. It is positive left of the line. */
  public Bounds side(Rect box) {
    double centre = direction.cross(Point.centreOf(box).minus(origin));
    double reach =
        (Math.abs(direction.y()) * box.width() + Math.abs(direction.x()) * box.height()) / 2;
    return Bounds.of(centre - reach, centre + reach);
  }
}
