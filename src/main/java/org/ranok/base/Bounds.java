package org.ranok.base;

/**
 * What a function can be over a box: between {@code lo} and {@code hi}, either of which may be
 * infinite, or, if {@code gaps} is set, not a number. It is mutable because interval evaluation
 * fills millions of them a second.
 */
public final class Bounds {
  public double lo;
  public double hi;
  public boolean gaps;

  /** Sets the ends and leaves {@code gaps}. An end that is NaN is unknown, so it is infinite. */
  public void set(double low, double high) {
    lo = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
    hi = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
  }

  /** Sets the ends from two values in either order. */
  public void span(double one, double other) {
    set(Math.min(one, other), Math.max(one, other));
  }

  /** Any value, or none. */
  public void setUnknown() {
    set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    gaps = true;
  }

  /** Not a number anywhere. */
  public void setEmpty() {
    set(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    gaps = true;
  }

  /** Moves both ends outwards by a share of their size and a fixed amount, to cover rounding. */
  public void widen(double relative, double absolute) {
    if (!isEmpty()) {
      set(lo - Math.abs(lo) * relative - absolute, hi + Math.abs(hi) * relative + absolute);
    }
  }

  public boolean isEmpty() {
    return lo > hi;
  }

  public boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  /** Whether every value that is a number has at most this size. */
  public boolean within(double size) {
    return lo >= -size && hi <= size;
  }

  public boolean isBounded() {
    return within(Double.MAX_VALUE);
  }

  /** The least absolute value. */
  public double leastSize() {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  /** The greatest absolute value. */
  public double greatestSize() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }
}
