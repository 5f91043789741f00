/**
 * Internal. The reference, the lessons and examples in the jar, and R-operations written out.
 *
 * <p><b>Method.</b> The reference is the table of built-ins, with the statements and operators
 * added. An explanation follows the compiler's own links from names to their definitions.
 *
 * <p><b>Guarantees.</b> Every example in the reference is run as a test, and the steps of an
 * explanation have the formula's value.
 *
 * <p><b>Limits.</b> An explanation has at most 200 steps, and its table of signs five operands.
 */
@NullMarked
package org.ranok.jobs.help;

import org.jspecify.annotations.NullMarked;
