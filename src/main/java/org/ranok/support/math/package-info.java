/**
 * Small numerical tools: intervals, rectangles, quadrature and the R-operation itself.
 *
 * <p>{@link org.ranok.support.math.Bounds} is interval arithmetic without directed rounding. IEEE
 * rounding is monotone, so ends that are computed like the values enclose the computed values.
 * Intervals are mutable for speed, and each belongs to one thread. {@link
 * org.ranok.support.math.Rvachev} gives a finite result with an exact sign for finite operands.
 */
@NullMarked
package org.ranok.support.math;

import org.jspecify.annotations.NullMarked;
