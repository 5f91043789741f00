package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Jts;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Finds equidistants, also called offset curves: the lines at one distance from a whole curve.
 *
 * <p>They are the outline of all points within that distance, which JTS finds as the union of one
 * convex {@link SegmentBuffer} for each segment. JTS's own buffer is not used, because it cuts
 * shallow corners by more than 0.1% of the distance. Buffers that cannot reach the outline are left
 * out, which keeps a jagged coast cheap. The false rings that this uncovers are nearer than the
 * distance, and are dropped. Each edge is then kept if it lies on the wanted side. The round ends
 * of an open line belong to neither side, and appear only when both are wanted.
 */
public final class Equidistants {
  /** These fractions of the tolerance go to simplifying the source, and to the result's chords. */
  private static final double SIMPLIFYING = 0.2;

  private static final double SAGGING = 0.4;

  /** This fraction goes to cutting the source's own arcs into chords. */
  private static final double REFINING = 0.1;

  /** This fraction goes to fitting arcs to a free-form stretch. */
  private static final double FITTING = 0.4;

  /**
   * The sag is the greatest distance of a chord from its arc. An edge that is nearer to the source
   * than the distance by more than this number of sags is on a false ring.
   */
  private static final double FALSE_RING_SAGS = 1.2;

  /** An edge is left out only at this greater depth, so the ring it uncovers is seen as false. */
  private static final double HIDDEN_SAGS = 1.5;

  /** A tolerance below this fraction of the distance needs too many chords. */
  private static final double MIN_TOLERANCE = 1e-7;

  /** A tolerance above this fraction of the distance gives too few chords. */
  private static final double MAX_TOLERANCE = 0.05;

  /** The union's intersections are accurate to this fraction of the coordinates. */
  private static final double COORDINATE_PRECISION = 1e-13;

  /** Distances are computed from fourth powers, which must not overflow. */
  private static final double MAX_DISTANCE = 1e50;

  private final Curve source;
  private final double distance;
  private final double sag;
  private final DistanceField field;
  private final Function<Point, DistanceField.Foot> feet;

  /** Where a line doubles back, two segments are equally near. This search finds the later. */
  private final Function<Point, DistanceField.Foot> feetBackwards;

  /** This segment is tried first, because it often hides the next edge too. */
  private DistanceField.Foot blocker;

  private Equidistants(Curve source, double distance, double sag, Side side) {
    this.source = source;
    this.distance = distance;
    this.sag = sag;
    field = new DistanceField(source);
    feet = field.feet();
    boolean hasDirection = side == Side.LEFT || side == Side.RIGHT;
    feetBackwards =
        hasDirection
            ? new DistanceField(new Curve(source.parts().stream().map(Polyline::reversed).toList()))
                .feet()
            : feet;
    blocker = feet.apply(source.parts().get(0).point(0));
  }

  /** Returns the lines, if any. Each of their points is within the tolerance of the distance. */
  public static List<Polyline> of(Curve curve, double distance, Side side, double tolerance) {
    checkSide(curve, side);
    checkPrecision(curve, distance, tolerance);
    double budget = Math.min(tolerance, MAX_TOLERANCE * distance);
    List<Polyline> parts = new ArrayList<>();
    for (Polyline part : curve.parts()) {
      parts.add(Jts.simplified(part.refined(REFINING * budget), SIMPLIFYING * budget));
    }
    return new Equidistants(new Curve(parts), distance, SAGGING * budget, side).lines(side);
  }

  /** Returns the same lines as {@link #of}, each made of a few segments and circular arcs. */
  public static List<Polyline> withArcs(Curve curve, double distance, Side side, double tolerance) {
    checkSide(curve, side);
    checkPrecision(curve, distance, tolerance);
    double budget = Math.min(tolerance, MAX_TOLERANCE * distance);
    Carriers carriers = new Carriers(curve, distance, REFINING * budget);
    return new Equidistants(carriers.chords(), distance, SIMPLIFYING * budget, side)
        .lines(side).stream().map(line -> TrueArcs.of(line, carriers, FITTING * budget)).toList();
  }

  static void checkSide(Curve curve, Side side) {
    if (side != Side.INSIDE && side != Side.OUTSIDE) {
      return;
    }
    for (int i = 0; i < curve.parts().size(); i++) {
      if (!curve.parts().get(i).isClosed()) {
        throw new InputException(
            side == Side.INSIDE
                ? Message.of("geometry.equidistants.no-inside", i + 1)
                : Message.of("geometry.equidistants.no-outside", i + 1));
      }
    }
  }

  private static void checkPrecision(Curve curve, double distance, double tolerance) {
    Rect box = curve.box();
    double reach = Math.max(box.reach(0), box.reach(1));
    if (tolerance < MIN_TOLERANCE * distance
        || tolerance < COORDINATE_PRECISION * reach
        || distance > MAX_DISTANCE) {
      throw new InputException(
          Message.of(
              "geometry.equidistants.beyond-precision",
              Numbers.rounded(distance, 6),
              Numbers.rounded(tolerance, 3)));
    }
  }

  private List<Polyline> lines(Side side) {
    double stepAngle = 2 * Math.acos(1 - sag / distance);
    List<Polyline> buffers = new ArrayList<>();
    for (Polyline part : source.parts()) {
      for (int segment = 0; segment + 1 < part.size(); segment++) {
        Cancelled.check();
        SegmentBuffer buffer = new SegmentBuffer(part, segment, distance, stepAngle);
        if (buffer.anyOuterEdge((a, b) -> !isHidden(a, b))) {
          buffers.add(buffer.polygon());
        }
      }
    }
    List<Polyline> lines = new ArrayList<>();
    for (Polyline ring : Jts.unionOutline(buffers)) {
      lines.addAll(
          runsOnSide(
              (side == Side.LEFT || side == Side.INSIDE ? ring : ring.reversed()).points(), side));
    }
    return lines;
  }

  /** Returns whether the edge lies so near the source that other buffers surely cover it. */
  private boolean isHidden(Point a, Point b) {
    double deep = distance - HIDDEN_SAGS * sag;
    if (!isCoveredByBlocker(a, b, deep)) {
      Point middle = a.towards(b, 0.5);
      blocker = feet.apply(middle);
      if (!isCoveredByBlocker(a, b, deep)) {
        return blocker.distance() < deep
            && a.distanceTo(b) > sag
            && isHidden(a, middle)
            && isHidden(middle, b);
      }
    }
    return true;
  }

  /** The points near one segment form a convex set, which holds an edge if it holds its ends. */
  private boolean isCoveredByBlocker(Point a, Point b, double deep) {
    return a.distanceToSegment(blocker.from(), blocker.to()) < deep
        && b.distanceToSegment(blocker.from(), blocker.to()) < deep;
  }

  private List<Polyline> runsOnSide(List<Point> ring, Side side) {
    int edges = ring.size() - 1;
    BitSet kept = new BitSet(edges);
    for (int i = 0; i < edges; i++) {
      Point middle = ring.get(i).towards(ring.get(i + 1), 0.5);
      DistanceField.Foot foot = feet.apply(middle);
      if (foot.distance() < distance - FALSE_RING_SAGS * sag) {
        return List.of();
      }
      kept.set(i, isOnSide(middle, foot, side));
    }
    // Beginning at a gap keeps in one piece the run that passes the ring's first point.
    int start = kept.nextClearBit(0) % edges;
    List<Polyline> runs = new ArrayList<>();
    List<Point> run = new ArrayList<>();
    for (int k = 0; k <= edges; k++) {
      int i = (start + k) % edges;
      run.add(ring.get(i));
      if (k == edges || !kept.get(i)) {
        runs.add(Polyline.through(run));
        run.clear();
      }
    }
    runs.removeIf(line -> line.length() < sag);
    return runs;
  }

  private static boolean isAlongside(DistanceField.Foot foot, boolean onLeft) {
    return !foot.beyondEnd() && foot.isLeft() == onLeft;
  }

  private boolean isOnSide(Point point, DistanceField.Foot foot, Side side) {
    return switch (side) {
      case BOTH -> true;
      case LEFT, RIGHT ->
          isAlongside(foot, side == Side.LEFT)
              || isAlongside(feetBackwards.apply(point), side == Side.RIGHT);
      case INSIDE, OUTSIDE -> field.isInsideRings(point) == (side == Side.INSIDE);
    };
  }
}
