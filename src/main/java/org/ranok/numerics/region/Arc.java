package org.ranok.numerics.region;

import org.ranok.geometry.Point;

/**
 * A piece of a region's boundary, with the inside on its left.
 *
 * @param xy its points' coordinates in turn
 * @param length of the curve, not of its chords
 * @param beyond what lies on its right
 */
record Arc(double[] xy, double length, Kind kind, Membership beyond) {
  /** Where an arc comes from. */
  enum Kind {
    /** A curve through a simple cell. */
    CURVE,
    /** A chord through an unresolved cell. */
    CHORD,
    /** A straight piece between two slabs: a wall, or a step where the two disagree. */
    JOINT,
    /** A piece of the rectangle's edge. */
    RECTANGLE_EDGE
  }

  static Arc straight(Point from, Point to, Kind kind, Membership beyond) {
    return new Arc(
        new double[] {from.x(), from.y(), to.x(), to.y()}, from.distanceTo(to), kind, beyond);
  }

  int size() {
    return xy.length / 2;
  }

  Point point(int index) {
    return new Point(xy[2 * index], xy[2 * index + 1]);
  }

  Point start() {
    return point(0);
  }

  Point end() {
    return point(size() - 1);
  }

  /** Returns the vector from the start to the end. */
  Point chord() {
    return end().minus(start());
  }

  /** Returns this arc and the next as one, without their inner points. */
  Arc followedBy(Arc next) {
    return new Arc(
        new double[] {xy[0], xy[1], next.end().x(), next.end().y()},
        length + next.length,
        kind,
        beyond);
  }
}
