/**
 * Internal. Reading and writing users' files.
 *
 * <p><b>Method.</b> Every file that a script names passes through a {@link
 * org.ranok.support.io.FileAccess}, which remembers it and may refuse it. An output is written
 * beside its place and then moved over it.
 *
 * <p><b>Guarantees.</b> A file is replaced whole or not at all, and an input is never overwritten.
 * Each kind of input has a limit of size, which is checked before it is read.
 *
 * <p><b>Limits.</b> A killed process may leave a hidden temporary file beside its output.
 */
@NullMarked
package org.ranok.support.io;

import org.jspecify.annotations.NullMarked;
