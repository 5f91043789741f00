package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import org.ranok.geometry.Point;
import org.ranok.support.math.Enclosure;

/**
 * Encloses a {@link BezierField} by branch and bound. It halves the range of t repeatedly, and
 * keeps the stretches that may hold the nearest point: those that are near enough, and whose
 * normals may meet the box.
 */
final class BezierEnclosure {
  /** Near a centre of curvature many stretches stay, and halving them gains little. */
  private static final int MAX_STRETCHES = 128;

  private static final int MAX_HALVINGS = 44;

  /**
   * A range of t. The curve stays within {@code radius} of its middle point there, and the unit
   * tangent differs from the one at the middle by at most {@code turn}.
   */
  private record Stretch(
      double from, double to, Point middle, double radius, Point tangent, double turn) {}

  private final Bezier curve;
  private final double maxSpeed;

  /** The heading is the velocity without the factors t and 1 − t due to repeated end points. */
  private final Bezier heading;

  private final Bezier velocity;
  private final Bezier headingChange;
  private final double maxHeadingChange;
  private final double maxHeadingBend;

  /** This bounds the derivative of velocity · heading. */
  private final double maxPaceChange;

  BezierEnclosure(Bezier curve) {
    this.curve = curve;
    velocity = curve.derivative();
    maxSpeed = maxLength(velocity);
    heading = velocity.withoutZerosAtEnds();
    headingChange = heading.derivative();
    maxHeadingChange = maxLength(headingChange);
    maxHeadingBend = maxLength(headingChange.derivative());
    maxPaceChange =
        maxLength(velocity.derivative()) * maxLength(heading) + maxSpeed * maxHeadingChange;
  }

  private static double maxLength(Bezier vectors) {
    return vectors.radiusAbout(new Point(0, 0));
  }

  /** Encloses the field over the disc of this centre and reach. The output must be cleared. */
  void enclose(Point centre, double reach, Enclosure out) {
    List<Stretch> stretches = List.of(stretch(0, 1));
    double farthest =
        Math.min(centre.distanceTo(curve.at(0)), centre.distanceTo(curve.at(1))) + reach;
    for (int k = 0; k < MAX_HALVINGS && maxSpeed * Math.scalb(1.0, -k) > reach; k++) {
      if (stretches.size() >= MAX_STRETCHES) {
        break;
      }
      List<Stretch> halves = new ArrayList<>();
      for (Stretch each : stretches) {
        halves.add(stretch(each.from, (each.from + each.to) / 2));
        halves.add(stretch((each.from + each.to) / 2, each.to));
      }
      for (Stretch half : halves) {
        farthest = Math.min(farthest, centre.distanceTo(half.middle) + reach);
      }
      double limit = farthest;
      halves.removeIf(half -> !mayBeNearest(half, centre, reach, limit));
      stretches = halves;
    }
    List<Stretch> all = new ArrayList<>(stretches);
    for (int end = 0; end < 2; end++) {
      Stretch point = stretch(end, end);
      Point offset = centre.minus(point.middle);
      if (offset.length() - reach <= farthest
          && (2 * end - 1) * offset.dot(point.tangent) >= -reach) {
        all.add(end == 0 ? 0 : all.size(), point);
      }
    }
    boolean isUnique = true;
    for (int k = 0; k < all.size(); k++) {
      include(all.get(k), centre, reach, out);
      isUnique &=
          (k == 0 || all.get(k - 1).to == all.get(k).from) && hasOneFoot(all.get(k), centre, reach);
    }
    boolean isBeyondOneEnd = stretches.isEmpty() && all.size() == 1;

    // The nearest point may jump. A jump between inner points keeps the distance, though perhaps
    // not its sign.
    if (!isUnique && !isBeyondOneEnd && (all.size() > stretches.size() || out.value.contains(0))) {
      out.setSlopesUnknown();
    }
    out.value.narrow(-farthest, farthest);
  }

  private Stretch stretch(double from, double to) {
    double half = (to - from) / 2;
    Point direction = heading.at(from + half);
    double change = half * maxHeadingChange / direction.length();
    // Two unit vectors differ by at most 2, and by little more than the sine of a small angle.
    return new Stretch(
        from,
        to,
        curve.at(from + half),
        half * maxSpeed,
        direction.unit(),
        change < 0.5 ? 1.1 * change : 2);
  }

  private static boolean mayBeNearest(
      Stretch stretch, Point centre, double reach, double farthest) {
    Point offset = centre.minus(stretch.middle);
    return offset.length() - reach - stretch.radius <= farthest
        && Math.abs(offset.dot(stretch.tangent)) <= slack(stretch, offset, reach);
  }

  /** Returns whether (P − B) · heading falls all along the stretch, so it has one root at most. */
  private boolean hasOneFoot(Stretch stretch, Point centre, double reach) {
    double half = (stretch.to - stretch.from) / 2;
    double t = stretch.from + half;
    Point offset = centre.minus(stretch.middle);
    double slack =
        half * (maxPaceChange + offset.length() * maxHeadingBend)
            + (reach + stretch.radius) * maxHeadingChange;
    return offset.dot(headingChange.at(t)) + slack < velocity.at(t).dot(heading.at(t));
  }

  /** Returns how far the offset's components along the tangent and the normal may vary. */
  private static double slack(Stretch stretch, Point offset, double reach) {
    return reach + stretch.radius + stretch.turn * offset.length();
  }

  private static void include(Stretch stretch, Point centre, double reach, Enclosure out) {
    Point offset = centre.minus(stretch.middle);
    Point normal = stretch.tangent.left();
    double slack = slack(stretch, offset, reach);
    out.value.include(normal.dot(offset) - slack, normal.dot(offset) + slack);
    // At a cusp the tangent turns back, and the sign with it.
    double turn = stretch.turn < 2 ? stretch.turn : Double.POSITIVE_INFINITY;
    out.slopeX.include(normal.x() - turn, normal.x() + turn);
    out.slopeY.include(normal.y() - turn, normal.y() + turn);
  }
}
