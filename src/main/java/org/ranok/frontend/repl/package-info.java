/**
 * Internal. The REPL: its commands, and the terminal or the pipe around them.
 *
 * <p><b>Method.</b> A typed statement goes to the {@link org.ranok.jobs.notebook.Workspace}, and a
 * command becomes a request of {@code org.ranok.jobs.service}.
 *
 * <p><b>Guarantees.</b> A line that fails or is interrupted changes nothing. A pipe gets results
 * only.
 *
 * <p><b>Limits.</b> A picture has the size of the terminal, not that of RECTBMP.
 */
@NullMarked
package org.ranok.frontend.repl;

import org.jspecify.annotations.NullMarked;
