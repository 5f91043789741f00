/**
 * The studio's server. {@link org.ranok.frontend.studio.Studio} serves one page, and {@link
 * org.ranok.frontend.studio.Routes} answers its requests. A request carries the script's text and
 * runs one job, so the page never evaluates the language or parses a message. Offsets in a reply
 * refer to the text as the page sent it.
 *
 * <p>The server listens only on the loopback address, answers only a page that has its token, and
 * reaches no file outside its folder. It limits each job's time and each picture's size.
 */
@NullMarked
package org.ranok.frontend.studio;

import org.jspecify.annotations.NullMarked;
