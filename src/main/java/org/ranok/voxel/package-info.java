/**
 * Internal. The functional-voxel model: the grid, the local function of each voxel, and their
 * evaluation in tiles on all cores.
 */
@NullMarked
package org.ranok.voxel;

import org.jspecify.annotations.NullMarked;
