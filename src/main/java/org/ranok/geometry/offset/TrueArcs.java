package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;

/**
 * Turns the chords of an equidistant into segments and arcs. Chords on one {@link Carrier} become
 * one piece, which ends exactly where its carrier meets the next. Arcs are fitted to the rest.
 */
final class TrueArcs {
  /** The exact joint of two carriers lies within this number of chords of the approximate one. */
  private static final int JOINT_REACH = 3;

  /** An arc longer than half a turn, allowing for rounding, is written as two. */
  private static final double MAX_SWEEP = Math.PI + 1e-9;

  private final List<Point> points;
  private final List<Carrier> carriers = new ArrayList<>();
  private final boolean isClosed;
  private final double tolerance;
  private final double epsilon;

  private TrueArcs(Polyline line, Carriers source, double tolerance) {
    this.tolerance = tolerance;
    epsilon = source.epsilon;
    isClosed = line.isClosed();
    points = new ArrayList<>(line.points());
    for (int i = 1; i < points.size(); i++) {
      Cancelled.check();
      carriers.add(source.at(points.get(i - 1).towards(points.get(i), 0.5)));
    }
    if (isClosed) {
      int first = IntStream.range(0, carriers.size()).filter(this::changesAt).findFirst().orElse(0);
      points.remove(points.size() - 1);
      Collections.rotate(points, -first);
      Collections.rotate(carriers, -first);
      points.add(points.get(0));
    }
  }

  static Polyline of(Polyline line, Carriers source, double tolerance) {
    return new TrueArcs(line, source, tolerance).line();
  }

  private Polyline line() {
    Polyline.Builder line = new Polyline.Builder();
    Point start = isClosed ? joint(0) : points.get(0);
    Point end = isClosed ? start : points.get(points.size() - 1);
    line.add(start.x(), start.y());
    Point from = start;
    for (int first = 0, last = 1; last < points.size(); last++) {
      boolean isEnd = last == carriers.size();
      if (isEnd || changesAt(last) || !carriers.get(first).isSameAs(carriers.get(last), epsilon)) {
        Point to = isEnd ? end : joint(last);
        List<Point> run = new ArrayList<>(points.subList(first, last + 1));
        run.set(0, from);
        run.set(run.size() - 1, to);
        if (from.distanceTo(to) > epsilon || run.size() > JOINT_REACH || isEnd) {
          add(carriers.get(first), run, line);
          from = to;
        }
        first = last;
      }
    }
    return line.build();
  }

  private boolean changesAt(int point) {
    return !carriers
        .get(Math.floorMod(point - 1, carriers.size()))
        .isSameAs(carriers.get(point), epsilon);
  }

  /** Returns where the carriers around a point meet, or the point itself if that is far away. */
  private Point joint(int index) {
    Point near = points.get(index);
    Carrier after = carriers.get(index);
    if (!changesAt(index) && after instanceof Carrier.Circle circle) {
      return circle.centre().plus(near.minus(circle.centre()).unit().times(circle.radius()));
    }
    return carriers.get(Math.floorMod(index - 1, carriers.size())).meet(after, epsilon).stream()
        .min(Comparator.comparingDouble(near::distanceTo))
        .filter(joint -> joint.distanceTo(near) > epsilon && isBesideChords(joint, index))
        .orElse(near);
  }

  private boolean isBesideChords(Point joint, int index) {
    return IntStream.range(index - JOINT_REACH, index + JOINT_REACH)
        .filter(i -> isClosed || (i >= 0 && i < carriers.size()))
        .map(i -> Math.floorMod(i, carriers.size()))
        .anyMatch(i -> joint.distanceToSegment(points.get(i), points.get(i + 1)) <= 2 * tolerance);
  }

  private void add(Carrier carrier, List<Point> run, Polyline.Builder line) {
    Point end = run.get(run.size() - 1);
    if (carrier instanceof Carrier.Circle circle) {
      double angle = 0;
      for (int i = 1; i < run.size(); i++) {
        Point before = run.get(i - 1).minus(circle.centre());
        Point next = run.get(i).minus(circle.centre());
        angle += before.angleTo(next);
      }
      if (Math.abs(angle) > MAX_SWEEP) {
        angle /= 2;
        Point direction = run.get(0).minus(circle.centre()).unit().turned(angle);
        Point middle = circle.centre().plus(direction.times(circle.radius()));
        line.add(middle.x(), middle.y(), Math.tan(angle / 4));
      }
      line.add(end.x(), end.y(), Math.tan(angle / 4));
    } else if (carrier instanceof Carrier.Straight) {
      line.add(end.x(), end.y());
    } else {
      line.addAll(ArcFit.of(Polyline.through(run), tolerance));
    }
  }
}
