package org.ranok.numerics.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Cancelled;

/** Links a region's arcs into rings. Rings may touch at a point, but none touches itself. */
final class Rings {
  /** A ring that is shorter than this many resolutions is only rounding. */
  private static final double MIN_LENGTH = 16;

  /** A ring may be a fragment if more than this fraction of it lies in unresolved cells. */
  private static final double UNRESOLVED_FRACTION = 0.1;

  private final Frame frame;
  private final double finestSize;
  private final Map<Point, List<Arc>> unusedByStart = new HashMap<>();
  private final List<List<Arc>> rings = new ArrayList<>();

  private Rings(Frame frame, double finestSize) {
    this.frame = frame;
    this.finestSize = finestSize;
  }

  /** {@code finestSize} is the relative side of an unresolved cell. */
  static List<List<Arc>> of(List<Arc> arcs, Frame frame, double finestSize) {
    Rings linked = new Rings(frame, finestSize);
    for (Arc arc : arcs) {
      linked.unusedByStart.computeIfAbsent(arc.start(), start -> new ArrayList<>(1)).add(arc);
    }
    for (Arc arc : arcs) {
      while (linked.unusedByStart.containsKey(arc.start())) {
        linked.trace(arc.start());
      }
    }
    return linked.rings;
  }

  /** As many arcs leave each point as reach it, so the way can only end where it began. */
  private void trace(Point start) {
    Cancelled.check();
    List<Arc> path = new ArrayList<>();
    Map<Point, Integer> forks = new HashMap<>();
    Arc last = null;
    Point at = start;
    do {
      List<Arc> choices = requireNonNull(unusedByStart.get(at));
      if (path.isEmpty() || choices.size() > 1) {
        forks.put(at, path.size());
      }
      last = choices.remove(last == null ? 0 : leftmost(last, choices));
      if (choices.isEmpty()) {
        unusedByStart.remove(at);
      }
      path.add(last);
      at = last.end();
      Integer fork = forks.get(at);
      if (fork != null) {
        List<Arc> ring = path.subList(fork, path.size());
        ring.forEach(arc -> forks.remove(arc.start()));
        if (!isNoise(ring)) {
          rings.add(List.copyOf(ring));
        }
        ring.clear();
      }
    } while (!path.isEmpty());
  }

  /** Turning left keeps to one part of the region where two parts touch. */
  private int leftmost(Arc arriving, List<Arc> choices) {
    int best = 0;
    for (int k = 1; k < choices.size(); k++) {
      if (turn(arriving, choices.get(k)) > turn(arriving, choices.get(best))) {
        best = k;
      }
    }
    return best;
  }

  private double turn(Arc arriving, Arc leaving) {
    Point in = frame.relative(arriving.end().minus(arriving.point(arriving.size() - 2)));
    Point out = frame.relative(leaving.point(1).minus(leaving.start()));
    return in.angleTo(out);
  }

  /** A tip that is thinner than its unresolved cells leaves tiny rings around some corners. */
  private boolean isNoise(List<Arc> ring) {
    Point origin = ring.get(0).start();
    double twiceArea = 0;
    double length = 0;
    double unresolvedLength = 0;
    for (Arc arc : ring) {
      for (int i = 1; i < arc.size(); i++) {
        Point from = frame.relative(arc.point(i - 1).minus(origin));
        Point to = frame.relative(arc.point(i).minus(origin));
        twiceArea += from.cross(to);
        length += from.distanceTo(to);
        unresolvedLength += arc.kind() == Arc.Kind.CHORD ? from.distanceTo(to) : 0;
      }
    }
    double trueLength = ring.stream().mapToDouble(Arc::length).sum();
    return trueLength < MIN_LENGTH * Math.min(frame.resolution(0), frame.resolution(1))
        || (unresolvedLength > UNRESOLVED_FRACTION * length
            && Math.abs(twiceArea) < length * finestSize);
  }
}
