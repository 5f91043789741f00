/**
 * General tools that every other group may use, and that know nothing of the language.
 *
 * <p>{@code text} holds messages and errors, {@code io} reads and writes files, {@code concurrent}
 * runs and cancels parallel work, and {@code math} holds intervals and the R-operation. Start with
 * {@link org.ranok.support.text.Message} and {@link org.ranok.support.math.Bounds}.
 */
@NullMarked
package org.ranok.support;

import org.jspecify.annotations.NullMarked;
