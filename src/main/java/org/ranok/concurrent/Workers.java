package org.ranok.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Shares numbered jobs among threads. Interrupting the caller stops them all. */
public record Workers(int threads) {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "ranok-worker");
            thread.setDaemon(true);
            return thread;
          });

  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** Runs jobs 0 to {@code count - 1}, in no set order. */
  public void forEach(int count, IntConsumer job) {
    forEachWithState(count, () -> job);
  }

  /** As {@link #forEach}, but each thread makes a consumer of its own, to hold scratch memory. */
  public void forEachWithState(int count, Supplier<IntConsumer> perThread) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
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
        helpers.add(POOL.submit(drain));
      }
      drain.run();
      for (Future<?> helper : helpers) {
        await(helper);
      }
    } finally {
      for (Future<?> helper : helpers) {
        helper.cancel(true);
      }
    }
  }

  /** The task's result, or its failure thrown again in this thread. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
