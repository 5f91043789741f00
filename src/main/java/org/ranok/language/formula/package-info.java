/**
 * Internal. A model as a formula in RANOK, LaTeX, Python, C or GLSL.
 *
 * <p><b>Method.</b> The script is compiled again with its names kept and its curves spelled out.
 * The graph becomes a {@link org.ranok.language.formula.Listing} of definitions, which one printer
 * for each language writes.
 *
 * <p><b>Limits.</b> R-operations are printed in their plain form, which loses a small operand
 * beside a huge one. What rests on a file, and a cubic Bézier curve's function, have no formula.
 */
@NullMarked
package org.ranok.language.formula;

import org.jspecify.annotations.NullMarked;
