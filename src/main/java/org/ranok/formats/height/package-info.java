/**
 * Readers of height maps: pictures, elevation grids, arrays and tables.
 *
 * <p>Start at {@code HeightFiles}, which recognises a format by its first bytes, or by the file's
 * name if it has no signature. A grid's header must account for the length of its file.
 *
 * <p>Whatever a file holds is used, or is named in a remark, or makes the reader refuse the file.
 * No memory is reserved for more cells than the file can hold. A file has at most 256 MB and 4,096²
 * cells, in one band that is not rotated.
 */
@NullMarked
package org.ranok.formats.height;

import org.jspecify.annotations.NullMarked;
