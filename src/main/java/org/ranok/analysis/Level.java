package org.ranok.analysis;

import java.util.ArrayList;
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
  private static final double LONGEST_TIP = 40;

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
    double scale = atHigh - atLow;
    double t0 = 0;
    double t1 = 1;
    double g0 = atHigh;
    double g1 = atLow;
    for (int step = 0; step < MOST_STEPS && t1 - t0 > 1e-14; step++) {
      double guess = t0 + (t1 - t0) * g0 / (g0 - g1);
      // A guess at an end is moved a hair inside, where it tells a zero from the foot of a jump.
      double hair = 1e-9 * (t1 - t0);
      double t =
          step % 3 == 2 || Double.isNaN(guess)
              ? (t0 + t1) / 2
              : Math.max(t0 + hair, Math.min(t1 - hair, guess));
      double g = excess(high.towards(low, t));
      if (g != 0 && Math.abs(g) <= 1e-13 * scale) {
        return crossing(high, low, t, true);
      }
      t0 = isHigh(g) ? t : t0;
      g0 = isHigh(g) ? g : g0;
      t1 = isHigh(g) ? t1 : t;
      g1 = isHigh(g) ? g1 : g;
    }
    return crossing(high, low, Math.abs(g1) < g0 ? t1 : t0, g0 - g1 <= 1e-3 * scale);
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

  /**
   * Follows the line on from a loose end, forwards or backwards, until it ends; at most 3 cells.
   */
  List<Point> extension(Crossing end, int direction) {
    List<Point> points = new ArrayList<>();
    Crossing at = end;
    double step = cell / 2;
    for (double gone = 0; step > 1e-9 * cell && gone < 3 * cell && points.size() < MOST_STEPS; ) {
      Point ahead = at.point().plus(at.tangent().times(direction * step));
      Point aside = at.tangent().left().times(step / 2);
      Crossing next = across(ahead.plus(aside), ahead.minus(aside));
      if (next == null || !next.isTrue()) {
        step /= 2;
      } else {
        gone += step;
        at = next;
        points.add(next.point());
      }
    }
    return points;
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
    List<Point> reaches = new ArrayList<>();
    if (run > 0 && toMeeting.dot(outward) > 0 && toMeeting.length() < LONGEST_TIP * cell) {
      reaches.addAll(List.of(toMeeting.times(1.001), toMeeting.times(1.5), toMeeting.times(3)));
    }
    reaches.addAll(List.of(outward.times(0.1), outward.times(0.6), outward.times(1.5)));
    for (Point reach : reaches) {
      Point far = middle.plus(reach).keptIn(rect);
      double atFar = excess(far);
      if (isHigh(atFar) != isHigh(atMiddle)) {
        return isHigh(atMiddle)
            ? between(middle, atMiddle, far, atFar)
            : between(far, atFar, middle, atMiddle);
      }
    }
    return null;
  }

  private @Nullable Crossing across(Point high, Point low) {
    if (!rect.contains(high.x(), high.y()) || !rect.contains(low.x(), low.y())) {
      return null;
    }
    double atHigh = excess(high);
    double atLow = excess(low);
    return isHigh(atHigh) && atLow < 0 ? between(high, atHigh, low, atLow) : null;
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
