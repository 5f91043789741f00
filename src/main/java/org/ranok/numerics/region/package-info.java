/**
 * The region in which a function is above a level, found by subdivision with interval bounds. Level
 * lines, measurements and integrals are all built on it. Start with {@link
 * org.ranok.numerics.region.Region}.
 *
 * <p><b>Method.</b> A cell is split in four until bounds show that the function's sign can change
 * only on a few curves. Each curve is then the graph of a height over one axis, the cell's
 * <i>base</i>. The cell is cut into strips, or <i>slabs</i>, wherever two curves cross, so that
 * within a slab they lie one above another. Gauss points along the slab and a root across it give a
 * quadrature of high order, as in R. I. Saye's method for implicitly defined domains. The outlines
 * of all slabs are then added up, and what two neighbours share cancels.
 *
 * <p><b>Guarantees.</b> The outline is closed and does not cross itself, even where two cells
 * disagree. Between its nodes a curve keeps within the bounds of its slope, which bounds the error
 * of the area. Results depend neither on an image size nor on the number of threads.
 *
 * <p><b>Limits.</b> Curves nearer to each other than 1e-13 of the rectangle, or than a few units in
 * the last place of the coordinates, count as one. A cell that is still unresolved at the finest
 * depth, or at the work limit, is drawn from its corners, and its whole area counts as error.
 */
@NullMarked
package org.ranok.numerics.region;

import org.jspecify.annotations.NullMarked;
