package org.ranok.geometry;

import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/** A point of the plane, or the vector to it. */
public record Point(double x, double y) {
  /** A squared length outside these limits may have underflowed or overflowed. */
  private static final double MIN_SQUARE = 1e-290;

  private static final double MAX_SQUARE = 1e290;

  /** A point is shown to this fraction of the size of its rectangle. */
  private static final double SHOWN_FRACTION = 1e-6;

  /** Returns the unit vector at this angle. It is exact at multiples of 90°. */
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

  /** Returns the point that is this fraction of the way to the other. */
  public Point towards(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** Returns this vector turned 90° anticlockwise. */
  public Point left() {
    return new Point(-y, x);
  }

  /** Returns this vector turned anticlockwise by an angle in radians. */
  public Point turned(double angle) {
    return times(Math.cos(angle)).plus(left().times(Math.sin(angle)));
  }

  /** Returns this vector scaled to length 1. The zero vector stays as it is. */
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

  /** Returns the anticlockwise angle to the other vector, from −π to π. */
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

  /** Formats the point in brackets, rounded to a millionth of the rectangle's size. */
  public String formatWithin(Rect rect) {
    return "("
        + Numbers.toWithin(x, SHOWN_FRACTION * rect.width())
        + ", "
        + Numbers.toWithin(y, SHOWN_FRACTION * rect.height())
        + ")";
  }

  /** Maps this point from the unit square to the rectangle. */
  public Point mappedTo(Rect rect) {
    return new Point(rect.x0() + x * rect.width(), rect.y0() + y * rect.height());
  }

  /** Returns the nearest point of the rectangle. */
  public Point keptIn(Rect rect) {
    return new Point(
        Math.max(rect.x0(), Math.min(rect.x1(), x)), Math.max(rect.y0(), Math.min(rect.y1(), y)));
  }

  public double distanceToSegment(Point a, Point b) {
    return Math.sqrt(Segments.squaredDistance(x, y, a.x, a.y, b.x, b.y));
  }
}
