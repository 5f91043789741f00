package org.ranok.geometry.curve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;
import org.ranok.support.math.Rvachev;

/**
 * The FLOB of a curve: a function that is zero on the curve and positive elsewhere. It is the
 * R-conjunction of the FLOBs of the segments, in order. With the sign of {@link DistanceField} it
 * is the contour function.
 *
 * <p>The FLOB of a segment AB at a point P is a + b − |AB|, where a and b are the lengths of u = P
 * − A and v = P − B. It equals 2(ab + u·v)/(a + b + |AB|), and ab + u·v equals (u·v + |u·v|) + (u ×
 * v)²/(ab + |u·v|). That form has no cancellation, so it is never negative, and is positive however
 * near to a long segment P lies.
 */
public final class FlobField implements Field {
  /** A smaller lower bound is replaced by 0, because its square may underflow. */
  private static final double MIN_BOUND = 1e-100;

  /** Chooses between FLOB, which has no sign, and CONTOUR, whose sign tells the side. */
  public enum Sign {
    NONE,
    OF_SIDE
  }

  /** This is added to each FLOB so that no R-operation has two zeros. It counts as 0 at the end. */
  private static final double FLOOR = 1e-150;

  private final Curve curve;
  private final double alpha;
  private final boolean signed;
  private final DistanceField distance;
  private final double longestSegment;
  private final int segments;

  public FlobField(Curve curve, double alpha, Sign sign) {
    this.curve = curve;
    this.alpha = alpha;
    signed = sign == Sign.OF_SIDE;
    distance = new DistanceField(curve);
    double longest = 0;
    for (Polyline part : curve.parts()) {
      for (int i = 1; i < part.size(); i++) {
        longest = Math.max(longest, part.point(i).distanceTo(part.point(i - 1)));
      }
    }
    longestSegment = longest;
    segments = curve.pointCount() - curve.parts().size();
  }

  @Override
  public Object identity() {
    return List.of(distance.identity(), alpha, signed);
  }

  /** Away from the curve, the conjunction of more segments has quite other values. */
  @Override
  public Field withFinerArcs(double fraction, boolean keepsValues) {
    Curve finer = curve.refined(fraction * curve.box().diagonal());
    return keepsValues || finer.equals(curve)
        ? this
        : new FlobField(finer, alpha, signed ? Sign.OF_SIDE : Sign.NONE);
  }

  @Override
  public void evaluate(FieldBlock block) {
    Chain chain = new Chain(block);
    for (Polyline part : curve.parts()) {
      chain.moveTo(part.point(0));
      for (int i = 1; i < part.size(); i++) {
        Cancelled.check();
        chain.lineTo(part.point(i));
      }
    }
    DistanceField.Signs signs = distance.new Signs();
    for (int i = 0; i < block.count; i++) {
      double size = block.value[i] <= FLOOR ? 0 : block.value[i];
      // No FLOB exceeds twice the distance.
      double sign = signed && size > 0 ? signs.at(block.x[i], block.y[i], size / 2) : 1;
      block.set(i, sign * size, sign * block.slopeX[i], sign * block.slopeY[i]);
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    distance.bound(box, out);
    double nearest = out.minAbs();
    // At a given distance a FLOB is least beside the middle of the longest segment, and the
    // conjunction of n values is at least 1/n of the least.
    double minFlob =
        4 * nearest * nearest / (Math.hypot(longestSegment, 2 * nearest) + longestSegment);
    double least = minFlob > MIN_BOUND ? 0.99 * minFlob / segments : 0;
    double greatest = 2 * out.maxAbs();
    if (!signed || out.lo > 0) {
      out.set(least, greatest);
    } else {
      out.set(-greatest, out.hi < 0 ? -least : greatest);
    }
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    Cancelled.check();
    FlobEnclosure.of(curve, alpha, box, out);
    if (!signed) {
      return;
    }
    Enclosure sign = new Enclosure();
    sign.clear();
    distance.enclose(box, sign);
    for (Bounds each : List.of(out.value, out.slopeX, out.slopeY)) {
      if (sign.value.hi < 0) {
        each.scale(-1, 0);
      } else if (sign.value.lo <= 0) {
        each.include(-each.lo, -each.hi);
      }
    }
    if (!sign.isContinuous()) {
      out.setSlopesUnknown();
    }
  }

  @Override
  public int cost() {
    return distance.cost() + 3 * segments;
  }

  @Override
  public @Nullable List<Line> levelLines(Rect box, double level) {
    return level == 0 ? ofSameSign().levelLines(box, 0) : null;
  }

  @Override
  public Field ofSameSign() {
    return signed ? distance : distance.unsigned();
  }

  @Override
  public double fineStep() {
    return distance.fineStep();
  }

  /** Accumulates the conjunction over one block, in loops that are short enough to vectorise. */
  private final class Chain {
    private final FieldBlock block;
    private final int n;
    private final double[] dot;
    private final double[] cross;
    private final double[] flob;
    private final double[] joined;
    private double[] toStart;
    private double[] toEnd;
    private Point end = new Point(0, 0);
    private boolean empty = true;

    Chain(FieldBlock block) {
      this.block = block;
      n = block.count;
      dot = block.scratch[0];
      cross = block.scratch[1];
      flob = block.scratch[2];
      joined = block.scratch[3];
      toStart = block.scratch[4];
      toEnd = block.scratch[5];
    }

    void moveTo(Point point) {
      double[] distances = toStart;
      toStart = toEnd;
      toEnd = distances;
      end = point;
      double[] x = block.x;
      double[] y = block.y;
      double endX = point.x();
      double endY = point.y();
      for (int i = 0, count = n; i < count; i++) {
        distances[i] = Math.sqrt((x[i] - endX) * (x[i] - endX) + (y[i] - endY) * (y[i] - endY));
      }
    }

    void lineTo(Point point) {
      Point start = end;
      moveTo(point);
      products(block.x, block.y, start, end, dot, cross, n);
      flobs(toStart, toEnd, dot, cross, start.distanceTo(end), flob, n);
      if (empty) {
        System.arraycopy(flob, 0, joined, 0, n);
      } else {
        Rvachev.rows(joined, block.value, flob, n, alpha, 1);
      }
      if (block.wantsSlopes) {
        updateSlopes(start);
      }
      System.arraycopy(joined, 0, block.value, 0, n);
      empty = false;
    }

    private void updateSlopes(Point start) {
      double[] byOld = dot;
      double[] byNew = cross;
      if (empty) {
        Arrays.fill(block.slopeX, 0, n, 0);
        Arrays.fill(block.slopeY, 0, n, 0);
        Arrays.fill(byOld, 0, n, 0);
        Arrays.fill(byNew, 0, n, 1);
      } else {
        Rvachev.partialDerivativeRows(byOld, block.value, flob, joined, n, alpha, -0.0);
        Rvachev.partialDerivativeRows(byNew, flob, block.value, joined, n, alpha, -0.0);
      }
      updateSlope(block.slopeX, block.x, start.x(), end.x(), byOld, byNew);
      updateSlope(block.slopeY, block.y, start.y(), end.y(), byOld, byNew);
    }

    private void updateSlope(
        double[] slope, double[] p, double from, double to, double[] byOld, double[] byNew) {
      double[] a = toStart;
      double[] b = toEnd;
      for (int i = 0, count = n; i < count; i++) {
        double own = (p[i] - from) / (a[i] + FLOOR) + (p[i] - to) / (b[i] + FLOOR);
        slope[i] = byOld[i] * slope[i] + byNew[i] * own;
      }
    }
  }

  private static void products(
      double[] x, double[] y, Point a, Point b, double[] dot, double[] cross, int n) {
    double ax = a.x();
    double ay = a.y();
    double bx = b.x();
    double by = b.y();
    for (int i = 0; i < n; i++) {
      dot[i] = (x[i] - ax) * (x[i] - bx) + (y[i] - ay) * (y[i] - by);
    }
    for (int i = 0; i < n; i++) {
      cross[i] = (x[i] - ax) * (y[i] - by) - (y[i] - ay) * (x[i] - bx);
    }
  }

  private static void flobs(
      double[] a, double[] b, double[] dot, double[] cross, double length, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double size = Math.abs(dot[i]);
      out[i] = dot[i] + size + cross[i] * cross[i] / (a[i] * b[i] + size + Double.MIN_NORMAL);
    }
    for (int i = 0; i < n; i++) {
      out[i] = 2 * out[i] / (a[i] + b[i] + length) + FLOOR;
    }
  }
}
