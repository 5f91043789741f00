/**
 * The options of the jobs, each declared once.
 *
 * <p>An {@link org.ranok.jobs.options.Option} holds a name, a reader of its value, a default, a
 * help line and the cases where it applies. A job lists its options in a table, such as {@code
 * MakeMesh.OPTIONS}. The options that several jobs share are in this package.
 *
 * <p>A front end only collects the text that was typed for each name. {@link
 * org.ranok.jobs.options.GivenOptions} reads and checks that text against the table, and the job
 * builds its request from it. So the command line, the REPL and the studio cannot disagree.
 */
@NullMarked
package org.ranok.jobs.options;

import org.jspecify.annotations.NullMarked;
