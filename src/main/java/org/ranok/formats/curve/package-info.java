/**
 * Readers of lines and polygons: GeoJSON, WKT, SVG, DXF and tables of points.
 *
 * <p>Start at {@code CurveFiles}, which recognises the format by the content and the extension.
 * Each reader hands its lines, polygons and loose pieces to {@code FoundLines}, which joins the
 * pieces and unites the polygons.
 *
 * <p>Whatever a file holds is used, or is named in a remark, or makes the reader refuse the file.
 * XML entities are never expanded, and no file opens another. A file has at most 256 MB and gives
 * at most 5 million points, with its blocks and clones counted each time.
 */
@NullMarked
package org.ranok.formats.curve;

import org.jspecify.annotations.NullMarked;
