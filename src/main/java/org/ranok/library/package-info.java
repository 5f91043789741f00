/**
 * The built-ins: every name that a script may use without defining it.
 *
 * <p>{@link org.ranok.library.Builtins} is the table, and is the place to start reading. Each row
 * is a {@link org.ranok.library.BuiltinEntry} with a signature, a help line, an example and a body.
 * Help, completion, the reference page and the differential tests are all made from these rows.
 *
 * <p>The shapes, bodies and transforms are written in RANOK, in the {@code .ranok} files of {@code
 * src/main/resources/org/ranok/library}. The others are written in Java, one class for each topic.
 * A body reads its arguments from an {@link org.ranok.language.compile.Invocation} and builds nodes
 * in the graph. This is the only group that joins the language to the solver and the file readers.
 */
@NullMarked
package org.ranok.library;

import org.jspecify.annotations.NullMarked;
