/**
 * Internal. Geometry that knows nothing of the language.
 *
 * <p><b>Method.</b> What becomes a function enters the graph as a {@link org.ranok.geometry.Field},
 * which gives values, slopes and bounds.
 *
 * <p><b>Guarantees.</b> Points, polylines and curves are immutable. The bounds of a field hold
 * every value in their box.
 *
 * <p><b>Limits.</b> Coordinates are doubles, and curves are polylines by the time that they are
 * measured.
 */
@NullMarked
package org.ranok.geometry;

import org.jspecify.annotations.NullMarked;
