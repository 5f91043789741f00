/**
 * Reads and writes users' files.
 *
 * <p>Every file that a script names passes through a {@link org.ranok.support.io.FileAccess}, which
 * records it and may refuse it. {@link org.ranok.support.io.InputFile} checks a size limit before
 * it reads. {@link org.ranok.support.io.OutputFile} replaces a file whole or not at all, and never
 * overwrites an input. A killed process may leave a hidden temporary file behind.
 */
@NullMarked
package org.ranok.support.io;

import org.jspecify.annotations.NullMarked;
