package org.ranok.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * A function of the plane given by data rather than a formula. It is immutable, and several threads
 * call it at once.
 */
public interface Field {
  /**
   * Fills in the values at the block's points, NaN where undefined, and the exact slopes if the
   * block wants them. Points may be NaN or infinite. A point's result does not depend on the other
   * points, nor its value on whether slopes are wanted.
   */
  void evaluate(FieldBlock block);

  /**
   * Encloses every value that {@link #evaluate} gives in a finite box, rounding included, in far
   * less time than visiting the box's voxels. Sets {@code out.mayBeUndefined} if some may be
   * undefined, and never clears it.
   */
  void bound(Rect box, Bounds out);

  /** A length over which the slopes change little: second derivatives are differences over it. */
  double fineStep();

  /**
   * Encloses the values and the slopes in a finite box, into an enclosure that has been cleared. It
   * may take longer than {@link #bound}, and should close in on the values as the box shrinks.
   */
  default void enclose(Rect box, Enclosure out) {
    bound(box, out.value);
    out.setSlopesUnknown();
  }

  /** About how many simple operations' time {@link #enclose} takes. */
  int cost();

  /**
   * Straight lines that hold every point of the box where the field passes a level, if it knows a
   * few.
   */
  default @Nullable List<Line> levelLines(Rect box, double level) {
    return null;
  }

  /**
   * The line on which coordinate {@code axis} is {@code at}. Within the margin, rounding may put a
   * point on either side.
   */
  record Seam(int axis, double at, double margin) {}

  /**
   * A line through the box along which the field jumps or ceases to be defined, if it knows one.
   */
  default @Nullable Seam seam(Rect box) {
    return null;
  }

  /** A field of the same sign that is quicker, or has a slope on its zero line. */
  default Field ofSameSign() {
    return this;
  }

  /** A field of the same absolute value that does not jump from one sign to the other. */
  default Field withoutSignJumps() {
    return this;
  }

  /** Its exact derivative along an axis as a field with bounds of its own, if it has one. */
  default @Nullable Field derivative(int axis) {
    return null;
  }

  /** A value that is equal for fields that are known to be the same function. */
  default Object identity() {
    return this;
  }
}
