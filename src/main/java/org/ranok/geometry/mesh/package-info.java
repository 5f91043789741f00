/**
 * Turns a triangle mesh into a signed distance, or into an upper and a lower height map.
 *
 * <p>{@link org.ranok.geometry.mesh.MeshDistance} welds triangles into closed surfaces, searches
 * them in a tree, and takes the sign from winding numbers. {@link
 * org.ranok.geometry.mesh.MeshHeightMaps} casts a ray through each cell, so its maps fill in
 * overhangs and cavities. Faces may be wound either way, and may have any number of corners.
 */
@NullMarked
package org.ranok.geometry.mesh;

import org.jspecify.annotations.NullMarked;
