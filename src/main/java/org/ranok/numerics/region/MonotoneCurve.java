package org.ranok.numerics.region;

import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.LevelSet;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * A level set whose function only rises, or only falls, across a cell, so that it is the graph of a
 * height over the base axis. Outside the cell the height is extrapolated linearly. Each thread
 * needs its own.
 */
final class MonotoneCurve {
  /** This many steps let even plain bisection reach the resolution. */
  private static final int MAX_STEPS = 100;

  /** Bounds on the function's slope across the base, made positive, and on the height's slope. */
  record Slopes(Bounds across, Bounds ofHeight) {}

  private final LevelSet curve;
  private final PointEvaluator function;
  private final int base;
  private final double sense;
  private final double bottom;
  private final double top;
  private final double precision;

  /** These bounds hold over the whole cell. */
  final Slopes slopes;

  MonotoneCurve(SignChangeFinder.Found found, Rect cell, int base, Frame frame) {
    curve = found.curve();
    function = new PointEvaluator(curve.tape());
    this.base = base;
    sense = Math.signum(found.enclosure().slope(1 - base).middle());
    bottom = cell.from(1 - base);
    top = cell.to(1 - base);
    precision = frame.resolution(1 - base) / 8;
    slopes = slopesOf(found.enclosure());
  }

  /** Returns the bounds over a part of the cell, narrowed by those known for a wider part. */
  Slopes slopesOver(Rect box, Slopes wider, EnclosureEvaluator enclosures) {
    Slopes own = slopesOf(enclosures.over(curve.tape(), box));
    own.across.narrow(wider.across.lo, wider.across.hi);
    own.ofHeight.narrow(wider.ofHeight.lo, wider.ofHeight.hi);
    return own;
  }

  private Slopes slopesOf(Enclosure enclosure) {
    Slopes found = new Slopes(new Bounds(), new Bounds());
    found.across.copy(enclosure.slope(1 - base));
    found.ofHeight.setQuotient(enclosure.slope(base), found.across);
    found.ofHeight.scale(-1, 0);
    found.across.scale(sense, 0);
    return found;
  }

  /**
   * Returns the height by the secant method, given slopes that hold {@code near} the curve. The
   * guess and the slopes are good, so two or three values usually suffice. {@link
   * org.ranok.support.math.RootFinder} would spend two on its bracket alone.
   */
  double heightAt(double along, double guess, Slopes near) {
    double lo = Double.NEGATIVE_INFINITY;
    double hi = Double.POSITIVE_INFINITY;
    double height = Math.max(bottom, Math.min(top, guess));
    double excess = excess(along, height);
    double slope = near.across.middle();
    double slopeError = Math.min(1, near.across.width() / near.across.lo);
    for (int count = 0; count < MAX_STEPS && Math.abs(excess) > 0; count++) {
      if (height == (excess > 0 ? bottom : top)) {
        return height - excess / slopes.across.hi;
      }
      if (excess > 0) {
        hi = height;
      } else {
        lo = height;
      }
      double next = Math.max(bottom, Math.min(top, height - excess / slope));
      boolean isClose =
          count > 0
              && Math.abs(excess / slope) * slopeError <= precision
              && next > bottom
              && next < top;
      if (isClose || next == height || hi - lo <= precision) {
        return next;
      }
      if (next <= lo || next >= hi) {
        next = lo + (hi - lo) / 2;
      }
      double nextExcess = excess(along, next);
      slope =
          Math.max(
              near.across.lo, Math.min(near.across.hi, (nextExcess - excess) / (next - height)));
      height = next;
      excess = nextExcess;
    }
    return height;
  }

  private double excess(double along, double height) {
    return sense
        * ((base == 0 ? function.valueAt(along, height) : function.valueAt(height, along))
            - curve.level());
  }
}
