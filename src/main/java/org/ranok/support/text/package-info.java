/**
 * Handles text for people: messages, numbers, spelling hints and encodings.
 *
 * <p>Start with {@link org.ranok.support.text.Message}, which is a key and its arguments. Its
 * pattern is in a bundle under {@code org/ranok/messages}, may use numbered arguments and plurals,
 * and is filled in only when it is shown. An {@link org.ranok.support.text.InputException} carries
 * a message that is fit to show as it is. Numbers are written and read alike in every locale.
 */
@NullMarked
package org.ranok.support.text;

import org.jspecify.annotations.NullMarked;
