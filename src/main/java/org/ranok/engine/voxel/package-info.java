/**
 * Builds the functional-voxel model, in which each voxel of a grid holds a plane that approximates
 * the function there. Start at {@link org.ranok.engine.voxel.Voxelizer}.
 *
 * <p>Only the centres of voxels are sampled, a band of rows at a time, so memory does not grow with
 * the image. A mask has exactly the signs of the values, and no result depends on the thread count.
 */
@NullMarked
package org.ranok.engine.voxel;

import org.jspecify.annotations.NullMarked;
