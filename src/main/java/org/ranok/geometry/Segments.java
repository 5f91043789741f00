package org.ranok.geometry;

/** Measures the distance from a point to a segment without allocating, for inner loops. */
public final class Segments {
  private Segments() {}

  /** The segment from a to b may be a single point. */
  public static double squaredDistance(
      double x, double y, double ax, double ay, double bx, double by) {
    double alongX = bx - ax;
    double alongY = by - ay;
    double fromAx = x - ax;
    double fromAy = y - ay;
    if (fromAx * alongX + fromAy * alongY <= 0) {
      return fromAx * fromAx + fromAy * fromAy;
    }
    double fromBx = x - bx;
    double fromBy = y - by;
    if (fromBx * alongX + fromBy * alongY >= 0) {
      return fromBx * fromBx + fromBy * fromBy;
    }
    double cross = alongX * fromAy - alongY * fromAx;
    return cross * cross / (alongX * alongX + alongY * alongY);
  }
}
