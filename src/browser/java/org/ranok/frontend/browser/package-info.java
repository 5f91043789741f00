/**
 * The entry point of the engine that TeaVM compiles for published sites. Nothing here is in the jar
 * as a class.
 *
 * <p>The engine is the product's own code, on one thread and without fused loops. Only Java's
 * library differs: {@code patches} and {@code jdk} supply what TeaVM lacks or gets wrong, and
 * {@code build} tells TeaVM of them. A method that is still missing fails the build.
 *
 * <p>TeaVM's regular expressions know neither \h nor \R, and recurse on ".*?". Its mathematical
 * functions may differ from Java's in the last bit.
 */
@NullMarked
package org.ranok.frontend.browser;

import org.jspecify.annotations.NullMarked;
