/**
 * Numerical methods that turn a model's function into geometry and numbers.
 *
 * <p>Start with {@code region}, which finds where the function is positive by subdivision with
 * interval bounds. From it, {@code analysis} makes level lines and measurements, and {@code solver}
 * takes the cells on which it solves differential equations. {@code meshing} finds a body's surface
 * as triangles.
 */
@NullMarked
package org.ranok.numerics;

import org.jspecify.annotations.NullMarked;
