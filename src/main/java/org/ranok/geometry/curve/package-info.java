/**
 * Builds curves, and turns them into functions: FLOB, contour, distance and Bézier region.
 *
 * <p>{@link org.ranok.geometry.curve.Curves} flattens smooth pieces to polylines. {@link
 * org.ranok.geometry.curve.FlobField} visits every segment at each point, whereas {@link
 * org.ranok.geometry.curve.DistanceField} searches a tree of them. First derivatives are exact, and
 * the inside of a closed curve follows the even-odd rule.
 */
@NullMarked
package org.ranok.geometry.curve;

import org.jspecify.annotations.NullMarked;
