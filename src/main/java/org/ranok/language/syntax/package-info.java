/**
 * Internal. Text to syntax tree, with diagnostics.
 *
 * <p><b>Method.</b> Tokens are split into statements, slips of habit are reported and repaired, and
 * then ANTLR parses each statement.
 *
 * <p><b>Guarantees.</b> An error in one statement hides none in another. Every span can be traced
 * to the text as it was given, and a diagnostic carries its fix as an edit where that is clear.
 *
 * <p><b>Limits.</b> The search ends after 100 errors. Parsing recurses on brackets, so it needs a
 * deep stack.
 */
@NullMarked
package org.ranok.language.syntax;

import org.jspecify.annotations.NullMarked;
