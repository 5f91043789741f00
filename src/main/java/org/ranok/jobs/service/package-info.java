/**
 * The jobs, each of which is one call from a typed request to a typed result. The command line, the
 * REPL, the studio and the public API only parse their input into a request and print its result.
 *
 * <p>A request is a record, and its {@code run} takes an {@link
 * org.ranok.jobs.service.Environment}:
 *
 * <pre>{@code
 * Environment local = Environment.local();
 * Program ring = new Load(Path.of("ring.ranok"), CompileOptions.DEFAULT).run(local);
 * Measurement measured = new Measure(ring.function(), ring.sampling()).run(local);
 * }</pre>
 *
 * <p>A request that cannot be met is refused before any work is spent. Threads, the permission for
 * each file, the clock and progress come from the environment alone, and no result depends on the
 * number of threads.
 *
 * <p>Files are read and written through {@link java.nio.file.Path}, and stored models and PNG
 * pictures need one of the default file system.
 */
@NullMarked
package org.ranok.jobs.service;

import org.jspecify.annotations.NullMarked;
