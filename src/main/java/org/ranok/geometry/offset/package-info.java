/** Internal. Equidistants of polylines, in the plane and on the Earth's ellipsoid. */
@NullMarked
package org.ranok.geometry.offset;

import org.jspecify.annotations.NullMarked;
