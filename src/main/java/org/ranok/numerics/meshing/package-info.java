/**
 * The surface of a body as triangles, and its measures.
 *
 * <p><b>Method.</b> Bounds rule out most blocks of a grid, and the rest are sampled. In each cell
 * the points where the surface cuts the edges form loops, which are filled within the cell, so this
 * first mesh is valid by construction. Where normals show an edge or a corner, a vertex is then
 * moved onto it, as in Kobbelt's extended marching cubes. Last, flat faces lose their inner
 * vertices.
 *
 * <p><b>Guarantees.</b> The mesh is closed, manifold and turned outward, and no triangle is
 * degenerate or crosses another. Each change after the first mesh is tested for that, with
 * coordinates rounded as the file will have them, and is taken back if it fails.
 *
 * <p><b>Limits.</b> What is thinner than a cell may be lost, and the result says so where that was
 * seen. Where a change is taken back, an edge has a notch of less than a cell.
 */
@NullMarked
package org.ranok.numerics.meshing;

import org.jspecify.annotations.NullMarked;
