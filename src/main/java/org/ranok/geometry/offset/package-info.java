/**
 * Internal. Equidistants of polylines, in the plane and on the Earth's ellipsoid.
 *
 * <p><b>Method.</b> Each segment is given its buffer, and JTS unites them. An equidistant is the
 * boundary of the union, on the side that is asked for.
 *
 * <p><b>Guarantees.</b> Every point of it lies at the distance, within the tolerance. Equidistants
 * have no loops and do not cross.
 *
 * <p><b>Limits.</b> The time grows with the number of points in the result, so small distances from
 * detailed coasts are slow.
 */
@NullMarked
package org.ranok.geometry.offset;

import org.jspecify.annotations.NullMarked;
