package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.List;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * The boundary of the region within a box: the arcs inside it, and what lies along each of its four
 * sides. When two boxes are joined, the side that they share becomes arcs wherever just one of them
 * is inside. So the arcs always close up, whether or not the two agree.
 */
final class Border {
  /** A stretch of a side, from the end of the one before it. */
  private record Run(double to, Membership membership) {}

  /** This is the kind of the box's curves, which also decides the kind of its walls. */
  private final Arc.Kind kind;

  private Rect box;

  /** Side 2·axis lies at the least value of that coordinate, and the next one at the greatest. */
  private final List<List<Run>> sides = new ArrayList<>(4);

  private final List<Arc> arcs = new ArrayList<>();

  Border(Slab slab, Arc.Kind kind) {
    this.kind = kind;
    int base = slab.base;
    int top = slab.layers.size();
    Point least = Frame.point(base, slab.from, slab.rows.get(0)[0]);
    Point greatest = Frame.point(base, slab.to, slab.rows.get(top)[0]);
    box = new Rect(least.x(), least.y(), greatest.x(), greatest.y());
    for (int side = 0; side < 4; side++) {
      List<Run> runs = new ArrayList<>(top);
      if (side / 2 == base) {
        for (int layer = 0; layer < top; layer++) {
          runs.add(
              new Run(slab.rows.get(layer + 1)[side % 2 * Gauss.LAST], slab.layers.get(layer)));
        }
      } else {
        runs.add(new Run(slab.to, slab.layers.get(side % 2 * (top - 1))));
      }
      sides.add(runs);
    }
    for (int row = 1; row < top; row++) {
      boolean isInsideAbove = slab.layers.get(row) == Membership.INSIDE;
      if (isInsideAbove || slab.layers.get(row - 1) == Membership.INSIDE) {
        double[] xy = new double[2 * Gauss.COUNT];
        for (int node = 0; node < Gauss.COUNT; node++) {
          int at = 2 * (isInsideAbove == (base == 0) ? node : Gauss.LAST - node);
          xy[at + base] = slab.along(node) + 0.0;
          xy[at + 1 - base] = slab.rows.get(row)[node] + 0.0;
        }
        Membership beyond = slab.layers.get(isInsideAbove ? row - 1 : row);
        arcs.add(new Arc(xy, slab.length(slab.rows.get(row)), kind, beyond));
      }
    }
  }

  /** Merges the box that follows this one along an axis. */
  Border join(Border next, int axis) {
    for (int side = 2 * (1 - axis); side < 2 * (1 - axis) + 2; side++) {
      List<Run> runs = sides.get(side);
      if (runs.get(runs.size() - 1).membership == next.sides.get(side).get(0).membership) {
        runs.remove(runs.size() - 1);
      }
    }
    return join(next, axis, Arc.Kind.JOINT);
  }

  /** Merges the cell's next slab. Runs stay apart, as a corner may touch the side between them. */
  Border joinSlab(Border next, int axis) {
    return join(next, axis, kind == Arc.Kind.CHORD ? kind : Arc.Kind.JOINT);
  }

  private Border join(Border next, int axis, Arc.Kind ofJoints) {
    arcs.addAll(next.arcs);
    addJoints(sides.get(2 * axis + 1), next.sides.get(2 * axis), axis, box.to(axis), ofJoints);
    sides.set(2 * axis + 1, next.sides.get(2 * axis + 1));
    for (int side = 2 * (1 - axis); side < 2 * (1 - axis) + 2; side++) {
      sides.get(side).addAll(next.sides.get(side));
    }
    box = box.with(axis, box.from(axis), next.box.to(axis));
    return this;
  }

  /** Works like {@link #joinSlab}, but an arc that continues a recent one only lengthens it. */
  void joinWithoutPoints(Border next, int axis, int lastFew) {
    next.arcs.removeIf(
        arc -> {
          for (int k = arcs.size() - 1; k >= Math.max(0, arcs.size() - lastFew); k--) {
            Arc known = arcs.get(k);
            boolean follows = known.end().equals(arc.start());
            if (known.kind() == arc.kind() && (follows || arc.end().equals(known.start()))) {
              arcs.set(k, follows ? known.followedBy(arc) : arc.followedBy(known));
              return true;
            }
          }
          return false;
        });
    joinSlab(next, axis);
  }

  /** Returns all arcs, including those along the box's own sides. */
  List<Arc> closed() {
    for (int axis = 0; axis < 2; axis++) {
      List<Run> outside = List.of(new Run(box.to(1 - axis), Membership.OUTSIDE));
      addJoints(outside, sides.get(2 * axis), axis, box.from(axis), Arc.Kind.RECTANGLE_EDGE);
      addJoints(sides.get(2 * axis + 1), outside, axis, box.to(axis), Arc.Kind.RECTANGLE_EDGE);
    }
    return arcs;
  }

  /** Adds arcs where just one side is inside, on the line where the axis has the given value. */
  private void addJoints(
      List<Run> before, List<Run> after, int axis, double at, Arc.Kind ofJoints) {
    double from = box.from(1 - axis);
    for (int i = 0, j = 0; i < before.size() && j < after.size(); ) {
      Run one = before.get(i);
      Run other = after.get(j);
      double to = Math.min(one.to, other.to);
      boolean isInsideBefore = one.membership == Membership.INSIDE;
      if (to > from && isInsideBefore != (other.membership == Membership.INSIDE)) {
        boolean forwards = isInsideBefore == (axis == 0);
        arcs.add(
            Arc.straight(
                Frame.point(axis, at, forwards ? from : to),
                Frame.point(axis, at, forwards ? to : from),
                ofJoints,
                isInsideBefore ? other.membership : one.membership));
      }
      from = to;
      i += one.to == to ? 1 : 0;
      j += other.to == to ? 1 : 0;
    }
  }
}
