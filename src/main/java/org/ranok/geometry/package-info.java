/**
 * Geometry that knows nothing of the language: curves, offsets, height maps and meshes.
 *
 * <p>This package holds the immutable basic types, such as {@link org.ranok.geometry.Point} and
 * {@link org.ranok.geometry.Polyline}. Coordinates are doubles, and a smooth curve becomes a
 * polyline before it is measured. Start with {@link org.ranok.geometry.Field}, through which a
 * curve or a height map becomes a function with values, slopes and guaranteed bounds.
 */
@NullMarked
package org.ranok.geometry;

import org.jspecify.annotations.NullMarked;
