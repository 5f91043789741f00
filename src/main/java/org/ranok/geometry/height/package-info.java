/**
 * Turns tables of heights into functions, which describe free-form surfaces.
 *
 * <p>Start with {@link org.ranok.geometry.height.HeightField}. It passes through every sample,
 * extends to the outer edges of the cells, and is undefined in gaps of the data. Each point has one
 * height, so an overhang needs two tables.
 */
@NullMarked
package org.ranok.geometry.height;

import org.jspecify.annotations.NullMarked;
