/**
 * Threads, cancellation, progress and time limits.
 *
 * <p>Start with {@link org.ranok.support.concurrent.Workers}, which runs numbered jobs in any
 * order, so the caller must make its result independent of that order. The first failure is thrown
 * again in the caller, and no new job starts after it. Long loops call {@link
 * org.ranok.support.concurrent.Cancelled#check}, so interrupting a thread ends its work.
 */
@NullMarked
package org.ranok.support.concurrent;

import org.jspecify.annotations.NullMarked;
