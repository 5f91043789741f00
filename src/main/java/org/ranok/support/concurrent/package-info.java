/**
 * Internal. Threads, cancelling, progress and the clock.
 *
 * <p><b>Method.</b> Work is cut into numbered jobs, which {@link
 * org.ranok.support.concurrent.Workers} runs in any order. Long loops call {@link
 * org.ranok.support.concurrent.Cancelled#check}, so interrupting a thread ends its work.
 *
 * <p><b>Guarantees.</b> The first failure of a job is thrown again in the caller, and no new job
 * starts after it.
 *
 * <p><b>Limits.</b> Nothing here makes a result independent of the order of its jobs; that is up to
 * the caller.
 */
@NullMarked
package org.ranok.support.concurrent;

import org.jspecify.annotations.NullMarked;
