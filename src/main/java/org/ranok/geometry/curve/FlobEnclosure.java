package org.ranok.geometry.curve;

import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;
import org.ranok.support.math.Rvachev;

/** Encloses the value and slopes of a {@link FlobField} over a box, one segment at a time. */
final class FlobEnclosure {
  private final Rect box;
  private final double alpha;
  private final Enclosure chain;
  private final Enclosure flob = new Enclosure();
  private final Bounds byChain = new Bounds();
  private final Bounds byFlob = new Bounds();
  private final Bounds scratch = new Bounds();

  /** These enclose the slopes of the distances from the two ends of the current segment. */
  private Enclosure toStart = new Enclosure();

  private Enclosure toEnd = new Enclosure();

  private FlobEnclosure(Rect box, double alpha, Enclosure chain) {
    this.box = box;
    this.alpha = alpha;
    this.chain = chain;
  }

  /** Encloses the unsigned function. The output must be cleared. */
  static void of(Curve curve, double alpha, Rect box, Enclosure out) {
    FlobEnclosure enclosure = new FlobEnclosure(box, alpha, out);
    for (Polyline part : curve.parts()) {
      enclosure.moveTo(part.point(0));
      for (int i = 1; i < part.size(); i++) {
        enclosure.moveTo(part.point(i));
        enclosure.encloseFlob(part.point(i - 1), part.point(i));
        enclosure.join();
      }
    }
  }

  private void moveTo(Point point) {
    Enclosure free = toStart;
    toStart = toEnd;
    toEnd = free;
    scratch.set(box.y0() - point.y(), box.y1() - point.y());
    toEnd.slopeX.setCosine(
        box.x0() - point.x(), box.x1() - point.x(), scratch.minAbs(), scratch.maxAbs());
    scratch.set(box.x0() - point.x(), box.x1() - point.x());
    toEnd.slopeY.setCosine(
        box.y0() - point.y(), box.y1() - point.y(), scratch.minAbs(), scratch.maxAbs());
  }

  /** A FLOB is convex, so it lies above its tangent plane at the box's centre. */
  private void encloseFlob(Point start, Point end) {
    Point centre = Point.centreOf(box);
    Point u = centre.minus(start);
    Point v = centre.minus(end);
    double a = u.length();
    double b = v.length();
    double dot = u.dot(v);
    double excess = dot >= 0 ? a * b + dot : u.cross(v) * u.cross(v) / (a * b - dot);
    double value = 2 * excess / (a + b + start.distanceTo(end));
    flob.slopeX.set(toStart.slopeX.lo + toEnd.slopeX.lo, toStart.slopeX.hi + toEnd.slopeX.hi);
    flob.slopeY.set(toStart.slopeY.lo + toEnd.slopeY.lo, toStart.slopeY.hi + toEnd.slopeY.hi);
    double fall =
        Math.abs(u.x() / a + v.x() / b) * box.width()
            + Math.abs(u.y() / a + v.y() / b) * box.height();
    double rise = flob.slopeX.maxAbs() * box.width() + flob.slopeY.maxAbs() * box.height();
    flob.value.set(value > fall / 2 ? value - fall / 2 : 0, value + rise / 2);
  }

  private void join() {
    if (chain.value.isEmpty()) {
      chain.value.copy(flob.value);
      chain.slopeX.copy(flob.slopeX);
      chain.slopeY.copy(flob.slopeY);
      return;
    }
    Rvachev.boundPartial(byChain, chain.value, flob.value, alpha, 1);
    Rvachev.boundPartial(byFlob, flob.value, chain.value, alpha, 1);
    for (int axis = 0; axis < 2; axis++) {
      scratch.set(0, 0);
      scratch.addProduct(byChain, chain.slope(axis));
      scratch.addProduct(byFlob, flob.slope(axis));
      chain.slope(axis).copy(scratch);
    }
    chain.value.set(
        Rvachev.and(chain.value.lo, flob.value.lo, alpha),
        Rvachev.and(chain.value.hi, flob.value.hi, alpha));
  }
}
