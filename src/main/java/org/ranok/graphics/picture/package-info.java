/**
 * The flat views of a model, their axes and legends, and the comparison of two pictures. Start with
 * {@link org.ranok.graphics.picture.Picture}.
 *
 * <p><b>Method.</b> A picture is painted a band of rows at a time. Its scale comes from the
 * function's usual values, so that poles do not spoil it.
 *
 * <p><b>Guarantees.</b> It uses no font or display of the system, so it is the same on every
 * machine. A zero line is drawn only where the function crosses or touches zero.
 *
 * <p><b>Limits.</b> Labels have only the letters whose shapes are bundled.
 */
@NullMarked
package org.ranok.graphics.picture;

import org.jspecify.annotations.NullMarked;
