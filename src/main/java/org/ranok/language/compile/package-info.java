/**
 * Turns the abstract syntax tree into the engine's graph, and records what each name means.
 *
 * <p>{@link Compiler} takes the statements in order. {@link Expander} evaluates each expression to
 * a {@link Value}, which is usually a node of the graph. It asks {@link Scope} for names, inlines
 * calls, unrolls loops, and hands each call of a built-in to the {@link Library} as an {@link
 * Invocation}. The outcome is a {@link Program}. The language has no recursion, and limits in
 * {@link Compilation} stop a script that expands too far.
 *
 * <p>The {@link SymbolTable} links each use of a name to its definition, even in a script with
 * errors. Nothing else works out the scope of a name.
 */
@NullMarked
package org.ranok.language.compile;

import org.jspecify.annotations.NullMarked;
