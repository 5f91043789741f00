package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/**
 * A convex polygon around one segment, with every vertex at the distance from it: its two offset
 * sides, the arc of the corner at its end, and whole half-circles at the ends of an open line.
 * Elsewhere a single tip stands for the half-circle, which the neighbours cover.
 */
final class SegmentBuffer {
  /** A turn below this fraction of a step is ignored, since rounding could reorder its points. */
  private static final double MIN_TURN = 1e-3;

  private final double distance;
  private final double stepAngle;
  private final List<Point> points = new ArrayList<>();

  /** This marks the first point of each edge that is a true offset and may be on the outline. */
  private final BitSet outer = new BitSet();

  SegmentBuffer(Polyline line, int segment, double distance, double stepAngle) {
    this.distance = distance;
    this.stepAngle = stepAngle;
    Point start = line.point(segment);
    Point end = line.point(segment + 1);
    Point ahead = end.minus(start).unit();
    Point left = ahead.left();
    Point right = left.times(-1);
    add(start, right, /* startsOuterEdge= */ true);
    if (segment + 2 == line.size() && !line.isClosed()) {
      arc(end, right, Math.PI);
    } else {
      Point next = line.point(segment + 2 == line.size() ? 1 : segment + 2).minus(end).unit();
      corner(end, ahead, next);
    }
    add(end, left, /* startsOuterEdge= */ true);
    if (segment == 0 && !line.isClosed()) {
      arc(start, left, Math.PI);
    } else {
      add(start, left, /* startsOuterEdge= */ false);
      add(start, ahead.times(-1), /* startsOuterEdge= */ false);
    }
    points.add(points.get(0));
  }

  Polyline polygon() {
    return Polyline.through(points);
  }

  boolean anyOuterEdge(BiPredicate<Point, Point> test) {
    return outer.stream().anyMatch(i -> test.test(points.get(i), points.get(i + 1)));
  }

  /** Adds the points around a corner, from the right normal to just before the left one. */
  private void corner(Point at, Point ahead, Point next) {
    Point right = ahead.left().times(-1);
    double turn = ahead.angleTo(next);
    double size = Math.abs(turn);
    double minTurn = MIN_TURN * stepAngle;
    if (size > Math.PI - minTurn) {
      arc(at, right, Math.PI);
      return;
    }
    boolean hasTip = size < Math.PI / 2 - minTurn;
    if (turn > minTurn) {
      arc(at, right, size);
      add(at, next.left().times(-1), /* startsOuterEdge= */ false);
    } else {
      add(at, right, /* startsOuterEdge= */ false);
    }
    if (hasTip) {
      add(at, ahead, /* startsOuterEdge= */ false);
    }
    if (turn < -minTurn) {
      arc(at, next.left(), size);
    }
  }

  /** Adds an anticlockwise arc that starts in a direction, without its last point. */
  private void arc(Point centre, Point from, double angle) {
    int steps = (int) Math.ceil(angle / stepAngle);
    for (int k = 0; k < steps; k++) {
      double turned = angle * k / steps;
      add(centre, k == 0 ? from : from.turned(turned), /* startsOuterEdge= */ true);
    }
  }

  private void add(Point centre, Point direction, boolean startsOuterEdge) {
    outer.set(points.size(), startsOuterEdge);
    points.add(centre.plus(direction.times(distance)));
  }
}
