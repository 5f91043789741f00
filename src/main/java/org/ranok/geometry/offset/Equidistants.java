package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
 * The lines at one distance from a whole curve.
 *
 * <p>They are the outline of all points within that distance, which JTS finds as the union of one
 * convex {@link SegmentBuffer} for each segment. JTS's own buffer is not used: it cuts shallow
 * corners by more than 0.1% of the distance. Buffers that cannot reach the outline are left out,
 * which keeps a jagged coast cheap; the false rings that this uncovers are nearer than the
 * distance, and are dropped. Each edge is then kept or not by the side on which it lies. The round
 * ends of an open line belong to neither side, and come only with both.
 */
public final class Equidistants {
  /** The fractions of the tolerance spent on simplifying the source, and on the chords of arcs. */
  private static final double SIMPLIFYING = 0.2;

  private static final double SAGGING = 0.4;

  /** That spent on the chords of the source's own arcs. */
  private static final double REFINING = 0.1;

  /** That spent on arcs which are fitted to a free-form stretch. */
  private static final double FITTING = 0.4;

  /**
   * A chord of an arc lies one sag within the distance. An edge deeper than this is on a false
   * ring.
   */
  private static final double FALSE_RING_SAGS = 1.2;

  /**
   * An edge is left out only if it is deeper still, so that the ring which this uncovers is seen as
   * false.
   */
  private static final double HIDDEN_SAGS = 1.5;

  /**
   * As fractions of the distance: a finer tolerance needs too many chords, and a coarser one gives
   * too few.
   */
  private static final double MIN_TOLERANCE = 1e-7;

  private static final double MAX_TOLERANCE = 0.05;

  /** Relative: what the union's intersections can keep of the coordinates. */
  private static final double COORDINATE_PRECISION = 1e-13;

  /** Distances are computed from fourth powers, which must not overflow. */
  private static final double MAX_DISTANCE = 1e50;

  private final Curve source;
  private final double distance;
  private final double sag;
  private final DistanceField field;
  private final Function<Point, DistanceField.Foot> feet;

  /**
   * Where a line doubles back on itself two segments are equally near, and this finds the later.
   */
  private final Function<Point, DistanceField.Foot> feetBackwards;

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

  /** Every point of the result is within the tolerance of the distance. There may be no lines. */
  public static List<Polyline> of(Curve curve, double distance, Side side, double tolerance) {
    checkSide(curve, side);
    checkPrecision(curve, distance, tolerance);
    double spendable = Math.min(tolerance, MAX_TOLERANCE * distance);
    Curve simple =
        new Curve(
            curve.parts().stream()
                .map(
                    part ->
                        Jts.simplified(part.refined(REFINING * spendable), SIMPLIFYING * spendable))
                .toList());
    return new Equidistants(simple, distance, SAGGING * spendable, side).lines(side);
  }

  /** The same lines, each as few segments and circular arcs. */
  public static List<Polyline> withArcs(Curve curve, double distance, Side side, double tolerance) {
    checkSide(curve, side);
    checkPrecision(curve, distance, tolerance);
    double spendable = Math.min(tolerance, MAX_TOLERANCE * distance);
    Carriers carriers = new Carriers(curve, distance, REFINING * spendable);
    return new Equidistants(carriers.chords(), distance, SIMPLIFYING * spendable, side)
        .lines(side).stream()
            .map(line -> TrueArcs.of(line, carriers, FITTING * spendable))
            .toList();
  }

  static void checkSide(Curve curve, Side side) {
    long open = curve.parts().stream().filter(part -> !part.isClosed()).count();
    if (open > 0 && (side == Side.INSIDE || side == Side.OUTSIDE)) {
      int first =
          IntStream.range(0, curve.parts().size())
              .filter(i -> !curve.parts().get(i).isClosed())
              .findFirst()
              .orElseThrow();
      throw new InputException(
          side == Side.INSIDE
              ? Message.of("geometry.equidistants.no-inside", first + 1)
              : Message.of("geometry.equidistants.no-outside", first + 1));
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
              "geometry.equidistants.distance-cannot-kept-within",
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

  /** Whether the edge lies so deep within the distance that other buffers surely cover it. */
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

  /** What lies near one segment is convex, so it holds an edge if it holds the ends. */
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
