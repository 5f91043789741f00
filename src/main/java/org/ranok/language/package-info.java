/**
 * The RANOK language: from a script's text to a graph of operations, and back to text.
 *
 * <ol>
 *   <li>{@code syntax} cuts the text into tokens, parses them with the ANTLR grammar in {@code
 *       grammar/Ranok.g4}, and builds the abstract syntax tree (AST).
 *   <li>{@code compile} walks the AST. It looks up names, expands calls and loops, and builds the
 *       engine's graph, in which only operations on numbers and coordinates are left.
 *   <li>{@code formula} prints a graph in RANOK or another language.
 * </ol>
 *
 * <p>The language has no built-ins of its own. It asks a {@link org.ranok.language.compile.Library}
 * for them, so it knows nothing of the solver or of file formats. Start reading at {@link
 * org.ranok.language.compile.Compiler}.
 */
@NullMarked
package org.ranok.language;

import org.jspecify.annotations.NullMarked;
