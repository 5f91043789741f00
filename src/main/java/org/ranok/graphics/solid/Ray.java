package org.ranok.graphics.solid;

import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;

/** The line of sight through one place of the picture, clipped to the box. */
final class Ray {
  final double u;
  final double v;
  private final Vector start;
  private final Vector away;
  private final Box box;

  /** The ray enters and leaves the box at these depths. */
  double enter = Double.NEGATIVE_INFINITY;

  double leave = Double.POSITIVE_INFINITY;

  /** The ray enters through a face that is perpendicular to this axis. */
  int face;

  /** The ray meets the body at this depth, which is NaN until a hit is found. */
  double hit = Double.NaN;

  /** This is the normal at the hit, as {@link Projection#seen} gives it. */
  Vector normal = new Vector(0, 0, 1);

  Ray(double u, double v, Projection projection, Box box) {
    this.u = u;
    this.v = v;
    this.box = box;
    away = projection.away();
    start = projection.toWorld(u, v, 0);
    for (int axis = 0; axis < 3; axis++) {
      double one = (box.least().get(axis) - start.get(axis)) / away.get(axis);
      double other = (box.greatest().get(axis) - start.get(axis)) / away.get(axis);
      if (Math.min(one, other) > enter) {
        enter = Math.min(one, other);
        face = axis;
      }
      if (Math.max(one, other) < leave) {
        leave = Math.max(one, other);
      }
    }
  }

  /** Returns a coordinate of the point at this depth, kept in the box in spite of rounding. */
  double coordinate(double depth, int axis) {
    return box.clamped(start.get(axis) + depth * away.get(axis), axis);
  }

  /** Writes the point at this depth into a row for each axis. */
  void place(double depth, double[][] rows, int lane) {
    rows[0][lane] = coordinate(depth, 0);
    rows[1][lane] = coordinate(depth, 1);
    rows[2][lane] = coordinate(depth, 2);
  }

  boolean hasHit() {
    return !Double.isNaN(hit);
  }

  /** Tells whether the ray has met nothing yet, and is in the box between these depths. */
  boolean isOpenWithin(double near, double far) {
    return !hasHit() && enter <= leave && enter <= far && leave >= near;
  }

  /** Tells whether the ray meets the body where the box cuts it. */
  boolean isCut() {
    return hit == enter;
  }
}
