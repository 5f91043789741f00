/**
 * Internal. A formula as a tape: a flat list of operations.
 *
 * <p><b>Method.</b> A tape is evaluated over blocks of points, over boxes as bounds, or plainly at
 * one point. Bounds shorten a tape for a tile.
 *
 * <p><b>Guarantees.</b> Shortening changes no result. Every fast evaluator is tested against the
 * plain {@link org.ranok.eval.PointEvaluator}.
 *
 * <p><b>Limits.</b> An evaluator holds scratch memory, so each thread needs its own. Bounds may be
 * much wider than the true range.
 */
@NullMarked
package org.ranok.eval;

import org.jspecify.annotations.NullMarked;
