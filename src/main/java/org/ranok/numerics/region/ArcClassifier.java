package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;
import org.ranok.support.math.RootFinder;

/**
 * Tells whether an arc of a region's boundary is a zero, a jump or a pole. It compares the size of
 * the function very near the arc with that farther away. Towards a zero the size falls, at a jump
 * it stays, and at a pole it grows.
 */
final class ArcClassifier {
  /** The function is probed at these two distances from an arc, in resolutions. */
  private static final double NEAR = 16;

  private static final double FAR = 64 * NEAR;

  /** Even a ninth root falls by more than this between the two distances. */
  private static final double CHANGE = 0.75;

  /** A break that is shorter than this fraction of the rectangle counts as a point. */
  private static final double POINT_BREAK = 1e-8;

  /** A straight arc as long as the rectangle is probed in this many places. */
  private static final int SAMPLES = 256;

  /** The place where a label changes is found to this fraction of the distance between probes. */
  private static final double CHANGE_TOLERANCE = 1.3e-12;

  /** What the function does across an arc. */
  enum Label {
    /** The function has the level there. */
    LEVEL,
    JUMP,
    /** The function is undefined beyond the arc, and the caller wants a line there. */
    DOMAIN_EDGE,
    /** A line ends here: at a pole, a cut by the rectangle, or an unwanted edge of the domain. */
    END,
    /** The arc is too short to judge, and goes with its neighbours. */
    NEUTRAL
  }

  /** An arc with its label. */
  record Labelled(Arc arc, Label label) {
    boolean makesLine() {
      return label == Label.LEVEL || label == Label.DOMAIN_EDGE;
    }
  }

  private final Frame frame;
  private final Sampler sampler;

  private final Tape signs;
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();

  /** This is set if the function may be discontinuous on the boundary within the rectangle. */
  private final boolean mayBreak;

  private final double maxStep;

  ArcClassifier(Tape tape, Subdivision subdivision) {
    frame = subdivision.frame;
    Rect around = grown(frame.rect);
    signs = new Pruner().forSign(tape, around.x0(), around.x1(), around.y0(), around.y1());
    sampler = new Sampler(signs);
    boolean isResolved = subdivision.unresolved.isEmpty();
    mayBreak = subdivision.rough.mayBreak || !isResolved;
    maxStep =
        Math.max(FAR * frame.relativeResolution(), isResolved ? 0 : 2 * subdivision.finestSize());
  }

  /** Labels the arcs in order. A straight arc is split where its label changes. */
  List<Labelled> label(List<Arc> arcs, boolean followsDomain) {
    Iterator<Label> probed =
        probe(arcs.stream().filter(arc -> mayBreak && !isStraight(arc)).toList()).iterator();
    List<Labelled> labelled = new ArrayList<>();
    for (Arc arc : arcs) {
      Label single = mayBreak && !isStraight(arc) ? probed.next() : Label.LEVEL;
      if (arc.kind() == Arc.Kind.JOINT && relativeLength(arc) < maxStep) {
        labelled.add(new Labelled(arc, Label.NEUTRAL));
      } else if (arc.beyond() == Membership.UNDEFINED) {
        labelled.add(new Labelled(arc, followsDomain ? Label.DOMAIN_EDGE : Label.END));
      } else if (arc.kind() == Arc.Kind.RECTANGLE_EDGE || (mayBreak && isStraight(arc))) {
        labelled.addAll(labelStraight(arc));
      } else {
        labelled.add(new Labelled(arc, single));
      }
    }
    ignorePointBreaks(labelled, Label.END);
    ignorePointBreaks(labelled, Label.DOMAIN_EDGE);
    return labelled;
  }

  /**
   * Next to a single point without a value or a slope, such as the apex of ATAN2, the probes see
   * anything. A break at such a point is therefore not the end of a line.
   */
  private void ignorePointBreaks(List<Labelled> ring, Label kind) {
    int size = ring.size();
    int start = 0;
    while (start < size && ring.get(start).label == kind) {
      start++;
    }
    if (start == size) {
      return;
    }
    List<Integer> run = new ArrayList<>();
    for (int next = start + 1; next <= start + size; next++) {
      if (ring.get(next % size).label == kind) {
        run.add(next % size);
      } else if (!run.isEmpty()) {
        if (isPointBreak(run.stream().map(i -> ring.get(i).arc).toList())) {
          run.forEach(i -> ring.set(i, new Labelled(ring.get(i).arc, Label.NEUTRAL)));
        }
        run.clear();
      }
    }
  }

  private boolean isPointBreak(List<Arc> arcs) {
    return arcs.stream().noneMatch(arc -> arc.kind() == Arc.Kind.RECTANGLE_EDGE)
        && arcs.stream().mapToDouble(Arc::length).sum() < POINT_BREAK * frame.rect.diagonal();
  }

  /** Tells whether an arc is straight, and long enough to need more than one probe. */
  private boolean isStraight(Arc arc) {
    Point along = frame.relative(arc.chord());
    return arc.kind() != Arc.Kind.CHORD
        && along.length() * SAMPLES > 1
        && IntStream.range(1, arc.size() - 1)
            .allMatch(
                i ->
                    Math.abs(along.unit().cross(frame.relative(arc.point(i).minus(arc.start()))))
                        < frame.relativeResolution());
  }

  /** A shape may end exactly on the rectangle's edge, or do so along a part of it. */
  List<Labelled> labelStraight(Arc arc) {
    if (relativeLength(arc) < FAR * frame.relativeResolution()) {
      return List.of(new Labelled(arc, Label.NEUTRAL));
    }
    int count = 2 + (int) (SAMPLES * relativeLength(arc));
    List<Label> found =
        probe(
            IntStream.range(0, count)
                .mapToObj(k -> along(arc, (double) k / count, (k + 1.0) / count))
                .toList());
    List<Labelled> parts = new ArrayList<>();
    double from = 0;
    for (int k = 1; k <= count; k++) {
      if (k == count || found.get(k) != found.get(k - 1)) {
        double to =
            k == count ? 1 : changeBetween(arc, (k - 0.5) / count, (k + 0.5) / count, found.get(k));
        parts.add(new Labelled(along(arc, from, to), found.get(k - 1)));
        from = to;
      }
    }
    return parts;
  }

  private double changeBetween(Arc arc, double first, double last, Label atLast) {
    double half = (last - first) / 2;
    RootFinder search =
        new RootFinder(first, Double.NaN, last, Double.NaN, CHANGE_TOLERANCE * (last - first));
    while (!search.isDone()) {
      Arc piece = along(arc, search.next() - half, search.next() + half);
      search.accept(Double.NaN, probe(List.of(piece)).get(0) != atLast);
    }
    return search.end();
  }

  private static Arc along(Arc arc, double from, double to) {
    return Arc.straight(
        arc.start().towards(arc.end(), from),
        to == 1 ? arc.end() : arc.start().towards(arc.end(), to),
        arc.kind(),
        arc.beyond());
  }

  private double relativeLength(Arc arc) {
    return frame.relative(arc.chord()).length();
  }

  private List<Label> probe(List<Arc> arcs) {
    double[][] points = new double[2][4 * arcs.size()];
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      Point inward =
          frame.absolute(
              frame.relative(arc.chord()).unit().left().times(frame.relativeResolution()));
      for (int k = 0; k < 4; k++) {
        Point probe = pointOn(arc).plus(inward.times((k % 2 == 0 ? 1 : -1) * (k < 2 ? NEAR : FAR)));
        points[0][4 * i + k] = probe.x();
        points[1][4 * i + k] = probe.y();
      }
    }
    double[] values = sampler.at(points, points[0].length)[0];
    return IntStream.range(0, arcs.size())
        .mapToObj(i -> judge(arcs.get(i), Arrays.copyOfRange(values, 4 * i, 4 * i + 4)))
        .toList();
  }

  /** Only the ends of a chord lie on the boundary. */
  private static Point pointOn(Arc arc) {
    if (arc.kind() == Arc.Kind.CHORD) {
      return arc.start();
    }
    return arc.size() > 2 ? arc.point(arc.size() / 2) : arc.start().towards(arc.end(), 0.5);
  }

  /** Judges by four values: near inside, near outside, far inside and far outside. */
  private Label judge(Arc arc, double[] values) {
    boolean isOnRectangle = arc.kind() == Arc.Kind.RECTANGLE_EDGE;
    boolean isOneSided = isOnRectangle && !(values[1] < 0);
    double near = Math.abs(values[0]) + (isOneSided ? 0 : Math.abs(values[1]));
    double far = Math.abs(values[2]) + (isOneSided ? 0 : Math.abs(values[3]));
    if (isOnRectangle && (values[0] < 0 || values[2] < 0)) {
      // In a sliver between the rectangle and a tangent curve, the probes pass that curve.
      return Label.END;
    }
    // Bounds decide where the sizes are mere rounding, as around a plateau.
    if (near < CHANGE * far || (!isOneSided && enclosureAt(arc).isContinuous())) {
      return Label.LEVEL;
    }
    // In the tip of a cusp the far probes pass a second jump, which can look like a pole.
    if (isOnRectangle || (CHANGE * near > far && !enclosureAt(arc).value.isBounded())) {
      return Label.END;
    }
    return near > 0 && far > 0 ? Label.JUMP : Label.NEUTRAL;
  }

  private Enclosure enclosureAt(Arc arc) {
    Point point = pointOn(arc);
    return enclosures.over(signs, grown(new Rect(point.x(), point.y(), point.x(), point.y())));
  }

  private Rect grown(Rect box) {
    Point margin = frame.absolute(new Point(FAR, FAR).times(frame.relativeResolution()));
    return new Rect(
        box.x0() - margin.x(), box.y0() - margin.y(), box.x1() + margin.x(), box.y1() + margin.y());
  }
}
