/**
 * Internal. A script that is built up by typing, as in the REPL, with its undoing, loading and
 * saving.
 *
 * <p><b>Method.</b> A {@link org.ranok.jobs.notebook.Notebook} is the text of a script. To edit it,
 * the compiler is asked what each statement defines and reads, and the statements are sorted so
 * that each still reads the definitions that it did.
 *
 * <p><b>Guarantees.</b> The notebook always compiles, and an error changes nothing. A script that
 * is loaded and saved is the same file, and an edit keeps every comment that is not inside the
 * statement replaced.
 *
 * <p><b>Limits.</b> The first edit puts each statement on a line of its own. Every edit compiles
 * the whole script again.
 */
@NullMarked
package org.ranok.jobs.notebook;

import org.jspecify.annotations.NullMarked;
