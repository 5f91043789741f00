package org.ranok.support.concurrent;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** A thread whose stack is deep enough for the most deeply nested script that is allowed. */
final class DeepStack extends Thread {
  /** This only reserves address space. Memory is taken as the stack grows. */
  private static final long STACK_BYTES = 256L << 20;

  private DeepStack(Runnable task) {
    super(null, task, "ranok-compiler", STACK_BYTES);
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
