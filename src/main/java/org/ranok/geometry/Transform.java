package org.ranok.geometry;

import java.util.function.UnaryOperator;

/** An affine map of the plane, given by the images of the two unit vectors and of the origin. */
public record Transform(Point u, Point v, Point origin) implements UnaryOperator<Point> {
  public static final Transform IDENTITY = scaling(1, 1);

  public static Transform scaling(double x, double y) {
    return new Transform(new Point(x, 0), new Point(0, y), new Point(0, 0));
  }

  public static Transform translation(Point by) {
    return new Transform(new Point(1, 0), new Point(0, 1), by);
  }

  /** Returns the rotation about the origin that turns the x axis towards the y axis. */
  public static Transform rotation(double degrees) {
    Point u = Point.atDegrees(degrees);
    return new Transform(u, u.left(), new Point(0, 0));
  }

  @Override
  public Point apply(Point point) {
    // Adding zero turns −0 into 0, so that equal points are equal records.
    Point image = linear(point).plus(origin);
    return new Point(image.x() + 0.0, image.y() + 0.0);
  }

  /** Returns the map that applies the inner one first, and then this one. */
  public Transform after(Transform inner) {
    return new Transform(linear(inner.u), linear(inner.v), apply(inner.origin));
  }

  private Point linear(Point vector) {
    return u.times(vector.x()).plus(v.times(vector.y()));
  }
}
