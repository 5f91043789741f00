/**
 * Prints a model as a formula in RANOK, LaTeX, Python, C or GLSL.
 *
 * <p>The caller compiles the script with its names kept and its curves spelled out. {@link Listing}
 * turns that graph into a list of definitions, and {@link TargetLanguage} picks the printer.
 *
 * <p>R-operations are printed in their textbook form, which loses a small operand beside a huge
 * one. A function that depends on a file, on the solver or on a cubic Bézier curve has no formula.
 */
@NullMarked
package org.ranok.language.formula;

import org.jspecify.annotations.NullMarked;
