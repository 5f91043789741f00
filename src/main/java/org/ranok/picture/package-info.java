/**
 * Internal. Voxels to pictures: the views, axes and legends, and the comparison of two pictures. A
 * picture is painted a band at a time, and uses no font or display of the system.
 */
@NullMarked
package org.ranok.picture;

import org.jspecify.annotations.NullMarked;
