/**
 * Internal. Text to syntax tree, with diagnostics. Tokens are split into statements, so that one
 * error hides no other; slips of habit are reported and repaired; then ANTLR parses each statement.
 */
@NullMarked
package org.ranok.syntax;

import org.jspecify.annotations.NullMarked;
