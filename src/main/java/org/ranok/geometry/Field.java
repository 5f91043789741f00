package org.ranok.geometry;

import org.ranok.base.Bounds;
import org.ranok.base.Rect;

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
   * less time than visiting the box's voxels. Sets {@code out.gaps} if some may be undefined, and
   * never clears it.
   */
  void bound(Rect box, Bounds out);

  /** A length over which the slopes change little: second derivatives are differences over it. */
  double fineStep();
}
