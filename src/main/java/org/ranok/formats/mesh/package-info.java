/**
 * Readers and writers of triangle meshes. {@code MeshFiles} reads STL, OBJ and PLY, and {@code
 * MeshFormat} writes STL, OBJ and 3MF.
 *
 * <p>Binary STL is recognised first by its length. Faces are cut into triangles as they are read. A
 * remark reports a wrong STL header, and whatever is left out of an STL or OBJ file. Only the
 * vertices and faces of a PLY file are read. A file has at most 1 GB and 3 million triangles.
 */
@NullMarked
package org.ranok.formats.mesh;

import org.jspecify.annotations.NullMarked;
