/** Internal. Geometry and numbers out of a model: level lines, measurements and gradient paths. */
@NullMarked
package org.ranok.analysis;

import org.jspecify.annotations.NullMarked;
