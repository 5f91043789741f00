/**
 * Internal. Curves, and the functions of the plane that a curve gives: FLOB, contour, distance and
 * the Bézier region.
 *
 * <p><b>Method.</b> Arcs, Bézier and parametric pieces are flattened to polylines. FLOB joins the
 * functions of the segments by R-operations, and a distance is found in a tree of segments.
 *
 * <p><b>Guarantees.</b> First derivatives are exact. The inside of a closed curve follows the
 * even-odd rule.
 *
 * <p><b>Limits.</b> FLOB and contour take time in proportion to the number of segments, and a curve
 * has a largest number of points.
 */
@NullMarked
package org.ranok.geometry.curve;

import org.jspecify.annotations.NullMarked;
