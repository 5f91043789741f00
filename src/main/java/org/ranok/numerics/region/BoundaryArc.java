package org.ranok.numerics.region;

import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * A smooth piece of a region's boundary, with the inside on its left, as a polynomial in t from 0
 * to 1. Its coordinates run from 0 to 1 across its cell.
 */
public final class BoundaryArc {
  private final double[][] values = new double[2][Gauss.COUNT];
  private final double[][] rates = new double[2][Gauss.COUNT];

  BoundaryArc(Arc arc, Rect cell) {
    for (int node = 0; node < Gauss.COUNT; node++) {
      Point point = arc.size() == 2 ? arc.start() : arc.point(node);
      Point along = arc.size() == 2 ? arc.chord().times(Gauss.NODES[node]) : new Point(0, 0);
      values[0][node] = (point.x() - cell.x0() + along.x()) / cell.width();
      values[1][node] = (point.y() - cell.y0() + along.y()) / cell.height();
    }
    for (int k = 0; k < 2 * Gauss.COUNT; k++) {
      rates[k % 2][k / 2] = Gauss.derivativeAt(k / 2, values[k % 2]);
    }
  }

  public Point at(double t) {
    return new Point(Gauss.interpolate(values[0], t), Gauss.interpolate(values[1], t));
  }

  public Point velocity(double t) {
    return new Point(Gauss.interpolate(rates[0], t), Gauss.interpolate(rates[1], t));
  }

  public double chord() {
    return at(0).distanceTo(at(1));
  }
}
