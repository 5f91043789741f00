package org.ranok.numerics.region;

import java.util.Arrays;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;

/**
 * The rectangle as a measure of sizes. A relative length is a fraction of the rectangle's side
 * along the same axis, so cells are about square and products of lengths never overflow.
 */
final class Frame {
  /** This relative length is far above a formula's rounding, and far below what is drawn. */
  private static final double RESOLUTION = 1e-13;

  /** Far from the origin the coordinates' own rounding takes over. */
  private static final int RESOLUTION_ULPS = 8;

  final Rect rect;
  private final double[] resolutions = new double[2];

  Frame(Rect rect) {
    this.rect = rect;
    Arrays.setAll(
        resolutions,
        axis ->
            Math.max(RESOLUTION * rect.side(axis), RESOLUTION_ULPS * Math.ulp(rect.reach(axis))));
  }

  /** Two values of a coordinate that differ by no more than this count as the same. */
  double resolution(int axis) {
    return resolutions[axis];
  }

  /** Returns the coarser of the two resolutions, as a relative length. */
  double relativeResolution() {
    return Math.max(resolutions[0] / rect.width(), resolutions[1] / rect.height());
  }

  /** Converts a vector to relative lengths. */
  Point relative(Point vector) {
    return new Point(vector.x() / rect.width(), vector.y() / rect.height());
  }

  Point absolute(Point vector) {
    return new Point(vector.x() * rect.width(), vector.y() * rect.height());
  }

  double relativeArea(Rect box) {
    return box.width() / rect.width() * (box.height() / rect.height());
  }

  /** Returns the factor that converts a slope over the base axis to relative lengths. */
  double slopeScale(int base) {
    return rect.side(base) / rect.side(1 - base);
  }

  /** Returns the point that has these coordinates along the base axis and along the other. */
  static Point point(int base, double along, double height) {
    // Adding 0 turns −0 into 0, so that equal points are equal as keys.
    return base == 0 ? new Point(along + 0.0, height + 0.0) : new Point(height + 0.0, along + 0.0);
  }
}
