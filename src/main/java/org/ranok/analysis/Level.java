package org.ranok.analysis;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ranok.base.Rect;
import org.ranok.geometry.Point;
import org.ranok.voxel.Grid;

/** One level of a function: finds where the function passes it, and follows the line between. */
final class Level {
  private static final Point NO_TANGENT = new Point(0, 0);
  private static final int MOST_STEPS = 150;
  private static final int MOST_SPLITS = 24;

  /** In cells: how far a sharp tip is followed beyond the last cell that saw it. */
  private static final double LONGEST_TIP = 2000;

  private final BiFunction<Point, Boolean, double[]> function;
  private final double level;
  private final boolean ofRegion;
  private final Rect rect;
  private final double cell;
  private final double tolerance;

  /**
   * With {@code ofRegion}, the line is the whole boundary of the region above the level, poles and
   * jumps included, and is followed closely enough for its area.
   */
  Level(BiFunction<Point, Boolean, double[]> function, double level, boolean ofRegion, Grid grid) {
    this.function = function;
    this.level = level;
    this.ofRegion = ofRegion;
    rect = grid.rect();
    cell = Math.max(grid.dx(), grid.dy());
    tolerance = Math.min(grid.dx(), grid.dy()) * (ofRegion ? 1e-4 : 2e-3);
  }

  /** The value less the level, which is NaN where undefined. */
  double excess(Point point) {
    return function.apply(point, false)[0] - level;
  }

  boolean isHigh(double excess) {
    return ofRegion ? excess > 0 : excess >= 0;
  }

  /** Between a high point and one that is not, by false position with bisection as a safeguard. */
  Crossing between(Point high, double atHigh, Point low, double atLow) {
    // The smaller end sets the scale, as the other may lie beside a pole.
    double scale = Math.min(atHigh, -atLow);
    double t0 = 0;
    double t1 = 1;
    double g0 = atHigh;
    double g1 = atLow;
    for (int step = 0; step < MOST_STEPS && t1 - t0 > 1e-14; step++) {
      // The second of every three guesses suits a function that leaves zero like a square, as a
      // FLOB does.
      double share =
          step % 3 == 0 ? g0 / (g0 - g1) : Math.sqrt(g0) / (Math.sqrt(g0) + Math.sqrt(-g1));
      double guess = t0 + (t1 - t0) * share;
      // A guess at an end is moved a hair inside, where it tells a zero from the foot of a jump.
      double hair = 1e-9 * (t1 - t0);
      double t =
          step % 3 == 2 || Double.isNaN(guess)
              ? (t0 + t1) / 2
              : Math.max(t0 + hair, Math.min(t1 - hair, guess));
      double g = excess(high.towards(low, t));
      if (g != 0 && Math.abs(g) <= 1e-11 * scale) {
        return crossing(high, low, t, true);
      }
      t0 = isHigh(g) ? t : t0;
      g0 = isHigh(g) ? g : g0;
      t1 = isHigh(g) ? t1 : t;
      g1 = isHigh(g) ? g1 : g;
    }
    // Across a zero the gap closes with the bracket; across a jump it stays, and at a pole it
    // grows.
    double wider =
        Math.abs(excess(high.towards(low, t0 - 1e-7)))
            + Math.abs(excess(high.towards(low, t1 + 1e-7)));
    boolean closes =
        g0 - g1 < 0.5 * wider || g0 - g1 <= 1e-9 * (Double.isNaN(wider) ? atHigh - atLow : scale);
    return crossing(high, low, Math.abs(g1) < g0 ? t1 : t0, closes);
  }

  /** Adds the points that the line passes between two crossings, without those two. */
  void refine(Crossing from, Crossing to, int splits, List<Point> out) {
    Point chord = to.point().minus(from.point());
    double length = chord.length();
    boolean straight = follows(from.tangent(), chord) && follows(to.tangent(), chord);
    if (straight || length <= tolerance || splits == MOST_SPLITS) {
      return;
    }
    Crossing found = beside(from, to);
    if (found != null
        && (found.isTrue() || ofRegion)
        && found.point().distanceToSegment(from.point(), to.point()) > tolerance / 4) {
      refine(from, found, splits + 1, out);
      out.add(found.point());
      refine(found, to, splits + 1, out);
    }
  }

  /** The line's point a step further on, or back for a negative one; null if it bends or breaks. */
  @Nullable Crossing onward(Crossing from, double step) {
    Crossing next =
        near(from.point().plus(from.tangent().times(step)), from.tangent(), Math.abs(step));
    if (next == null) {
      return null;
    }
    Crossing halfway =
        near(from.point().towards(next.point(), 0.5), from.tangent(), Math.abs(step));
    return halfway != null
            && halfway.point().distanceToSegment(from.point(), next.point())
                < Math.min(tolerance, Math.abs(step) / 10)
        ? next
        : null;
  }

  private boolean follows(Point tangent, Point chord) {
    return tangent.dot(chord) > 0 && Math.abs(tangent.cross(chord)) < 4 * tolerance;
  }

  /** A crossing off the chord's middle: towards where the tangents meet, which finds a corner. */
  private @Nullable Crossing beside(Crossing from, Crossing to) {
    Point chord = to.point().minus(from.point());
    Point middle = from.point().towards(to.point(), 0.5);
    double atMiddle = excess(middle);
    Point outward = chord.left().times(isHigh(atMiddle) ? -1 : 1);
    double run = chord.cross(to.tangent()) / from.tangent().cross(to.tangent());
    Point toMeeting = from.point().plus(from.tangent().times(run)).minus(middle);
    boolean meets =
        run > 0 && toMeeting.dot(outward) > 0 && toMeeting.length() < LONGEST_TIP * cell;
    Crossing found =
        meets ? firstAlong(middle, atMiddle, toMeeting, chord.length() / toMeeting.length()) : null;
    if (found != null && isSameLine(found.point(), middle, atMiddle, chord)) {
      return found;
    }
    found = firstAlong(middle, atMiddle, outward, 0.1);
    return found != null && isSameLine(found.point(), middle, atMiddle, chord) ? found : null;
  }

  /** A point far off the chord belongs to its line only at the end of a narrow tip. */
  private boolean isSameLine(Point found, Point middle, double atMiddle, Point chord) {
    Point halfway = middle.towards(found, 0.5);
    return found.distanceTo(middle) < 0.8 * chord.length()
        || (isHigh(excess(halfway.plus(chord.times(0.6)))) != isHigh(atMiddle)
            && isHigh(excess(halfway.minus(chord.times(0.6)))) != isHigh(atMiddle));
  }

  /**
   * The first crossing on the way, in growing steps from a share of it to a little beyond its end.
   */
  private @Nullable Crossing firstAlong(Point start, double atStart, Point way, double firstShare) {
    for (double share = Math.min(firstShare, 1);
        share < 4;
        share = share < 1 ? Math.min(1.5 * share, 1) : 1.3 * share) {
      Point far = start.plus(way.times(share)).keptIn(rect);
      double atFar = excess(far);
      if (isHigh(atFar) != isHigh(atStart)) {
        return isHigh(atStart)
            ? between(start, atStart, far, atFar)
            : between(far, atFar, start, atStart);
      }
      // Where two lobes touch, the way goes from one into the other with no change of sign.
      if (share == 1 && Math.abs(atFar) < 1e-4 * Math.abs(atStart)) {
        return new Crossing(far, true, NO_TANGENT);
      }
    }
    return null;
  }

  /**
   * A true crossing to one side of a point. Beside an undefined region only a short reach will do.
   */
  private @Nullable Crossing near(Point point, Point tangent, double step) {
    for (double reach = step / 2;
        reach > 1e-6 * step && rect.contains(point.x(), point.y());
        reach /= 8) {
      Point high = point.plus(tangent.left().times(reach));
      Point low = point.minus(tangent.left().times(reach));
      double atHigh = excess(high);
      double atLow = excess(low);
      if (!Double.isNaN(atHigh + atLow)) {
        Crossing found = isHigh(atHigh) && atLow < 0 ? between(high, atHigh, low, atLow) : null;
        return found != null && found.isTrue() ? found : null;
      }
    }
    return null;
  }

  private Crossing crossing(Point high, Point low, double t, boolean isTrue) {
    // Right on a FLOB's segment the slope vanishes, so it is taken a little way off.
    double[] found = function.apply(high.towards(low, t + (t < 0.5 ? 1e-6 : -1e-6)), true);
    Point tangent = new Point(found[2], -found[1]).unit();
    return new Crossing(
        high.towards(low, t),
        isTrue,
        isTrue && Double.isFinite(tangent.length()) ? tangent : NO_TANGENT);
  }
}
