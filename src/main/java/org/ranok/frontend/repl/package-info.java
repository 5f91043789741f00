/**
 * The interactive prompt (REPL). {@code Repl} gives each typed statement to the {@link
 * org.ranok.jobs.notebook.Workspace}, and each line that begins with a colon to {@code Commands}.
 * {@code Interactive} connects it to a terminal, and {@code Piped} to a pipe.
 *
 * <p>A line that fails or is interrupted changes nothing. A picture has the size of the terminal,
 * not that of RECTBMP.
 */
@NullMarked
package org.ranok.frontend.repl;

import org.jspecify.annotations.NullMarked;
