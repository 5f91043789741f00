/**
 * Internal. The REPL. What is typed builds up a {@link org.ranok.repl.Notebook}, which is always a
 * script that compiles; the rest is the commands, and the terminal or the pipe around them.
 */
@NullMarked
package org.ranok.repl;

import org.jspecify.annotations.NullMarked;
