package org.ranok.geometry;

/**
 * A segment or a circular arc. The bulge is the tangent of a quarter of the arc's angle. It is
 * positive for an anticlockwise arc, and 0 for a segment.
 */
public record Edge(Point from, Point to, double bulge) {
  /** Returns the arc that passes through a third point between its ends. */
  public static Edge through(Point from, Point between, Point to) {
    Point first = between.minus(from);
    Point second = to.minus(between);
    return new Edge(from, to, Math.tan(first.angleTo(second) / 2));
  }

  /** Returns the angle in radians by which the direction turns anticlockwise. */
  public double angle() {
    return 4 * Math.atan(bulge);
  }

  /** Returns the sagitta, which is the distance from the arc's middle to its chord. */
  public double sag() {
    return Math.abs(bulge) * from.distanceTo(to) / 2;
  }

  /** Returns s such that the arc lies within s/n² of its n equal chords. */
  double sagOfChords() {
    return bulge == 0 ? 0 : radius() * angle() * angle() / 8;
  }

  public double radius() {
    return from.distanceTo(to) * (1 + bulge * bulge) / (4 * Math.abs(bulge));
  }

  /** Returns the centre of an arc. A segment has none. */
  public Point centre() {
    return from.towards(to, 0.5)
        .plus(to.minus(from).left().times((1 - bulge * bulge) / (4 * bulge)));
  }

  /** Returns the point at a fraction of the length, accurately even for a nearly flat arc. */
  public Point at(double fraction) {
    if (bulge == 0) {
      return from.towards(to, fraction);
    }
    double half = angle() / 2;
    return from.plus(
        to.minus(from)
            .turned(half * (fraction - 1))
            .times(Math.sin(half * fraction) / Math.sin(half)));
  }

  /** Returns the unit tangent at a fraction of the length. */
  public Point direction(double fraction) {
    return to.minus(from).unit().turned(angle() * (fraction - 0.5));
  }

  /** Returns the distance to the edge itself, not to its whole line or circle. */
  public double distanceTo(Point point) {
    if (bulge == 0) {
      return point.distanceToSegment(from, to);
    }
    boolean isAfterStart = point.minus(from).dot(direction(0)) >= 0;
    boolean isBeforeEnd = point.minus(to).dot(direction(1)) <= 0;
    if (Math.abs(bulge) <= 1 ? !(isAfterStart && isBeforeEnd) : !(isAfterStart || isBeforeEnd)) {
      return Math.min(point.distanceTo(from), point.distanceTo(to));
    }
    // This uses the power of the point, because the centre of a flat arc is too far away.
    Point away = point.minus(from);
    double curvature = Math.signum(bulge) / radius();
    double power = curvature * away.dot(away) - 2 * away.dot(direction(0).left());
    return Math.abs(power) / (1 + Math.sqrt(Math.max(0, 1 + curvature * power)));
  }
}
