package org.ranok.graphics.solid;

import org.ranok.geometry.Vector;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A parallel view. Angles are in degrees, and with z up the azimuth is anticlockwise from x. */
public record Camera(double azimuth, double elevation, Up upright, double zoom) {
  public static final Camera DEFAULT = new Camera(-55, 28);
  private static final double MIN_ZOOM = 0.25;
  private static final int MAX_ZOOM = 32;

  /** The axis that stands upright in the picture. */
  public enum Up {
    X,
    Y,
    Z
  }

  public Camera(double azimuth, double elevation) {
    this(azimuth, elevation, Up.Z, 1);
  }

  public Camera from(double otherAzimuth, double otherElevation) {
    return new Camera(otherAzimuth, otherElevation, upright, zoom);
  }

  public Camera with(Up other) {
    return new Camera(azimuth, elevation, other, zoom);
  }

  /** Returns the camera with another zoom. At a zoom of 1 the body just fits the picture. */
  public Camera zoomed(double factor) {
    if (!(factor >= MIN_ZOOM && factor <= MAX_ZOOM)) {
      throw new InputException(Message.of("solid.camera.zoom-out-of-range", MIN_ZOOM, MAX_ZOOM));
    }
    return new Camera(azimuth, elevation, upright, factor);
  }

  Vector towardsViewer() {
    return direction(azimuth, elevation);
  }

  Vector right() {
    return direction(azimuth + 90, 0);
  }

  Vector up() {
    return direction(azimuth, elevation + 90);
  }

  /** Converts angles to a vector. Another upright axis turns the body, and never mirrors it. */
  private Vector direction(double azimuth, double elevation) {
    double around = Math.toRadians(azimuth % 360);
    double above = Math.toRadians(elevation % 360);
    double along = Math.cos(around) * Math.cos(above);
    double across = Math.sin(around) * Math.cos(above);
    double up = Math.sin(above);
    return switch (upright) {
      case X -> new Vector(up, across, -along);
      case Y -> new Vector(along, up, -across);
      case Z -> new Vector(along, across, up);
    };
  }
}
