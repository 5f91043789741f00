package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Point;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * The region function of a Bézier curve of degree three or more: the distance to the true curve,
 * positive to its left, and continued along the end tangents. Around the tip of a cusp it is the
 * distance to the tip, with the sign that both branches have on their outer sides.
 */
public final class BezierField implements Field {
  /** At a speed below this fraction of the curve's size, the tangent is only rounding noise. */
  private static final double MIN_SPEED = 1e-7;

  /** Bounds are widened by this fraction, which exceeds the rounding error of a distance. */
  private static final double BOUND_ROUNDING = 1e-9;

  /** This fraction of the size is the difference step, and the speed that may mean a stop. */
  private static final double FINE_STEP = 1e-6;

  private static final int PIECES = 64;

  /** A t this near to an end counts as the end. A cusp's branches are probed this far from it. */
  private static final double NEARBY = 1e-4;

  /**
   * A part of the curve. It stays within {@code radius} of its middle point, and its unit tangents
   * differ from the one at the middle by at most {@code turn}.
   */
  private record Piece(Point middle, double radius, Point tangent, double turn) {}

  private final Point origin;
  private final Bezier curve;
  private final Bezier velocity;
  private final NearestOnBezier nearest;
  private final BezierEnclosure enclosure;
  private final double size;
  private final List<Piece> pieces = new ArrayList<>();

  public BezierField(Bezier bezier) {
    origin = bezier.control(0);
    curve = bezier.fromOrigin();
    velocity = curve.derivative();
    nearest = new NearestOnBezier(curve);
    size = curve.radiusAbout(curve.control(0));
    enclosure = new BezierEnclosure(curve);
    for (int k = 0; k < PIECES; k++) {
      pieces.add(piece((double) k / PIECES, (k + 1.0) / PIECES));
    }
  }

  @Override
  public Object identity() {
    return List.of(
        origin, IntStream.rangeClosed(0, curve.degree()).mapToObj(curve::control).toList());
  }

  @Override
  public void evaluate(FieldBlock block) {
    for (int i = 0; i < block.count; i++) {
      Point p = new Point(block.x[i], block.y[i]).minus(origin);
      double t = nearest.parameter(p);
      Point offset = p.minus(curve.at(t));
      Point slope = slopeAt(t, offset);
      block.set(
          i, Double.isFinite(p.length()) ? slope.dot(offset) : Double.NaN, slope.x(), slope.y());
    }
  }

  private Point slopeAt(double t, Point offset) {
    Point speed = velocity.at(t);
    if (speed.length() > MIN_SPEED * size) {
      return speed.unit().left();
    }
    if (t < NEARBY || t > 1 - NEARBY) {
      return endTangent(t < NEARBY).left();
    }
    Point before = velocity.at(t - NEARBY).unit();
    Point after = velocity.at(t + NEARBY).unit();
    boolean turnsBack = before.dot(after) < 0;
    if (!turnsBack || offset.length() == 0) {
      return before.left();
    }
    return offset.unit().times(before.cross(after) > 0 ? -1 : 1);
  }

  /** Returns the tangent at an end, from the nearest control point that differs from the end. */
  private Point endTangent(boolean atStart) {
    int last = curve.degree();
    Point direction = new Point(0, 0);
    for (int k = 1; k <= last && direction.length() == 0; k++) {
      direction =
          atStart
              ? curve.control(k).minus(curve.control(0))
              : curve.control(last).minus(curve.control(last - k));
    }
    return direction.unit();
  }

  /** Unites the bounds given by every piece that may hold the nearest point. */
  @Override
  public void bound(Rect box, Bounds out) {
    Point centre = Point.centreOf(box).minus(origin);
    double reach = box.diagonal() / 2 + BOUND_ROUNDING * (size + centre.length() + origin.length());
    double farthest = Double.POSITIVE_INFINITY;
    for (Piece piece : pieces) {
      farthest = Math.min(farthest, centre.distanceTo(piece.middle) + reach);
    }
    double lo = Double.POSITIVE_INFINITY;
    double hi = Double.NEGATIVE_INFINITY;
    for (Piece piece : pieces) {
      Point offset = centre.minus(piece.middle);
      if (offset.length() - reach - piece.radius <= farthest) {
        double slack = reach + piece.radius + piece.turn * farthest;
        lo = Math.min(lo, piece.tangent.cross(offset) - slack);
        hi = Math.max(hi, piece.tangent.cross(offset) + slack);
      }
    }
    out.set(Math.max(lo, -farthest), Math.min(hi, farthest));
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    Point centre = Point.centreOf(box).minus(origin);
    enclosure.enclose(
        centre, box.diagonal() / 2 + 16 * Math.ulp(size + centre.length() + origin.length()), out);
  }

  @Override
  public int cost() {
    return 100 * curve.degree();
  }

  @Override
  public double fineStep() {
    return FINE_STEP * size;
  }

  private Piece piece(double t0, double t1) {
    Point middle = curve.at((t0 + t1) / 2);
    Point tangent = velocity.at((t0 + t1) / 2).unit();
    Bezier speeds = velocity.piece(t0, t1);
    double turn = 0;
    for (int k = 0; k <= speeds.degree(); k++) {
      Point speed = speeds.control(k);
      boolean mayStop = speed.dot(tangent) <= FINE_STEP * size;
      turn = Math.max(turn, mayStop ? 2 : speed.unit().distanceTo(tangent));
    }
    return new Piece(middle, curve.piece(t0, t1).radiusAbout(middle), tangent, turn);
  }
}
