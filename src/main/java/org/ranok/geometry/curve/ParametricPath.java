package org.ranok.geometry.curve;

import org.ranok.geometry.Point;

/** A path that gives a point of the plane for each value of a parameter. */
@FunctionalInterface
public interface ParametricPath {
  Point at(double t);
}
