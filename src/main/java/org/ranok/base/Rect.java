package org.ranok.base;

/** A rectangle with x0 ≤ x1 and y0 ≤ y1. */
public record Rect(double x0, double y0, double x1, double y1) {
  /** From two opposite corners in either order; refuses one that has no area. */
  public static Rect ofCorners(double xa, double ya, double xb, double yb) {
    Rect rect = new Rect(Math.min(xa, xb), Math.min(ya, yb), Math.max(xa, xb), Math.max(ya, yb));
    if (!Double.isFinite(rect.width()) || !Double.isFinite(rect.height())) {
      throw new InputException("the rectangle is too large to measure");
    }
    if (rect.width() == 0 || rect.height() == 0) {
      throw new InputException(
          "the rectangle has no "
              + (rect.width() == 0 ? "width" : "height")
              + "; give two opposite corners in the order x0, y0, x1, y1");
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

  public boolean contains(Rect other) {
    return contains(other.x0, other.y0) && contains(other.x1, other.y1);
  }

  public boolean meets(Rect other) {
    return other.x0 <= x1 && x0 <= other.x1 && other.y0 <= y1 && y0 <= other.y1;
  }

  /** The edges count as inside. */
  public boolean contains(double x, double y) {
    return x >= x0 && x <= x1 && y >= y0 && y <= y1;
  }
}
