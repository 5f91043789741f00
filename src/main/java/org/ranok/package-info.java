/**
 * The public API of RANOK: compile a script into a {@link org.ranok.Model}, evaluate it, render it
 * and save it. All other packages are internal, and may change in any release.
 */
@NullMarked
package org.ranok;

import org.jspecify.annotations.NullMarked;
