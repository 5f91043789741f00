/**
 * Internal. Boundary value problems and integrals over a region that is given by a function.
 *
 * <p><b>Method.</b> As in Rvachev's R-function method there is no mesh: the solution is a sum of
 * B-splines on a plain grid, found by the Ritz method. His structure u = g + ω·Φ needs an ω that is
 * smooth and has a slope on the boundary, which a user's function need not be. So only the
 * function's sign is used, and Nitsche's terms impose the boundary values. The splines have degree
 * four. Wherever the residual is large the grid is halved, with the truncated hierarchical basis of
 * Giannelli, Jüttler and Speleers.
 *
 * <p><b>Guarantees.</b> A result depends on the region alone, not on how its function is written,
 * on an image size or on the number of threads. It comes with an estimate of its error.
 *
 * <p><b>Limits.</b> The error is estimated, not proven. It leaves out the finest cells, a millionth
 * of the region wide, where boundary values may jump.
 */
@NullMarked
package org.ranok.numerics.solver;

import org.jspecify.annotations.NullMarked;
