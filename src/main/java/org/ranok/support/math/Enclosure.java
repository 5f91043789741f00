package org.ranok.support.math;

/**
 * Bounds on a function and on its slopes over a box. The bounds of a slope hold every difference
 * quotient along its axis, so they are wide at a kink and unbounded at a jump or a gap.
 */
public final class Enclosure {
  public final Bounds value = new Bounds();
  public final Bounds slopeX = new Bounds();
  public final Bounds slopeY = new Bounds();

  /** This slope stays 0 for a box in the plane. */
  public final Bounds slopeZ = new Bounds();

  /** Returns the slope along x for axis 0, along y for 1, and along z for 2. */
  public Bounds slope(int axis) {
    return axis == 0 ? slopeX : axis == 1 ? slopeY : slopeZ;
  }

  /** Returns whether the function is certain to be defined and continuous. */
  public boolean isContinuous() {
    return value.isFinite() && slopeX.isBounded() && slopeY.isBounded() && slopeZ.isBounded();
  }

  /** Makes the slopes along x and y unbounded. */
  public void setSlopesUnknown() {
    setSlopesWithin(Double.POSITIVE_INFINITY);
  }

  /** Bounds the slopes along x and y by −size and size. */
  public void setSlopesWithin(double size) {
    slopeX.set(-size, size);
    slopeY.set(-size, size);
  }

  /** Empties the value and the x and y slopes, ready for calls of {@link Bounds#include}. */
  public void clear() {
    value.set(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    value.mayBeUndefined = false;
    slopeX.copy(value);
    slopeY.copy(value);
  }

  public Enclosure copy() {
    Enclosure copy = new Enclosure();
    copy.value.copy(value);
    copy.slopeX.copy(slopeX);
    copy.slopeY.copy(slopeY);
    copy.slopeZ.copy(slopeZ);
    return copy;
  }
}
