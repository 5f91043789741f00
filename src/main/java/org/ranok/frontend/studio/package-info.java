/**
 * Internal. The studio's server: it serves one page, and answers that page's questions about a
 * script.
 *
 * <p><b>Method.</b> Each question carries the script's text, and becomes one request of {@code
 * org.ranok.jobs.service}. The page never evaluates the language, and never parses a message.
 *
 * <p><b>Guarantees.</b> It listens on the loopback address alone, answers only a page that has its
 * token, and reaches no file outside its folder. Places in a script count in the text as the page
 * sent it.
 *
 * <p><b>Limits.</b> Each question has a time limit, and a picture a largest size.
 */
@NullMarked
package org.ranok.frontend.studio;

import org.jspecify.annotations.NullMarked;
