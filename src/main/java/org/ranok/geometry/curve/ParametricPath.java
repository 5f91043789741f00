package org.ranok.geometry.curve;

import org.ranok.geometry.Point;

/** A point of the plane for each value of a parameter. */
@FunctionalInterface
public interface ParametricPath {
  Point at(double t);
}
