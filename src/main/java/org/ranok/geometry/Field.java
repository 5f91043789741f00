package org.ranok.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * A function of the plane that is given by data, such as a curve or a height map, and not by a
 * formula. It is immutable, and several threads call it at once.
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

  /** Returns the step for second derivatives, a length over which the slopes change little. */
  double fineStep();

  /**
   * Encloses the values and the slopes in a finite box, into an enclosure that has been cleared. It
   * may take longer than {@link #bound}, and should close in on the values as the box shrinks.
   */
  default void enclose(Rect box, Enclosure out) {
    bound(box, out.value);
    out.setSlopesUnknown();
  }

  /** Estimates the time that {@link #enclose} takes, as a number of simple operations. */
  int cost();

  /**
   * Returns straight lines that hold every point of the box where the field crosses a level, or
   * null unless it knows that a few lines do.
   */
  default @Nullable List<Line> levelLines(Rect box, double level) {
    return null;
  }

  /**
   * The line on which coordinate {@code axis} equals {@code at}. Within the margin, rounding may
   * put a point on either side of it.
   */
  record Seam(int axis, double at, double margin) {}

  /** Returns a line through the box where the field jumps or becomes undefined, if known. */
  default @Nullable Seam seam(Rect box) {
    return null;
  }

  /** Returns a field of the same sign that is faster, or has a slope on its zero line. */
  default Field ofSameSign() {
    return this;
  }

  /** Returns a field of the same absolute value that does not jump between signs. */
  default Field withoutSignJumps() {
    return this;
  }

  /** Returns the exact derivative along an axis as a field of its own, or null if it has none. */
  default @Nullable Field derivative(int axis) {
    return null;
  }

  /**
   * Returns the field with any arcs followed to within this fraction of its curve's size.
   *
   * @param keepsValues whether its values must stay nearly the same, and not only its sign
   */
  default Field withFinerArcs(double fraction, boolean keepsValues) {
    return this;
  }

  /** Returns a key that is equal for fields that are known to be the same function. */
  default Object identity() {
    return this;
  }
}
