package org.ranok.support.math;

/**
 * An interval that holds all values of a function over a box. Either end may be infinite. If {@code
 * mayBeUndefined} is set, the function may also be NaN. The class is mutable because interval
 * evaluation fills millions of intervals a second.
 */
public final class Bounds {
  public double lo;
  public double hi;
  public boolean mayBeUndefined;

  /** Sets the ends, but not {@code mayBeUndefined}. An end that is NaN becomes infinite. */
  public void set(double low, double high) {
    lo = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
    hi = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
  }

  /** Sets the ends from two values in either order. */
  public void span(double one, double other) {
    set(Math.min(one, other), Math.max(one, other));
  }

  public static Bounds of(double lo, double hi) {
    Bounds bounds = new Bounds();
    bounds.set(lo, hi);
    return bounds;
  }

  public void copy(Bounds other) {
    lo = other.lo;
    hi = other.hi;
    mayBeUndefined = other.mayBeUndefined;
  }

  /** Grows to hold two more values, in either order. */
  public void include(double one, double other) {
    set(Math.min(lo, Math.min(one, other)), Math.max(hi, Math.max(one, other)));
  }

  /** Intersects this with another interval, unless rounding has made the two disjoint. */
  public void narrow(double low, double high) {
    if (low <= hi && high >= lo) {
      set(Math.max(lo, low), Math.min(hi, high));
    }
  }

  /** Adds a·b. The product is 0 if a factor is exactly 0, even if the other is unbounded. */
  public void addProduct(Bounds a, Bounds b) {
    if (!a.isZero() && !b.isZero()) {
      double p = product(a.lo, b.lo);
      double q = product(a.lo, b.hi);
      double r = product(a.hi, b.lo);
      double s = product(a.hi, b.hi);
      set(lo + min(min(p, q), min(r, s)), hi - min(min(-p, -q), min(-r, -s)));
    }
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  /** This is faster than Math.min, which also handles NaN and the sign of zero. */
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  /** Sets the ends to those of a/b, which are infinite if b may be 0. */
  public void setQuotient(Bounds a, Bounds b) {
    if (b.contains(0)) {
      set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    } else {
      // All four quotients are found first, because this interval may be a or b.
      double p = a.lo / b.lo;
      double q = a.lo / b.hi;
      double r = a.hi / b.lo;
      double s = a.hi / b.hi;
      span(p, q);
      include(r, s);
    }
  }

  /** Sets the ends to those of the cosine a/√(a² + b²), where minB ≤ |b| ≤ maxB. */
  public void setCosine(double aLo, double aHi, double minB, double maxB) {
    set(-cosine(-aLo, aLo < 0 ? minB : maxB), cosine(aHi, aHi > 0 ? minB : maxB));
  }

  private static double cosine(double a, double b) {
    double ratio = b / a;
    return Double.isNaN(ratio) ? 1 : Math.copySign(1 / Math.sqrt(1 + ratio * ratio), a);
  }

  /** Replaces each value v by v·factor + shift. */
  public void scale(double factor, double shift) {
    span(lo * factor + shift, hi * factor + shift);
  }

  /** Records that the function may have any value, or be undefined. */
  public void setUnknown() {
    set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    mayBeUndefined = true;
  }

  /** Records that the function is undefined everywhere in the box. */
  public void setEmpty() {
    set(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    mayBeUndefined = true;
  }

  /** Moves both ends outwards by a fraction of their size and a fixed amount, to cover rounding. */
  public void widen(double relative, double absolute) {
    if (!isEmpty()) {
      set(
          Double.isInfinite(lo) ? lo : lo - Math.abs(lo) * relative - absolute,
          Double.isInfinite(hi) ? hi : hi + Math.abs(hi) * relative + absolute);
    }
  }

  public boolean isEmpty() {
    return lo > hi;
  }

  public boolean isZero() {
    return lo == 0 && hi == 0;
  }

  public boolean isPoint() {
    return lo == hi;
  }

  /** Returns whether the function is defined and finite everywhere in the box. */
  public boolean isFinite() {
    return !mayBeUndefined && isBounded();
  }

  public double width() {
    return hi - lo;
  }

  public double middle() {
    return lo / 2 + hi / 2;
  }

  public boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  /** Returns whether every defined value lies between −size and size. */
  public boolean within(double size) {
    return lo >= -size && hi <= size;
  }

  public boolean isBounded() {
    return within(Double.MAX_VALUE);
  }

  public double minAbs() {
    return lo > 0 ? lo : hi < 0 ? -hi : 0;
  }

  public double maxAbs() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }
}
