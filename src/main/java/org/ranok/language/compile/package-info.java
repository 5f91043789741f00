/**
 * Internal. Statements to a graph, and a table of what each name means.
 *
 * <p><b>Method.</b> Names are looked up, calls and loops are expanded, and built-ins build their
 * operations. Each built-in is defined once, in the table that also gives the help, completion and
 * the reference page.
 *
 * <p><b>Guarantees.</b> For any text, even one with errors, the {@link
 * org.ranok.language.compile.SymbolTable} links each use to its definition. Nothing else works out
 * the scope of a name.
 *
 * <p><b>Limits.</b> There is no recursion, and a work budget stops a script that expands without
 * end.
 */
@NullMarked
package org.ranok.language.compile;

import org.jspecify.annotations.NullMarked;
