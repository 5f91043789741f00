package org.ranok.support.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs jobs on the caller's thread and on further threads from one shared pool. */
record PooledWorkers(int threads) implements Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread =
                new Thread(null, task, "ranok-worker", 0, /* inheritThreadLocals= */ false);
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    return DeepStack.call(work::get);
  }

  @Override
  public void forEachWithState(int count, Supplier<IntConsumer> perThread) {
    AtomicInteger next = new AtomicInteger();
    Runnable runJobs =
        () -> {
          try {
            IntConsumer job = perThread.get();
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              Cancelled.check();
              job.accept(i);
            }
          } finally {
            // After a failure the other threads take no more jobs.
            next.set(count);
          }
        };
    List<Future<?>> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, count); i++) {
        helpers.add(POOL.submit(runJobs));
      }
      runJobs.run();
      for (Future<?> helper : helpers) {
        Futures.await(helper);
      }
    } finally {
      for (Future<?> helper : helpers) {
        helper.cancel(true);
      }
    }
  }
}
