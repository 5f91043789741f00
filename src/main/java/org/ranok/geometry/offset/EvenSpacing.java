package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/** Puts a line's points at equal steps along it. */
public final class EvenSpacing {
  /** A length that exceeds a whole number of steps by this fraction gets no extra point. */
  private static final double ROUNDING = 1e-9;

  private static final int MIN_RING_STEPS = 3;

  private EvenSpacing() {}

  /** The step shrinks until a whole number of them fits the line, whose ends stay. */
  public static Polyline of(Polyline line, double step, ToDoubleBiFunction<Point, Point> distance) {
    double[] along = new double[line.size()];
    for (int i = 1; i < line.size(); i++) {
      along[i] = along[i - 1] + distance.applyAsDouble(line.point(i - 1), line.point(i));
    }
    double length = along[line.size() - 1];
    double steps =
        Math.max(line.isClosed() ? MIN_RING_STEPS : 1, Math.ceil(length / step * (1 - ROUNDING)));
    Curve.checkPointCount((long) steps);
    List<Point> points = new ArrayList<>();
    for (int k = 0, i = 1; k < steps; k++) {
      double wanted = length * k / steps;
      while (along[i] < wanted) {
        i++;
      }
      points.add(
          line.point(i - 1)
              .towards(line.point(i), (wanted - along[i - 1]) / (along[i] - along[i - 1])));
    }
    points.add(line.point(line.size() - 1));
    return Polyline.through(points);
  }
}
