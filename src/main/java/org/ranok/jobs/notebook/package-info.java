/**
 * Holds a script that is built up by typing, as in the REPL, and undoes, loads and saves it.
 *
 * <p>Start at {@link org.ranok.jobs.notebook.Workspace}. A {@link org.ranok.jobs.notebook.Notebook}
 * is the text of a script. To edit it, the compiler is asked what each statement defines and reads,
 * and the statements are sorted so that each still reads the definitions that it did. Every edit
 * thus compiles the whole script, and one that fails changes nothing.
 *
 * <p>A script that is loaded and saved is the same file. The first edit puts each statement on a
 * line of its own, and an edit keeps every comment that is not inside the statement it replaces.
 */
@NullMarked
package org.ranok.jobs.notebook;

import org.jspecify.annotations.NullMarked;
