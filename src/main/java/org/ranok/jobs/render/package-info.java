/**
 * Turns a function, a grid and a view into a picture, an array or a file.
 *
 * <p>Start at {@link org.ranok.jobs.render.Scene}, which joins the three. It also warns of
 * undefined voxels, once it has been painted, and of a body that its box cuts. Each file format has
 * one {@link org.ranok.jobs.render.Exporter}, which says beforehand whether it can hold a view.
 */
@NullMarked
package org.ranok.jobs.render;

import org.jspecify.annotations.NullMarked;
