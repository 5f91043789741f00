/**
 * The public API of RANOK: compile a script into a {@link org.ranok.Model}, evaluate it, measure
 * it, render it and save it. {@link org.ranok.Ranok} reads with options. All other packages are
 * internal, and may change in any release.
 */
@NullMarked
package org.ranok;

import org.jspecify.annotations.NullMarked;
