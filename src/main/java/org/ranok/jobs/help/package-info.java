/**
 * The reference, the lessons and the examples that ship in the jar, and explanations of formulas.
 *
 * <p>{@link org.ranok.jobs.help.HelpEntry} is the reference: the table of built-ins, with the
 * statements and operators added. A test runs each of its examples. {@link
 * org.ranok.jobs.help.Explanation} writes out a formula's R-operations in at most 200 steps, which
 * give the formula's value, and shows a table of signs for up to five operands.
 */
@NullMarked
package org.ranok.jobs.help;

import org.jspecify.annotations.NullMarked;
