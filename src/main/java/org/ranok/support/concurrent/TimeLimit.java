package org.ranok.support.concurrent;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on a thread of its own, and interrupts it when its time is up. */
public record TimeLimit(Duration duration) {
  /** Interrupted work gets this long to end, so that its memory and cores are free again. */
  private static final long GRACE_MILLISECONDS = 5000;

  /** Thrown when the time runs out before the work is done. */
  public static final class Exceeded extends RuntimeException {}

  public <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "ranok-limited");
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join(Math.max(1, duration.toMillis()));
      if (task.cancel(true)) {
        thread.join(GRACE_MILLISECONDS);
        throw new Exceeded();
      }
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
    return Futures.await(task);
  }

  public double seconds() {
    return duration.toMillis() / 1000.0;
  }
}
