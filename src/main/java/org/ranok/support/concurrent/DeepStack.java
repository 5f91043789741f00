package org.ranok.support.concurrent;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Runs work that recurses on brackets and nested calls, on a stack deep enough for the limits. */
final class DeepStack extends Thread {
  /** Address space only: memory is taken as the stack grows. */
  private static final long BYTES = 256L << 20;

  private DeepStack(Runnable task) {
    super(null, task, "ranok-compiler", BYTES);
    setDaemon(true);
  }

  static <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (Thread.currentThread() instanceof DeepStack) {
      task.run();
    } else {
      new DeepStack(task).start();
    }
    return Futures.await(task);
  }
}
