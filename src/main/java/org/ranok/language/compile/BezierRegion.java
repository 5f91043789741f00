package org.ranok.language.compile;

import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Bezier;
import org.ranok.geometry.curve.BezierField;

/** Builds the function of a Bézier curve, which is zero on the curve and positive to its left. */
public final class BezierRegion {
  /** Three control points count as collinear if the sine of their angle is at most this. */
  private static final double COLLINEAR = 1e-14;

  private BezierRegion() {}

  static int of(Graph graph, Bezier bezier) {
    if (bezier.degree() > 2) {
      return graph.apply(
          new FieldOp(new BezierField(bezier)), graph.argument(0), graph.argument(1));
    }
    Point first = bezier.control(0);
    Point middle = bezier.control(1);
    Point last = bezier.control(bezier.degree());
    double area = middle.minus(first).cross(last.minus(first));
    if (Math.abs(area) <= COLLINEAR * middle.distanceTo(first) * last.distanceTo(first)) {
      return leftOf(graph, first, last.distanceTo(first) == 0 ? middle : last);
    }
    // The function is area·(u·w − v²/4) in barycentric coordinates. Each node is area times one.
    int u = leftOf(graph, middle, last);
    int v = leftOf(graph, last, first);
    int w = leftOf(graph, first, middle);
    int form = graph.subtract(graph.multiply(u, w), graph.scale(graph.multiply(v, v), 0.25));
    return graph.divide(form, graph.constant(area));
  }

  /** Builds (B − A) × (P − A), which is positive where P is to the left of the line AB. */
  public static int leftOf(Graph graph, Point a, Point b) {
    int across = graph.argumentFrom(0, a.x());
    int up = graph.argumentFrom(1, a.y());
    return graph.subtract(graph.scale(up, b.x() - a.x()), graph.scale(across, b.y() - a.y()));
  }
}
