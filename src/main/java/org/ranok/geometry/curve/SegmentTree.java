package org.ranok.geometry.curve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Extent;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Segments;
import org.ranok.support.math.Rect;

/**
 * The spatial index of a curve: a binary tree over runs of consecutive segments. A run is bounded
 * by its box and by a capsule about its chord. The capsule's width falls with the square of the
 * run's length, so on a smooth curve a search stays logarithmic even where many segments are almost
 * equally near, which boxes alone, and so the usual R-trees, do not manage.
 */
final class SegmentTree {
  /** A lower bound is reduced by this fraction, so that it still holds after rounding. */
  private static final double BOUND_ROUNDING = 1e-14;

  private static final int LEAF_SIZE = 4;

  /** These hold the points of all parts, with nearby parts kept close together in the list. */
  final double[] x;

  final double[] y;

  /** Segment i runs from point i to point i + 1, unless point i ends a part. */
  private final boolean[] endsPart;

  private final boolean[] onRing;

  /** The first and last points of a ring are each other's twins. Any other point is its own. */
  private final int[] twin;

  private final Node root;

  /** A run of segments, which lies within the box and within the radius of its chord. */
  private record Node(
      int first,
      int end,
      Rect box,
      double radius,
      boolean unbroken,
      @Nullable Node before,
      @Nullable Node after) {}

  /** The best segment found so far. Starting from a neighbouring point's makes a search short. */
  static final class Nearest {
    int segment;
    double squaredDistance;
    private double distance;

    double distance() {
      return distance;
    }
  }

  SegmentTree(Curve curve) {
    int count = curve.pointCount();
    x = new double[count];
    y = new double[count];
    endsPart = new boolean[count];
    onRing = new boolean[count];
    twin = new int[count];
    Arrays.setAll(twin, i -> i);
    int used = 0;
    for (Polyline part : curve.inSpatialOrder()) {
      int first = used;
      for (int i = 0; i < part.size(); i++, used++) {
        x[used] = part.x(i);
        y[used] = part.y(i);
        onRing[used] = part.isClosed();
      }
      endsPart[used - 1] = true;
      if (part.isClosed()) {
        twin[first] = used - 1;
        twin[used - 1] = first;
      }
    }
    root = build(0, count - 1);
  }

  Point point(int index) {
    return new Point(x[index], y[index]);
  }

  boolean isOnRing(int segment) {
    return onRing[segment];
  }

  /** Returns the segment that follows in the same part, or -1. */
  int next(int segment) {
    int start = endsPart[segment + 1] ? twin[segment + 1] : segment + 1;
    return endsPart[start] ? -1 : start;
  }

  /** Returns the segment that comes before in the same part, or -1. */
  int previous(int segment) {
    boolean startsPart = segment == 0 || endsPart[segment - 1];
    return !startsPart ? segment - 1 : onRing[segment] ? twin[segment] - 1 : -1;
  }

  /** Finds the nearest segment. The first wins a tie, so the starting guess does not matter. */
  void find(double px, double py, Nearest nearest) {
    nearest.squaredDistance = squaredDistance(px, py, nearest.segment, nearest.segment + 1);
    nearest.distance = Math.sqrt(nearest.squaredDistance);
    if (Double.isFinite(nearest.distance)) {
      search(root, px, py, nearest);
    }
  }

  /** Tells whether some segment begins or ends on another that runs in the opposite direction. */
  boolean doublesBack(double margin) {
    for (int i = 0; i + 1 < x.length; i++) {
      Point way = along(i);
      Visitor isNotOpposite =
          other -> way.dot(along(other)) >= 0 || Math.abs(way.unit().cross(along(other))) > margin;
      if (!endsPart[i]
          && !(visitWithin(point(i), margin, isNotOpposite)
              && visitWithin(point(i + 1), margin, isNotOpposite))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first segment that is as near to p as the given one, to within the margin. */
  int firstAsNearAs(int segment, Point p, double margin) {
    int[] first = {segment};
    double distance = Math.sqrt(squaredDistance(p.x(), p.y(), segment, segment + 1));
    visitWithin(
        p,
        distance * (1 + BOUND_ROUNDING) + margin,
        index -> {
          first[0] = index;
          return false;
        });
    return first[0];
  }

  /** Receives the segments near a point. */
  interface Visitor {
    /** Returns false to end the search. */
    boolean segment(int index);

    /** Returns true if it takes the run of segments within this box as a whole. */
    default boolean run(Rect box) {
      return false;
    }
  }

  /** Visits each segment within a distance, in order. Returns false if the visitor stopped. */
  boolean visitWithin(Point centre, double distance, Visitor visitor) {
    return visit(root, centre, distance, visitor);
  }

  private boolean visit(Node node, Point centre, double distance, Visitor visitor) {
    if (minDistance(node, centre.x(), centre.y()) > distance) {
      return true;
    }
    if (node.before != null && node.after != null) {
      return visitor.run(node.box)
          || (visit(node.before, centre, distance, visitor)
              && visit(node.after, centre, distance, visitor));
    }
    for (int i = node.first; i < node.end; i++) {
      if (!endsPart[i]
          && squaredDistance(centre.x(), centre.y(), i, i + 1) <= distance * distance
          && !visitor.segment(i)) {
        return false;
      }
    }
    return true;
  }

  Line line(int segment) {
    return new Line(point(segment), along(segment));
  }

  Point along(int segment) {
    return point(segment + 1).minus(point(segment));
  }

  /** Returns the other segment at this corner of a segment, or -1. */
  int neighbour(int segment, int corner) {
    return corner < 0 ? -1 : corner == segment ? previous(segment) : next(segment);
  }

  /** Returns whether p is on the left of the curve, given its nearest segment. */
  boolean isLeft(Point p, int segment) {
    int corner = nearestCorner(p, segment);
    int neighbour = neighbour(segment, corner);
    // At a sharp corner the two segments can disagree, and the sum of their directions is right.
    Point direction =
        neighbour < 0 ? along(segment) : along(segment).unit().plus(along(neighbour).unit());
    return direction.cross(p.minus(point(corner < 0 ? segment : corner))) >= 0;
  }

  /** Returns the end of the segment that is nearest to p, or -1 if an inner point is nearer. */
  int nearestCorner(Point p, int segment) {
    if (p.minus(point(segment)).dot(along(segment)) <= 0) {
      return segment;
    }
    return p.minus(point(segment + 1)).dot(along(segment)) >= 0 ? segment + 1 : -1;
  }

  /** Returns whether a ray to the right crosses the rings an odd number of times. */
  boolean isInsideRings(double px, double py) {
    return crossesOddly(root, px, py);
  }

  private void search(Node node, double px, double py, Nearest nearest) {
    if (node.before == null || node.after == null) {
      for (int i = node.first; i < node.end; i++) {
        double squared = endsPart[i] ? Double.POSITIVE_INFINITY : squaredDistance(px, py, i, i + 1);
        if (squared < nearest.squaredDistance
            || (squared == nearest.squaredDistance && i < nearest.segment)) {
          nearest.segment = i;
          nearest.squaredDistance = squared;
          nearest.distance = Math.sqrt(squared);
        }
      }
      return;
    }
    double toBefore = minDistance(node.before, px, py);
    double toAfter = minDistance(node.after, px, py);
    if (Math.min(toBefore, toAfter) <= nearest.distance) {
      search(toBefore <= toAfter ? node.before : node.after, px, py, nearest);
    }
    if (Math.max(toBefore, toAfter) <= nearest.distance) {
      search(toBefore <= toAfter ? node.after : node.before, px, py, nearest);
    }
  }

  private double minDistance(Node node, double px, double py) {
    Rect box = node.box;
    double dx = px < box.x0() ? box.x0() - px : px > box.x1() ? px - box.x1() : 0;
    double dy = py < box.y0() ? box.y0() - py : py > box.y1() ? py - box.y1() : 0;
    double toBox = Math.sqrt(dx * dx + dy * dy);
    double toChord = Math.sqrt(squaredDistance(px, py, node.first, node.end));
    double least = toBox > toChord - node.radius ? toBox : toChord - node.radius;
    return least - BOUND_ROUNDING * (toChord + box.width() + box.height());
  }

  private boolean crossesOddly(Node node, double px, double py) {
    if (py < node.box.y0() || py >= node.box.y1() || px > node.box.x1()) {
      return false;
    }
    if (node.unbroken && px < node.box.x0()) {
      return onRing[node.first] && (y[node.first] > py) != (y[node.end] > py);
    }
    if (node.before != null && node.after != null) {
      return crossesOddly(node.before, px, py) ^ crossesOddly(node.after, px, py);
    }
    boolean odd = false;
    for (int i = node.first; i < node.end; i++) {
      if (onRing[i] && !endsPart[i] && (y[i] > py) != (y[i + 1] > py)) {
        double leftward = (x[i] - px) * (y[i + 1] - py) - (y[i] - py) * (x[i + 1] - px);
        odd ^= (leftward > 0) == (y[i + 1] > y[i]);
      }
    }
    return odd;
  }

  private double squaredDistance(double px, double py, int from, int to) {
    return Segments.squaredDistance(px, py, x[from], y[from], x[to], y[to]);
  }

  private Node build(int first, int end) {
    Extent extent = new Extent();
    double squaredRadius = 0;
    boolean unbroken = true;
    for (int i = first; i <= end; i++) {
      extent.add(x[i], y[i]);
      squaredRadius = Math.max(squaredRadius, squaredDistance(x[i], y[i], first, end));
      unbroken &= i == end || !endsPart[i];
    }
    boolean leaf = end - first <= LEAF_SIZE;
    int middle = (first + end) >>> 1;
    return new Node(
        first,
        end,
        extent.rect(),
        Math.sqrt(squaredRadius),
        unbroken,
        leaf ? null : build(first, middle),
        leaf ? null : build(middle, end));
  }
}
