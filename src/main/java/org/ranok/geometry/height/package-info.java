/**
 * Internal. Free-form surfaces: tables of heights as functions.
 *
 * <p><b>Method.</b> Heights are interpolated by cubic Hermite patches, and continued into the outer
 * half cells.
 *
 * <p><b>Guarantees.</b> The surface passes through every sample. A gap in the data is undefined,
 * not filled in.
 *
 * <p><b>Limits.</b> There is one height for each point, so an overhang needs two tables.
 */
@NullMarked
package org.ranok.geometry.height;

import org.jspecify.annotations.NullMarked;
