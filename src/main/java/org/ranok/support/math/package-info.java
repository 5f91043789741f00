/**
 * Internal. Intervals, rectangles and the R-operation itself.
 *
 * <p><b>Method.</b> {@link org.ranok.support.math.Bounds} is interval arithmetic without directed
 * rounding: IEEE rounding is monotone, so the ends computed in the same way enclose the values as
 * they are computed.
 *
 * <p><b>Guarantees.</b> An R-operation of finite operands is finite, has exactly the sign of their
 * minimum or maximum, and is accurate to a few units in the last place.
 *
 * <p><b>Limits.</b> Bounds are mutable for speed, and belong to one thread.
 */
@NullMarked
package org.ranok.support.math;

import org.jspecify.annotations.NullMarked;
