/**
 * Internal. The functional-voxel model: the grid, and the local function of each voxel.
 *
 * <p><b>Method.</b> A function is evaluated at the centres of the voxels, in square tiles that the
 * threads share. Interval bounds over a tile shorten its tape.
 *
 * <p><b>Guarantees.</b> A mask is the sign of the field, voxel for voxel, and no result depends on
 * the number of threads. Row 0 is the top.
 *
 * <p><b>Limits.</b> Results come a band of rows at a time, so that memory does not grow with the
 * image. What lies between the centres is not seen.
 */
@NullMarked
package org.ranok.engine.voxel;

import org.jspecify.annotations.NullMarked;
