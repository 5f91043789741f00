/**
 * Internal. Curves built from arcs, Bézier and parametric pieces, and the functions of the plane
 * that a curve gives: FLOB, contour, distance and the Bézier region.
 */
@NullMarked
package org.ranok.geometry.curve;

import org.jspecify.annotations.NullMarked;
