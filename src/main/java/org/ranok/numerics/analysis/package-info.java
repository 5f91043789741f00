/**
 * Level lines, measurements, extremes and gradient paths of a model in the plane.
 *
 * <p><b>Method.</b> Lines and measures come from the one subdivision of {@code
 * org.ranok.numerics.region}. Extremes are found by branch and bound, and paths by short steps
 * along the gradient.
 *
 * <p><b>Guarantees.</b> An answer that may be off carries a note that says so, and an area carries
 * a proven bound on its error.
 *
 * <p><b>Limits.</b> Each search has a work limit. A path finds a local extreme only.
 */
@NullMarked
package org.ranok.numerics.analysis;

import org.jspecify.annotations.NullMarked;
