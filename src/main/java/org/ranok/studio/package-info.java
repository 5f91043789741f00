/**
 * Internal. The studio's server: it serves one page, and answers that page's questions about a
 * script. The page never evaluates the language itself.
 */
@NullMarked
package org.ranok.studio;

import org.jspecify.annotations.NullMarked;
