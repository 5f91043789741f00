package org.ranok.geometry;

import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/** A point of the plane, or the vector to it. */
public record Point(double x, double y) {
  /** A smaller square may have lost digits to underflow. */
  private static final double MIN_SQUARE = 1e-290;

  /** A larger one may have overflowed. */
  private static final double MAX_SQUARE = 1e290;

  /** Of the rectangle: a place is shown to this precision. */
  private static final double SHOWN_FRACTION = 1e-6;

  /** The unit vector at this angle, exact at right angles. */
  public static Point atDegrees(double degrees) {
    Point unit = new Point(1, 0).turned(Math.toRadians(degrees % 360));
    return degrees % 90 == 0 ? new Point(Math.rint(unit.x), Math.rint(unit.y)) : unit;
  }

  public static Point centreOf(Rect rect) {
    return new Point(rect.centreX(), rect.centreY());
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that is this fraction of the way to the other. */
  public Point towards(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** Turned a quarter anticlockwise. */
  public Point left() {
    return new Point(-y, x);
  }

  /** Turned anticlockwise by an angle. */
  public Point turned(double angle) {
    return times(Math.cos(angle)).plus(left().times(Math.sin(angle)));
  }

  /** Of length 1, unless it is zero. */
  public Point unit() {
    double length = length();
    return length == 0 ? this : new Point(x / length, y / length);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** From −π to π, positive anticlockwise. */
  public double angleTo(Point other) {
    return Math.atan2(cross(other), dot(other));
  }

  public double length() {
    double square = x * x + y * y;
    return square > MIN_SQUARE && square < MAX_SQUARE ? Math.sqrt(square) : Math.hypot(x, y);
  }

  public double distanceTo(Point other) {
    return minus(other).length();
  }

  /** In brackets, rounded to a millionth of the rectangle. */
  public String formatWithin(Rect rect) {
    return "("
        + Numbers.toWithin(x, SHOWN_FRACTION * rect.width())
        + ", "
        + Numbers.toWithin(y, SHOWN_FRACTION * rect.height())
        + ")";
  }

  /** From coordinates that run from 0 to 1 across the rectangle. */
  public Point mappedTo(Rect rect) {
    return new Point(rect.x0() + x * rect.width(), rect.y0() + y * rect.height());
  }

  /** The nearest point of the rectangle. */
  public Point keptIn(Rect rect) {
    return new Point(
        Math.max(rect.x0(), Math.min(rect.x1(), x)), Math.max(rect.y0(), Math.min(rect.y1(), y)));
  }

  public double distanceToSegment(Point a, Point b) {
    return Math.sqrt(Segments.squaredDistance(x, y, a.x, a.y, b.x, b.y));
  }
}
