package org.ranok.support.math;

/**
 * Bounds on a function and on its slopes, over a box. The slopes hold every difference quotient
 * along their axis, so they are wide at a kink and unbounded at a jump or a gap.
 */
public final class Enclosure {
  public final Bounds value = new Bounds();
  public final Bounds slopeX = new Bounds();
  public final Bounds slopeY = new Bounds();

  /** It stays 0 over a box of the plane. */
  public final Bounds slopeZ = new Bounds();

  /** By x for axis 0, by y for 1, and by z for 2. */
  public Bounds slope(int axis) {
    return axis == 0 ? slopeX : axis == 1 ? slopeY : slopeZ;
  }

  /** Whether the function is surely defined and continuous. */
  public boolean isContinuous() {
    return value.isFinite() && slopeX.isBounded() && slopeY.isBounded() && slopeZ.isBounded();
  }

  /** Those by x and y. */
  public void setSlopesUnknown() {
    setSlopesWithin(Double.POSITIVE_INFINITY);
  }

  /** Those by x and y. */
  public void setSlopesWithin(double size) {
    slopeX.set(-size, size);
    slopeY.set(-size, size);
  }

  /**
   * Makes the value and the slopes by x and y empty, ready to {@linkplain Bounds#include include}
   * the parts of a box.
   */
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
