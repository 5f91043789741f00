/**
 * Pictures of a model, which are painted a band of rows at a time and know no file format.
 *
 * <p>Start with {@code picture}, which colours the plane from the values of voxels, and adds lines,
 * axes and legends. {@code solid} shows a body by casting rays.
 */
@NullMarked
package org.ranok.graphics;

import org.jspecify.annotations.NullMarked;
