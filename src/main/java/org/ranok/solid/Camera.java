package org.ranok.solid;

import org.ranok.geometry.Vector;

/**
 * A parallel view with z up, from an azimuth, anticlockwise from x, and an elevation, in degrees.
 */
public record Camera(double azimuth, double elevation) {
  public static final Camera DEFAULT = new Camera(-55, 28);

  Vector towardsViewer() {
    return direction(azimuth, elevation);
  }

  Vector right() {
    return direction(azimuth + 90, 0);
  }

  Vector up() {
    return direction(azimuth, elevation + 90);
  }

  private static Vector direction(double azimuth, double elevation) {
    double around = Math.toRadians(azimuth % 360);
    double above = Math.toRadians(elevation % 360);
    return new Vector(
        Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above));
  }
}
