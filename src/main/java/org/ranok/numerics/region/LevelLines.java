package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.region.ArcClassifier.Label;
import org.ranok.numerics.region.ArcClassifier.Labelled;
import org.ranok.support.text.Message;

/**
 * The parts of a region's boundary on which its function has the level, each with the region on its
 * left. A jump is no line of its own, but a line that meets one follows it, so that none stops
 * short.
 *
 * @param followsJump whether a line does so
 * @param followsDomain whether a line runs along the edge of the function's domain
 * @param objection the warning of the audit, if that disagrees
 */
public record LevelLines(
    List<Polyline> lines,
    boolean followsJump,
    boolean followsDomain,
    Optional<Doubt> doubt,
    Optional<Message> objection) {
  /** A run of chords that is shorter than this many finest cells is not a line of its own. */
  private static final int STRAY = 4;

  static LevelLines of(
      List<List<Arc>> rings,
      ArcClassifier classifier,
      Subdivision subdivision,
      boolean withDomainEdges,
      Optional<Doubt> doubt) {
    List<Polyline> lines = new ArrayList<>();
    boolean followsJump = false;
    boolean followsDomain = false;
    for (List<Arc> arcs : rings) {
      List<Labelled> ring = classifier.label(arcs, withDomainEdges);
      for (List<Labelled> run : runs(ring)) {
        Polyline line = polyline(run, ring, subdivision.frame);
        // Rounding at a crossing can leave a ring so small that it is simplified to one point.
        if (line.size() > 1 && isLine(run, ring, subdivision)) {
          lines.add(line);
          followsJump |= has(run, Label.JUMP);
          followsDomain |= has(run, Label.DOMAIN_EDGE);
        }
      }
    }
    return new LevelLines(lines, followsJump, followsDomain, doubt, Optional.empty());
  }

  LevelLines with(Optional<Message> warning) {
    return new LevelLines(lines, followsJump, followsDomain, doubt, warning);
  }

  static Region.Drawn drawn(
      List<List<Arc>> rings, ArcClassifier classifier, Subdivision subdivision) {
    Region.Drawn drawn = new Region.Drawn(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (List<Arc> arcs : rings) {
      List<Labelled> ring = classifier.label(arcs, false);
      drawn.rings().add(closed(ring, subdivision.frame));
      for (List<Labelled> run : runs(ring)) {
        Polyline line = polyline(run, ring, subdivision.frame);
        if (isLine(run, ring, subdivision)) {
          drawn.lines().add(line);
          drawn.outline().add(line);
        } else if (run.size() == ring.size()
            || lengthOf(run.stream(), subdivision) > STRAY * subdivision.finestSize()) {
          drawn.outline().add(line);
        }
      }
    }
    return drawn;
  }

  /** Splits a ring at the arcs where lines end, and leaves those arcs out. */
  private static List<List<Labelled>> runs(List<Labelled> ring) {
    if (!has(ring, Label.END)) {
      return List.of(ring);
    }
    Collections.rotate(ring, -ring.stream().map(Labelled::label).toList().indexOf(Label.END));
    List<List<Labelled>> runs = new ArrayList<>();
    for (int first = 1, end = 1; end <= ring.size(); end++) {
      if (end == ring.size() || ring.get(end).label() == Label.END) {
        if (end > first) {
          runs.add(ring.subList(first, end));
        }
        first = end + 1;
      }
    }
    return runs;
  }

  private static Polyline polyline(List<Labelled> run, List<Labelled> ring, Frame frame) {
    return run.size() == ring.size() ? closed(ring, frame) : simplified(points(run), frame);
  }

  private static boolean has(List<Labelled> arcs, Label label) {
    return arcs.stream().anyMatch(each -> each.label() == label);
  }

  /** A few chords where a line meets a jump or a pole are not a line of their own. */
  private static boolean isLine(List<Labelled> run, List<Labelled> ring, Subdivision subdivision) {
    if (run.size() == ring.size()) {
      return ring.stream().anyMatch(Labelled::makesLine);
    }
    return lengthOf(run.stream().filter(Labelled::makesLine), subdivision)
        > (run.stream().anyMatch(each -> each.arc().kind() == Arc.Kind.CHORD)
            ? STRAY * subdivision.finestSize()
            : 0);
  }

  private static double lengthOf(Stream<Labelled> arcs, Subdivision subdivision) {
    return arcs.mapToDouble(each -> subdivision.frame.relative(each.arc().chord()).length()).sum();
  }

  private static List<Point> points(List<Labelled> arcs) {
    List<Point> points = new ArrayList<>(List.of(arcs.get(0).arc().start()));
    for (Labelled each : arcs) {
      for (int i = 1; i < each.arc().size(); i++) {
        points.add(each.arc().point(i));
      }
    }
    return points;
  }

  /** Starts the ring at the point farthest from its first, which is never inside an edge. */
  private static Polyline closed(List<Labelled> ring, Frame frame) {
    List<Point> points = points(ring);
    Point any = points.remove(points.size() - 1);
    Point farthest =
        Collections.max(
            points, Comparator.comparingDouble(point -> frame.relative(point.minus(any)).length()));
    Collections.rotate(points, -points.indexOf(farthest));
    points.add(farthest);
    return simplified(points, frame);
  }

  /** Drops the inner points of straight edges, and the spikes that rounding leaves. */
  private static Polyline simplified(List<Point> points, Frame frame) {
    List<Point> kept = new ArrayList<>();
    for (Point next : points) {
      for (int last = kept.size() - 1;
          last > 0 && isSpike(kept.get(last - 1), kept.get(last), next, frame);
          last--) {
        kept.remove(last);
      }
      int last = kept.size() - 1;
      if (last > 0 && isOnSegment(kept.get(last), kept.get(last - 1), next, frame)) {
        kept.remove(last);
      }
      kept.add(next);
    }
    return Polyline.through(kept);
  }

  private static boolean isSpike(Point before, Point tip, Point after, Frame frame) {
    return isOnSegment(before, tip, after, frame) || isOnSegment(after, before, tip, frame);
  }

  private static boolean isOnSegment(Point point, Point from, Point to, Frame frame) {
    return frame
            .relative(point.minus(from))
            .distanceToSegment(new Point(0, 0), frame.relative(to.minus(from)))
        <= frame.relativeResolution() / 2;
  }
}
