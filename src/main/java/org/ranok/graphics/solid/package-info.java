/**
 * The solid view, and the search for the box of a body. Start with {@link
 * org.ranok.graphics.solid.SolidPicture}.
 *
 * <p><b>Method.</b> Rays are followed through a body by interval subdivision, which needs only the
 * function's sign, and the hits are lit by exact normals.
 *
 * <p><b>Guarantees.</b> The function need not be a distance, and a stretch of a ray is skipped only
 * where bounds prove it empty.
 *
 * <p><b>Limits.</b> Only what lies in the box is shown. Where bounds are loose, as they are beside
 * a pole, tracing is slow, and a ray that has been halved too often may pass a thin wall.
 */
@NullMarked
package org.ranok.graphics.solid;

import org.jspecify.annotations.NullMarked;
