/**
 * Internal. Geometry that knows nothing of the language. What becomes a function enters the graph
 * as a {@link org.ranok.geometry.Field}.
 */
@NullMarked
package org.ranok.geometry;

import org.jspecify.annotations.NullMarked;
