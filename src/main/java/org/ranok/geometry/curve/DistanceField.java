package org.ranok.geometry.curve;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * The exact distance to a curve, with a sign. Where the nearest part is a ring, it is positive
 * inside the rings by the even-odd rule; where it is an open line, positive to its left.
 */
public final class DistanceField implements Field {
  /** Bounds are widened by this fraction, which exceeds the rounding error of a distance. */
  private static final double BOUND_ROUNDING = 1e-12;

  /** A central difference steps by this fraction of the curve's size. */
  private static final double FINE_STEP = 1e-6;

  /** Within this relative distance of the curve, the direction to it is only rounding noise. */
  private static final double ON_CURVE = 1e-13;

  /** Longer curves come from data, where exact overlaps are rare and the search for them slow. */
  private static final int MAX_SEARCHED_POINTS = 10_000;

  private final Curve curve;
  private final SegmentTree tree;
  private final boolean closed;
  private final double size;

  /** Whether an open line runs back over a part of the curve, so that two sides meet in a tie. */
  private final boolean doublesBack;

  public DistanceField(Curve curve) {
    tree = new SegmentTree(curve);
    closed = curve.isClosed();
    size = curve.box().diagonal();
    this.curve = curve;
    doublesBack =
        !closed
            && curve.pointCount() <= MAX_SEARCHED_POINTS
            && tree.doublesBack(BOUND_ROUNDING * size);
  }

  @Override
  public Object identity() {
    return curve.parts().stream().map(Polyline::points).toList();
  }

  @Override
  public Field withFinerArcs(double fraction, boolean keepsValues) {
    Curve finer = curve.refined(fraction * size);
    return finer.equals(curve) ? this : new DistanceField(finer);
  }

  public Curve curve() {
    return curve;
  }

  @Override
  public void evaluate(FieldBlock block) {
    SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    Signs signs = new Signs();
    for (int i = 0; i < block.count; i++) {
      Point p = new Point(block.x[i], block.y[i]);
      tree.find(p.x(), p.y(), nearest);
      double distance = nearest.distance();
      if (!Double.isFinite(distance)) {
        block.set(i, Double.NaN, Double.NaN, Double.NaN);
        continue;
      }
      double sign = closed ? signs.at(p.x(), p.y(), distance) : signNear(p, nearest.segment);
      block.value[i] = sign * distance + 0.0;
      if (block.wantsSlopes) {
        Point slope = slopeAt(p, nearest, sign);
        block.slopeX[i] = slope.x();
        block.slopeY[i] = slope.y();
      }
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    tree.find(box.centreX(), box.centreY(), nearest);
    double rounding = BOUND_ROUNDING * (size + Math.abs(box.centreX()) + Math.abs(box.centreY()));
    double reach =
        box.diagonal() / 2 * (1 + BOUND_ROUNDING) + BOUND_ROUNDING * nearest.distance() + rounding;
    if (closed) {
      double sign = tree.isInsideRings(box.centreX(), box.centreY()) ? 1 : -1;
      out.set(sign * nearest.distance() - reach, sign * nearest.distance() + reach);
    } else {
      // Beyond an open end the sign changes with a jump.
      out.set(-nearest.distance() - reach, nearest.distance() + reach);
    }
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    new NearestFeatures(tree, box).enclose(closed, p -> new Signs().at(p.x(), p.y(), 0), out);
  }

  @Override
  public int cost() {
    return 40;
  }

  @Override
  public @Nullable List<Line> levelLines(Rect box, double level) {
    return level == 0 ? new NearestFeatures(tree, box).signChanges(closed) : null;
  }

  @Override
  public Field withoutSignJumps() {
    return closed ? this : unsigned();
  }

  Field unsigned() {
    return new UnsignedDistance(this, tree);
  }

  @Override
  public double fineStep() {
    return FINE_STEP * size;
  }

  /**
   * The foot of a point, which is the place on the curve that is nearest to it. It lies on the
   * segment {@code from}–{@code to}, and {@code beyondEnd} is set if it is an open line's end.
   */
  public record Foot(double distance, Point from, Point to, boolean isLeft, boolean beyondEnd) {}

  /** Returns a search for one thread, which is fastest if each point is near the one before. */
  public Function<Point, Foot> feet() {
    SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    return p -> {
      tree.find(p.x(), p.y(), nearest);
      int segment = nearest.segment;
      int corner = tree.nearestCorner(p, segment);
      return new Foot(
          nearest.distance(),
          tree.point(segment),
          tree.point(segment + 1),
          tree.isLeft(p, segment),
          corner >= 0 && tree.neighbour(segment, corner) < 0);
    };
  }

  public boolean isInsideRings(Point p) {
    return tree.isInsideRings(p.x(), p.y());
  }

  /** Finds signs for one thread, and reuses the last while the curve cannot lie between. */
  final class Signs {
    private final SegmentTree.Nearest nearest = new SegmentTree.Nearest();
    private double knownX;
    private double knownY;
    private double squaredClearance;
    private double knownSign;

    /** Returns 1 or −1 for a point that is at least {@code clearance} from the curve. */
    double at(double x, double y, double clearance) {
      if (!closed) {
        tree.find(x, y, nearest);
        return signNear(new Point(x, y), nearest.segment);
      }
      boolean nearKnown =
          (x - knownX) * (x - knownX) + (y - knownY) * (y - knownY) < squaredClearance;
      if (!nearKnown) {
        knownSign = tree.isInsideRings(x, y) ? 1 : -1;
        knownX = x;
        knownY = y;
        squaredClearance = 0.99 * clearance * clearance;
      }
      return knownSign;
    }
  }

  private double signNear(Point p, int nearest) {
    int segment = doublesBack ? tree.firstAsNearAs(nearest, p, BOUND_ROUNDING * size) : nearest;
    return (tree.isOnRing(segment) ? isInsideRings(p) : tree.isLeft(p, segment)) ? 1 : -1;
  }

  private Point slopeAt(Point p, SegmentTree.Nearest nearest, double sign) {
    int segment = nearest.segment;
    Point left = tree.along(segment).unit().left();
    double noise = ON_CURVE * (size + Math.abs(p.x()) + Math.abs(p.y()));
    if (nearest.distance() <= noise) {
      return left.times(signNear(p.plus(left.times(16 * noise)), segment));
    }
    int corner = tree.nearestCorner(p, segment);
    Point away =
        corner >= 0
            ? p.minus(tree.point(corner)).unit()
            : left.times(Math.signum(left.dot(p.minus(tree.point(segment)))));
    return away.times(sign);
  }
}
