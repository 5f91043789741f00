/**
 * Finds equidistants (offset curves) of polylines, in the plane and on the ellipsoid.
 *
 * <p>Start with {@link org.ranok.geometry.offset.Equidistants}, which unites a buffer around each
 * segment and takes the boundary. The results keep the distance within the tolerance, have no loops
 * and do not cross. The time grows with the number of points in the result, so small distances from
 * detailed coasts are slow.
 */
@NullMarked
package org.ranok.geometry.offset;

import org.jspecify.annotations.NullMarked;
