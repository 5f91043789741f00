package org.ranok.support.concurrent;

import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs all jobs in order on the caller's own thread. */
enum SerialWorkers implements Workers {
  INSTANCE;

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    return work.get();
  }

  @Override
  public void forEachWithState(int count, Supplier<IntConsumer> perThread) {
    IntConsumer job = perThread.get();
    for (int i = 0; i < count; i++) {
      Cancelled.check();
      job.accept(i);
    }
  }
}
