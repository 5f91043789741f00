/**
 * Internal. A formula as a tape: a flat list of operations, evaluated over blocks of points, over
 * boxes (as bounds), or plainly at one point. Bounds shorten a tape for a tile, and never change a
 * result.
 */
@NullMarked
package org.ranok.eval;

import org.jspecify.annotations.NullMarked;
