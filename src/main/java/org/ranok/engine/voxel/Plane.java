package org.ranok.engine.voxel;

/** The plane that approximates the surface z = f(x, y) at one point. */
public record Plane(double x, double y, double value, double slopeX, double slopeY) {
  public boolean isDefined() {
    return Double.isFinite(value);
  }

  /** Returns the unit vector n of the plane n1·x + n2·y + n3·z + n4 = 0, or NaNs if undefined. */
  public double[] localFunction() {
    if (!isDefined()) {
      return new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    }
    // Scaling first keeps huge slopes from overflowing.
    double scale =
        Math.max(Math.max(1, Math.abs(value)), Math.max(Math.abs(slopeX), Math.abs(slopeY)));
    double n1 = -slopeX / scale;
    double n2 = -slopeY / scale;
    double n3 = 1 / scale;
    double n4 = -n1 * x - n2 * y - value / scale;
    double length = Math.hypot(Math.hypot(n1, n2), Math.hypot(n3, n4));
    return new double[] {n1 / length + 0.0, n2 / length + 0.0, n3 / length, n4 / length + 0.0};
  }
}
