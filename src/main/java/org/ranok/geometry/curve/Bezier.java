package org.ranok.geometry.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A Bézier curve of any degree, for t from 0 to 1. */
public final class Bezier {
  public static final int MAX_CONTROL_POINTS = 200;

  private final double[] x;
  private final double[] y;

  private Bezier(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Takes the control points as x0, y0, x1, y1…. They must not all be the same point. */
  public static Bezier of(double... xy) {
    int count = xy.length / 2;
    if (count > MAX_CONTROL_POINTS) {
      throw new InputException(Message.of("geometry.bezier.too-many-points", MAX_CONTROL_POINTS));
    }
    // This call refuses control points that are all the same, or too far from the origin.
    Curve.of(Polyline.of(xy));
    Bezier bezier = new Bezier(new double[count], new double[count]);
    Arrays.setAll(bezier.x, i -> xy[2 * i]);
    Arrays.setAll(bezier.y, i -> xy[2 * i + 1]);
    return bezier;
  }

  public int degree() {
    return x.length - 1;
  }

  public Point control(int index) {
    return new Point(x[index], y[index]);
  }

  public Point at(double t) {
    return new Point(Bernstein.value(x, t), Bernstein.value(y, t));
  }

  Bezier derivative() {
    if (degree() == 0) {
      return new Bezier(new double[1], new double[1]);
    }
    Bezier velocity = new Bezier(new double[degree()], new double[degree()]);
    Arrays.setAll(velocity.x, i -> degree() * (x[i + 1] - x[i]));
    Arrays.setAll(velocity.y, i -> degree() * (y[i + 1] - y[i]));
    return velocity;
  }

  /** Returns the piece from t0 to t1 as a curve of its own. */
  Bezier piece(double t0, double t1) {
    return new Bezier(Bernstein.piece(x, t0, t1), Bernstein.piece(y, t0, t1));
  }

  /** Moves the curve so that its first point is at the origin, where rounding is least. */
  Bezier fromOrigin() {
    Bezier moved = new Bezier(x.clone(), y.clone());
    Arrays.setAll(moved.x, i -> x[i] - x[0]);
    Arrays.setAll(moved.y, i -> y[i] - y[0]);
    return moved;
  }

  /** Divides out the factors t and 1 − t, until neither end of the curve is at the origin. */
  Bezier withoutZerosAtEnds() {
    int[] others = IntStream.rangeClosed(0, degree()).filter(k -> x[k] != 0 || y[k] != 0).toArray();
    int atEnd = degree() - others[others.length - 1];
    return new Bezier(
        Bernstein.deflated(x, others[0], atEnd), Bernstein.deflated(y, others[0], atEnd));
  }

  /** Returns a distance from the centre within which the whole curve lies. */
  double radiusAbout(Point centre) {
    double radius = 0;
    for (int k = 0; k <= degree(); k++) {
      radius = Math.max(radius, control(k).distanceTo(centre));
    }
    return radius;
  }

  double[] xs() {
    return x;
  }

  double[] ys() {
    return y;
  }
}
