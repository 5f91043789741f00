/**
 * Turns a script's text into an abstract syntax tree (AST) of {@link Statement} and {@link Expr}.
 *
 * <p>{@link Parser} runs the stages, and is the place to start reading. An error in one statement
 * hides none in another, although the search ends after 100 errors. Every node and every {@link
 * Diagnostic} has a {@link Span}, which can be traced back to the text as it was given.
 */
@NullMarked
package org.ranok.language.syntax;

import org.jspecify.annotations.NullMarked;
