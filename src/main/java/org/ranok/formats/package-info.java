/**
 * Readers and writers of files.
 *
 * <p><b>Readers.</b> Each kind of input has a package with one entry point, which recognises the
 * format and calls its reader: {@code curve.CurveFiles}, {@code height.HeightFiles} and {@code
 * mesh.MeshFiles}. The package {@code table} parses delimited text for them. Stored models are read
 * by {@link org.ranok.formats.ModelFiles}. To read a new format, write a class beside the entry
 * point and call it from there. Its signature belongs in {@link
 * org.ranok.support.text.KnownFormat}.
 *
 * <p><b>Writers.</b> To write a new format, add it to the switch on the file's extension: in {@link
 * org.ranok.formats.LineExporter} for lines, in {@code mesh.MeshFormat} for meshes, or in {@code
 * jobs.render.Exporter} for pictures and arrays, whose encoders are in this package.
 *
 * <p><b>Guarantees.</b> An error in a file is a {@link org.ranok.support.text.DataFileException},
 * which carries its place. Each kind of file has a largest size. Stored models carry a version, and
 * every released one stays readable.
 */
@NullMarked
package org.ranok.formats;

import org.jspecify.annotations.NullMarked;
