/**
 * Internal. Text for people: messages, numbers, suggested spellings, and the decoding of what users
 * saved.
 *
 * <p><b>Method.</b> A {@link org.ranok.support.text.Message} is a key and its arguments. Its
 * sentence stands in a bundle under {@code org/ranok/messages}, and is put together only when it is
 * shown.
 *
 * <p><b>Guarantees.</b> Numbers are written and read the same way in every locale. An {@link
 * org.ranok.support.text.InputException} is fit to show as it is.
 *
 * <p><b>Limits.</b> Patterns know numbered arguments and plurals, and none of the other forms of
 * ICU's message format.
 */
@NullMarked
package org.ranok.support.text;

import org.jspecify.annotations.NullMarked;
