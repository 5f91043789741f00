/**
 * Internal. A function, a grid and a view become pictures, arrays and files.
 *
 * <p><b>Method.</b> A {@link org.ranok.jobs.render.Scene} joins the three, and each format of file
 * has one {@link org.ranok.jobs.render.Exporter}.
 *
 * <p><b>Guarantees.</b> An exporter says beforehand whether it can hold a view. A scene tells of
 * its undefined voxels, and of a body that its box cuts.
 *
 * <p><b>Limits.</b> A scene knows of undefined voxels only once it has been painted.
 */
@NullMarked
package org.ranok.jobs.render;

import org.jspecify.annotations.NullMarked;
