package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * The segments and corners of a curve that may be nearest to some point of a box. The gradient of
 * the distance points away from one of them, so they bound it and show where the sign can change.
 */
final class NearestFeatures {
  /** A box that more segments pass through gets no lines of sign change, and must be split. */
  private static final int MAX_CROSSING = 6;

  /** A longer stretch of segments may cross itself, or have a jump between its ends. */
  private static final int MAX_STRETCH = 2;

  /** Two directions that are opposite to within this angle differ only by rounding. */
  private static final double STRAIGHT_BACK = 1e-12;

  /**
   * A segment, the corner at its end, or a whole run of distant segments, whose index is −1.
   *
   * @param side is positive where the box is on the curve's left
   * @param awayX bounds the unit vector away from the feature, which for a segment is its left
   *     normal
   */
  private record Feature(
      int segment, boolean isCorner, boolean isOpenEnd, Bounds side, Bounds awayX, Bounds awayY) {}

  private final SegmentTree tree;
  private final Rect box;
  private final Point centre;
  private final double reach;
  private final double distance;

  /** The segments that pass through the box. The list stops once it exceeds the limit. */
  private final List<Integer> crossing = new ArrayList<>();

  NearestFeatures(SegmentTree tree, Rect box) {
    this.tree = tree;
    this.box = box;
    centre = Point.centreOf(box);
    SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    tree.find(centre.x(), centre.y(), nearest);
    distance = nearest.distance();
    reach =
        box.diagonal() / 2 + 4 * Math.ulp(Math.max(distance, Math.max(box.reach(0), box.reach(1))));
    if (distance <= reach) {
      tree.visitWithin(
          centre,
          reach,
          segment -> {
            if (crosses(segment)) {
              crossing.add(segment);
            }
            return crossing.size() <= MAX_CROSSING;
          });
    }
  }

  /** Encloses the distance without a sign. */
  void encloseUnsigned(Enclosure out) {
    out.value.set(Math.max(0, distance - reach), distance + reach);
    if (crossing.isEmpty()) {
      features(/* mergeRuns= */ true).forEach(feature -> includeAway(feature, 1, out));
    } else {
      out.setSlopesWithin(1);
    }
  }

  /** Encloses the distance that has this sign at each point, as {@link DistanceField} gives it. */
  void enclose(boolean isClosed, ToDoubleFunction<Point> sign, Enclosure out) {
    List<Feature> features =
        crossing.size() > MAX_STRETCH ? List.of() : features(isClosed && crossing.isEmpty());
    double centreSign = sign.applyAsDouble(centre);
    if (crossing.isEmpty()
        && (isClosed || features.stream().allMatch(feature -> keepsSign(feature, centreSign)))) {
      out.value.span(
          centreSign * Math.max(Double.MIN_NORMAL, distance - reach),
          centreSign * (distance + reach));
      features.forEach(feature -> includeAway(feature, centreSign, out));
      return;
    }
    out.value.set(-distance - reach, distance + reach);
    if (isStretch(features)
        && features.stream().noneMatch(Feature::isOpenEnd)
        && segmentsOf(features).containsAll(crossing)) {
      double leftSign = signOnLeft(features.get(0).segment, sign);
      features.forEach(feature -> includeLeftward(feature, leftSign, out));
    } else {
      out.setSlopesWithin(isClosed ? 1 : Double.POSITIVE_INFINITY);
    }
  }

  /** Returns the lines where the sign can change, or null if they are many or it may jump. */
  @Nullable List<Line> signChanges(boolean isClosed) {
    if (crossing.size() > MAX_CROSSING) {
      return null;
    }
    List<Feature> features = isClosed ? List.of() : features(/* mergeRuns= */ false);
    if (features.stream().allMatch(feature -> tree.isOnRing(feature.segment))) {
      return crossing.stream().map(tree::line).toList();
    }
    Set<Integer> segments = segmentsOf(features);
    // The sign may jump halfway between an open end and another segment.
    boolean mayJump = segments.size() > 1 && features.stream().anyMatch(Feature::isOpenEnd);
    return isStretch(features) && !mayJump ? segments.stream().map(tree::line).toList() : null;
  }

  private boolean crosses(int segment) {
    Point from = tree.point(segment);
    Point to = tree.point(segment + 1);
    Rect extent =
        new Rect(
            Math.min(from.x(), to.x()),
            Math.min(from.y(), to.y()),
            Math.max(from.x(), to.x()),
            Math.max(from.y(), to.y()));
    return extent.meets(box) && tree.line(segment).side(box).contains(0);
  }

  /** Collects the features. A run that is small for its distance may be merged into one. */
  private List<Feature> features(boolean mergeRuns) {
    double smallRun = mergeRuns ? Math.max(reach, Math.sqrt(reach * distance) / 4) : 0;
    List<Feature> features = new ArrayList<>();
    tree.visitWithin(
        centre,
        distance + 2 * reach,
        new SegmentTree.Visitor() {
          @Override
          public boolean segment(int segment) {
            addFeatures(segment, features);
            return true;
          }

          @Override
          public boolean run(Rect run) {
            return run.diagonal() < smallRun
                && features.add(pointLike(-1, /* isOpenEnd= */ false, new Bounds(), run));
          }
        });
    return features;
  }

  /** A segment is nearest only beside it, and a corner only beyond both of its segments. */
  private void addFeatures(int segment, List<Feature> features) {
    Line line = tree.line(segment);
    Bounds fromStart = ahead(line.origin(), line.direction());
    Bounds fromEnd = ahead(tree.point(segment + 1), line.direction());
    if (fromStart.hi >= 0 && fromEnd.lo <= 0) {
      Point normal = line.direction().unit().left();
      Bounds awayX = Bounds.of(normal.x(), normal.x());
      Bounds awayY = Bounds.of(normal.y(), normal.y());
      features.add(new Feature(segment, false, false, line.side(box), awayX, awayY));
    }
    if (fromStart.lo <= 0 && tree.previous(segment) < 0) {
      features.add(pointLike(segment, /* isOpenEnd= */ true, line.side(box), at(line.origin())));
    }
    int next = tree.next(segment);
    Point corner = tree.point(segment + 1);
    if (fromEnd.hi >= 0 && next < 0) {
      features.add(pointLike(segment, /* isOpenEnd= */ true, line.side(box), at(corner)));
    } else if (fromEnd.hi >= 0 && ahead(corner, tree.line(next).direction()).lo <= 0) {
      Point tangent = line.direction().unit().plus(tree.line(next).direction().unit());
      features.add(
          pointLike(
              segment, /* isOpenEnd= */ false, new Line(corner, tangent).side(box), at(corner)));
    }
  }

  private Bounds ahead(Point origin, Point direction) {
    return new Line(origin, direction.left().times(-1)).side(box);
  }

  private static Rect at(Point point) {
    return new Rect(point.x(), point.y(), point.x(), point.y());
  }

  private Feature pointLike(int segment, boolean isOpenEnd, Bounds side, Rect extent) {
    Bounds east = Bounds.of(box.x0() - extent.x1(), box.x1() - extent.x0());
    Bounds north = Bounds.of(box.y0() - extent.y1(), box.y1() - extent.y0());
    Feature feature =
        new Feature(segment, /* isCorner= */ true, isOpenEnd, side, new Bounds(), new Bounds());
    feature.awayX.setCosine(east.lo, east.hi, north.minAbs(), north.maxAbs());
    feature.awayY.setCosine(north.lo, north.hi, east.minAbs(), east.maxAbs());
    return feature;
  }

  private boolean keepsSign(Feature feature, double sign) {
    if (tree.isOnRing(feature.segment)) {
      return tree.isInsideRings(centre.x(), centre.y()) == (sign > 0);
    }
    return sign > 0 ? feature.side.lo > 0 : feature.side.hi < 0;
  }

  /** Includes the slope for a distance that has this sign on both sides of the feature. */
  private static void includeAway(Feature feature, double sign, Enclosure out) {
    if (feature.isCorner || feature.side.hi >= 0) {
      include(feature, sign, out);
    }
    if (!feature.isCorner && feature.side.lo <= 0) {
      include(feature, -sign, out);
    }
  }

  /** Includes the slope for a distance with this sign on the left and the other on the right. */
  private void includeLeftward(Feature feature, double sign, Enclosure out) {
    if (!feature.isCorner) {
      include(feature, sign, out);
      return;
    }
    // Round a corner the slope turns from one segment's normal to the next one's.
    Point before = tree.line(feature.segment).direction().unit().left().times(sign);
    Point after = tree.line(tree.next(feature.segment)).direction().unit().left().times(sign);
    double bulge = 1 - before.towards(after, 0.5).length();
    out.slopeX.include(
        Math.min(before.x(), after.x()) - bulge, Math.max(before.x(), after.x()) + bulge);
    out.slopeY.include(
        Math.min(before.y(), after.y()) - bulge, Math.max(before.y(), after.y()) + bulge);
  }

  private static void include(Feature feature, double factor, Enclosure out) {
    out.slopeX.include(factor * feature.awayX.lo, factor * feature.awayX.hi);
    out.slopeY.include(factor * feature.awayY.lo, factor * feature.awayY.hi);
  }

  private Set<Integer> segmentsOf(List<Feature> features) {
    Set<Integer> segments = new TreeSet<>();
    for (Feature feature : features) {
      segments.add(feature.segment);
      if (feature.isCorner && !feature.isOpenEnd) {
        segments.add(tree.next(feature.segment));
      }
    }
    return segments;
  }

  /** Returns whether the features belong to a few consecutive segments. */
  private boolean isStretch(List<Feature> features) {
    Set<Integer> segments = segmentsOf(features);
    return segments.size() <= MAX_STRETCH
        && segments.stream()
            .noneMatch(segment -> segments.contains(tree.next(segment)) && turnsBack(segment))
        && segments.stream().filter(segment -> !segments.contains(tree.next(segment))).count() == 1;
  }

  /** Where an open line turns straight back, its two sides meet, and the sign jumps. */
  private boolean turnsBack(int segment) {
    Point sum = tree.along(segment).unit().plus(tree.along(tree.next(segment)).unit());
    return !tree.isOnRing(segment) && sum.length() < STRAIGHT_BACK;
  }

  /** Finds the sign on the left of a segment, from the box's corner farthest from the curve. */
  private double signOnLeft(int segment, ToDoubleFunction<Point> sign) {
    if (!tree.isOnRing(segment)) {
      return 1;
    }
    SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    double farthest = -1;
    double leftSign = 1;
    for (int k = 0; k < 4; k++) {
      Point corner = new Point(k % 2 == 0 ? box.x0() : box.x1(), k < 2 ? box.y0() : box.y1());
      tree.find(corner.x(), corner.y(), nearest);
      if (nearest.distance() > farthest) {
        farthest = nearest.distance();
        leftSign = sign.applyAsDouble(corner) * (tree.isLeft(corner, nearest.segment) ? 1 : -1);
      }
    }
    return leftSign;
  }
}
