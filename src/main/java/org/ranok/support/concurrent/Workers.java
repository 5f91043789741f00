package org.ranok.support.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Shares numbered jobs among threads. Interrupting the caller stops them all. */
public interface Workers {
  int MAX_THREADS = 1024;

  int threads();

  /** Works like {@link #forEach}, but each thread makes its own consumer for scratch memory. */
  void forEachWithState(int count, Supplier<IntConsumer> perThread);

  /** Runs recursive work on a stack that is deep enough for the most deeply nested script. */
  <T> T onDeepStack(Supplier<T> work);

  /** Runs jobs 0 to {@code count - 1}, in no set order. */
  default void forEach(int count, IntConsumer job) {
    forEachWithState(count, () -> job);
  }

  /** Applies the job to each item, and returns the results in the order of the items. */
  default <T, R> List<R> map(List<T> items, Function<T, R> job) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(items.size(), k -> results.set(k, job.apply(items.get(k))));
    return results;
  }

  static Workers of(int threads) {
    return new PooledWorkers(threads);
  }

  /** Returns workers that start no thread, so their stack is no deeper than the caller's. */
  static Workers serial() {
    return SerialWorkers.INSTANCE;
  }

  static Workers allCores() {
    return of(Runtime.getRuntime().availableProcessors());
  }
}
