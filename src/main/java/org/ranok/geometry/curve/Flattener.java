package org.ranok.geometry.curve;

import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;

/** Approximates a path by chords, halving each chord until the path stays near it. */
final class Flattener {
  /** Primes and uneven probes keep a periodic path from hiding between samples. */
  private static final int SIZE_SAMPLES = 509;

  private static final int FIRST_STEPS = 23;
  private static final double[] PROBES = {0.137, 0.311, 0.5, 0.703, 0.881};
  private static final int MAX_HALVINGS = 24;

  private final ParametricPath path;
  private final double tolerance;
  private final Polyline.Builder builder = new Polyline.Builder();

  Flattener(ParametricPath path, double from, double to) {
    this.path = path;
    Rect box = Curves.inSteps(path, from, to, SIZE_SAMPLES).box();
    tolerance = Curves.FLATNESS * Math.max(box.width(), box.height());
    double t = from;
    Point start = path.at(from);
    builder.add(start.x(), start.y());
    for (int i = 1; i <= FIRST_STEPS; i++) {
      double next = i == FIRST_STEPS ? to : from + (to - from) * i / FIRST_STEPS;
      Point end = path.at(next);
      follow(t, start, next, end, 0);
      t = next;
      start = end;
    }
  }

  Polyline polyline() {
    return builder.build();
  }

  private void follow(double t0, Point start, double t1, Point end, int halvings) {
    if (halvings == MAX_HALVINGS || staysNear(t0, start, t1, end)) {
      Edge arc = Edge.through(start, path.at((t0 + t1) / 2), end);
      builder.add(end.x(), end.y(), arc.sag() <= tolerance ? arc.bulge() : 0);
      Curve.checkPointCount(builder.size());
    } else {
      double half = (t0 + t1) / 2;
      Point middle = path.at(half);
      follow(t0, start, half, middle, halvings + 1);
      follow(half, middle, t1, end, halvings + 1);
    }
  }

  private boolean staysNear(double t0, Point start, double t1, Point end) {
    for (double probe : PROBES) {
      Point point = path.at(t0 + (t1 - t0) * probe);
      // Comparing points of equal parameter also catches a path that overshoots and turns back.
      if (point.distanceToSegment(start, end) > tolerance
          || point.distanceTo(start.towards(end, probe)) > 4 * tolerance) {
        return false;
      }
    }
    return true;
  }
}
