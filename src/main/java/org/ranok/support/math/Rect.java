package org.ranok.support.math;

import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A rectangle with x0 ≤ x1 and y0 ≤ y1. */
public record Rect(double x0, double y0, double x1, double y1) {
  /** Takes two opposite corners in either order, and refuses a rectangle that has no area. */
  public static Rect ofCorners(double xa, double ya, double xb, double yb) {
    Rect rect = new Rect(Math.min(xa, xb), Math.min(ya, yb), Math.max(xa, xb), Math.max(ya, yb));
    if (!Double.isFinite(rect.width()) || !Double.isFinite(rect.height())) {
      throw new InputException(Message.of("math.rect.too-large"));
    }
    if (rect.width() == 0 || rect.height() == 0) {
      throw new InputException(
          rect.width() == 0 ? Message.of("math.rect.no-width") : Message.of("math.rect.no-height"));
    }
    return rect;
  }

  public double width() {
    return x1 - x0;
  }

  public double height() {
    return y1 - y0;
  }

  public double centreX() {
    return x0 + width() / 2;
  }

  public double centreY() {
    return y0 + height() / 2;
  }

  public double diagonal() {
    return Math.hypot(width(), height());
  }

  /** Returns the least x for axis 0, and the least y for axis 1. */
  public double from(int axis) {
    return axis == 0 ? x0 : y0;
  }

  public double to(int axis) {
    return axis == 0 ? x1 : y1;
  }

  public double side(int axis) {
    return to(axis) - from(axis);
  }

  /** Returns a copy that has another range along one axis. */
  public Rect with(int axis, double from, double to) {
    return axis == 0 ? new Rect(from, y0, to, y1) : new Rect(x0, from, x1, to);
  }

  /** Returns the lower left, lower right, upper left or upper right quarter, for 0 to 3. */
  public Rect quarter(int which) {
    return new Rect(
        which % 2 == 0 ? x0 : centreX(),
        which < 2 ? y0 : centreY(),
        which % 2 == 0 ? centreX() : x1,
        which < 2 ? centreY() : y1);
  }

  /** Returns the greatest absolute value of the coordinate along an axis. */
  public double reach(int axis) {
    return Math.max(Math.abs(from(axis)), Math.abs(to(axis)));
  }

  public boolean contains(Rect other) {
    return contains(other.x0, other.y0) && contains(other.x1, other.y1);
  }

  public Rect including(Rect other) {
    return new Rect(
        Math.min(x0, other.x0),
        Math.min(y0, other.y0),
        Math.max(x1, other.x1),
        Math.max(y1, other.y1));
  }

  public boolean meets(Rect other) {
    return other.x0 <= x1 && x0 <= other.x1 && other.y0 <= y1 && y0 <= other.y1;
  }

  /** The edges count as inside. */
  public boolean contains(double x, double y) {
    return x >= x0 && x <= x1 && y >= y0 && y <= y1;
  }

  /** Returns x0, y0, x1 and y1, in that order. */
  public double[] corners() {
    return new double[] {x0, y0, x1, y1};
  }
}
