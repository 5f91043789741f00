package org.ranok.frontend.studio;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Futures;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.text.Message;

/**
 * Runs the studio's computations, a few at a time and each within a time limit. A lane is a name
 * that the page gives to requests of one kind, and a new job cancels the running job of its lane.
 */
final class Jobs {
  private static final int MAX_AT_ONCE = 12;

  /** A job, and the fraction of it that is done. */
  private record Running(Future<Response> job, AtomicReference<Double> done) {}

  private final Duration timeLimit;
  private final Semaphore permits = new Semaphore(MAX_AT_ONCE);
  private final Map<String, Running> lanes = new ConcurrentHashMap<>();

  Jobs(Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  /** Runs a job and waits for it. If its lane is empty, no other job can cancel it. */
  Response run(String lane, Function<Progress, Response> work) {
    AtomicReference<Double> done = new AtomicReference<>(0.0);
    FutureTask<Response> job = new FutureTask<>(() -> work.apply(done::set));
    Running running = new Running(job, done);
    Running stale = lane.isEmpty() ? null : lanes.put(lane, running);
    if (stale != null) {
      stale.job.cancel(true);
    }
    try {
      start(job);
      job.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      return Futures.await(job);
    } catch (ExecutionException failed) {
      return Futures.await(job);
    } catch (TimeoutException e) {
      // The status is not 408, because browsers answer that by sending the request again.
      throw new HttpException(503, Message.of("studio.time-limit", timeLimit.toSeconds()));
    } catch (CancellationException | InterruptedException e) {
      throw new Cancelled();
    } finally {
      job.cancel(true);
      lanes.remove(lane, running);
    }
  }

  /** Returns the fraction of the lane's job that is done, or NaN if it has no job. */
  double progress(String lane) {
    Running running = lanes.get(lane);
    return running == null ? Double.NaN : running.done.get();
  }

  /** Returns whether the lane had a job to stop. */
  boolean stop(String lane) {
    Running running = lanes.get(lane);
    return running != null && running.job.cancel(true);
  }

  private void start(FutureTask<Response> job) throws InterruptedException {
    if (!permits.tryAcquire(1, TimeUnit.SECONDS)) {
      throw new HttpException(503, Message.of("studio.busy"));
    }
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } finally {
                permits.release();
              }
            },
            "ranok-studio-job");
    thread.setDaemon(true);
    thread.start();
  }
}
