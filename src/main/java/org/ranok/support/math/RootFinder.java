package org.ranok.support.math;

/**
 * Narrows a bracket around the place where a function passes from one side of a boundary to the
 * other. The caller evaluates the function and says on which side each value lies, so the boundary
 * may be a root, a jump or the edge of the function's domain.
 *
 * <pre>{@code
 * RootFinder search = new RootFinder(0, f(0), 1, f(1), 1e-12);
 * while (!search.isDone()) {
 *   double value = f(search.next());
 *   search.accept(value, value < 0); // f(0) is negative
 * }
 * }</pre>
 *
 * <p>The first step is false position. The others follow Chandrupatla's method, which uses inverse
 * quadratic interpolation where the last three values look smooth, and bisection elsewhere.
 */
public final class RootFinder {
  /** A search takes at most this many steps more than bisection would. */
  static final int MAX_INTERPOLATIONS = 16;

  private final double tolerance;
  private double start;
  private double atStart;
  private double end;
  private double atEnd;
  private double next;
  private int interpolations;

  /** Takes the ends, with {@code start < end}, and their values. NaN stands for no value. */
  public RootFinder(double start, double atStart, double end, double atEnd, double tolerance) {
    this.start = start;
    this.atStart = atStart;
    this.end = end;
    this.atEnd = atEnd;
    this.tolerance = tolerance;
    aimAt(atStart / (atStart - atEnd));
  }

  /** Tells whether the bracket is within the tolerance, or has no double left inside it. */
  public boolean isDone() {
    return end - start <= tolerance || end <= Math.nextUp(start);
  }

  /** Returns the place whose value is needed next, which lies strictly inside the bracket. */
  public double next() {
    return next;
  }

  public double start() {
    return start;
  }

  public double end() {
    return end;
  }

  /** Takes the value at {@link #next}, which replaces the end that is on the same side. */
  public void accept(double value, boolean isOnSideOfStart) {
    if (isOnSideOfStart) {
      double fraction = interpolate(next, value, end, atEnd, start, atStart);
      start = next;
      atStart = value;
      aimAt(fraction);
    } else {
      double fraction = interpolate(next, value, start, atStart, end, atEnd);
      end = next;
      atEnd = value;
      aimAt(1 - fraction);
    }
  }

  /**
   * Estimates the root as a fraction of the way from the new end a to the other end b, where c is
   * the end that a replaces. Returns NaN unless the inverse parabola is monotone between b and c.
   */
  private static double interpolate(double a, double fa, double b, double fb, double c, double fc) {
    double place = (a - b) / (c - b);
    double rise = (fa - fb) / (fc - fb);
    if (!(rise * rise < place && (1 - rise) * (1 - rise) < 1 - place)) {
      return Double.NaN;
    }
    return fa / (fb - fa) * (fc / (fb - fc))
        + (c - a) / (b - a) * (fa / (fc - fa)) * (fb / (fc - fb));
  }

  private void aimAt(double fraction) {
    next = (start + end) / 2;
    if (fraction >= 0 && fraction <= 1 && interpolations++ < MAX_INTERPOLATIONS) {
      // A step of half the tolerance passes a root that is almost reached, and closes the bracket.
      double least = Math.max(start + tolerance / 2, Math.nextUp(start));
      double greatest = Math.min(end - tolerance / 2, Math.nextDown(end));
      next = Math.max(least, Math.min(greatest, start + fraction * (end - start)));
    }
  }
}
