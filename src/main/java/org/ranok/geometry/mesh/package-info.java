/**
 * Internal. Triangle meshes, and the two height maps that stand for one.
 *
 * <p><b>Method.</b> A ray through each cell finds the highest and the lowest hit, and the cells
 * that are hit give the silhouette.
 *
 * <p><b>Guarantees.</b> Faces may be wound either way, and may have any number of corners.
 *
 * <p><b>Limits.</b> Two maps fill in overhangs and cavities; the fraction of rays that met one is
 * counted.
 */
@NullMarked
package org.ranok.geometry.mesh;

import org.jspecify.annotations.NullMarked;
