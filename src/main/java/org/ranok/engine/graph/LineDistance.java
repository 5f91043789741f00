package org.ranok.engine.graph;

import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.support.math.Bounds;

/** The distance of the point (a, b) from a straight line, positive to its left. */
public final class LineDistance extends Op.Smooth {
  private final Point origin;
  private final Point normal;

  public LineDistance(Line line) {
    super(2);
    origin = line.origin();
    normal = line.direction().unit().left();
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return (a - origin.x()) * normal.x() + (b - origin.y()) * normal.y();
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.span(value(a.lo, b.lo, 0, 0), value(a.hi, b.hi, 0, 0));
    out.include(value(a.lo, b.hi, 0, 0), value(a.hi, b.lo, 0, 0));
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(normal.x(), normal.x());
    partials.by[1].set(normal.y(), normal.y());
  }
}
