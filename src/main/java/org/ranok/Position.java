package org.ranok;

import org.ranok.geometry.Point;

/**
 * A point of the plane.
 *
 * @param x the first argument
 * @param y the second argument
 */
public record Position(double x, double y) {
  static Position of(Point point) {
    return new Position(point.x(), point.y());
  }
}
