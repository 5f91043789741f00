/**
 * Internal. Readers and writers of files: pictures, arrays, stored models, height maps, meshes and
 * curves.
 *
 * <p><b>Method.</b> Each format has one reader and one writer. Each format for lines has one {@link
 * org.ranok.formats.LineExporter}.
 *
 * <p><b>Guarantees.</b> An error in a file is a {@link org.ranok.support.text.DataFileException},
 * which carries its place. Stored models carry a version, and every released one stays readable.
 *
 * <p><b>Limits.</b> Each kind of file has a largest size.
 */
@NullMarked
package org.ranok.formats;

import org.jspecify.annotations.NullMarked;
