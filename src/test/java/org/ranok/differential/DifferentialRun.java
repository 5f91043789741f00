package org.ranok.differential;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.ranok.support.concurrent.TimeLimit;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.InputException;

/** Runs checks on numbered scripts, and shrinks each script that fails one. */
final class DifferentialRun {
  /** A job that takes longer is stopped and counted, since a slow answer is not a wrong one. */
  private static final TimeLimit LIMIT =
      new TimeLimit(Duration.ofMillis(Long.getLong("ranok.limit", 3000)));

  /** One fault often shows in many scripts, and shrinking them all would take too long. */
  private static final int MAX_SHRUNK_OF_A_KIND = 6;

  private static final int PROGRESS_PERIOD = 250;

  private final boolean isBody;
  private final List<Check> checks;
  private final ConcurrentLinkedQueue<String> failures = new ConcurrentLinkedQueue<>();
  private final Map<String, LongAdder> kinds = new ConcurrentSkipListMap<>();
  private final Map<String, Tally> tallies = new ConcurrentSkipListMap<>();

  private record Tally(LongAdder finished, LongAdder stopped, LongAdder nanoseconds) {}

  private record Failure(String kind, String detail) {}

  DifferentialRun(boolean isBody, List<Check> checks) {
    this.isBody = isBody;
    this.checks = checks;
  }

  /** Returns a report of each failure, with its shortened script. */
  List<String> run(long first, int count, Workers workers) {
    workers.forEach(count, k -> run(first + k));
    return List.copyOf(failures);
  }

  /** The fraction of the jobs that were stopped. */
  double stoppedFraction() {
    double stopped = tallies.values().stream().mapToLong(tally -> tally.stopped.sum()).sum();
    return stopped
        / (stopped + tallies.values().stream().mapToLong(tally -> tally.finished.sum()).sum());
  }

  String summary() {
    return tallies.entrySet().stream()
            .map(
                job ->
                    "%-20s %6s finished, %4s stopped, %5.0f s%n"
                        .formatted(
                            job.getKey(),
                            job.getValue().finished,
                            job.getValue().stopped,
                            job.getValue().nanoseconds.sum() / 1e9))
            .collect(Collectors.joining())
        + "failures: "
        + kinds;
  }

  private void run(long number) {
    if (number > 0 && number % PROGRESS_PERIOD == 0) {
      System.out.println((isBody ? "At body " : "At script ") + number);
    }
    Script script = ScriptGenerator.script(number, isBody);
    for (Check check : checks) {
      // The number is mixed, or the same built-ins would always be left out.
      if (new SplittableRandom(number).nextInt(check.period()) != 0) {
        continue;
      }
      Tally tally =
          tallies.computeIfAbsent(
              check.job(), job -> new Tally(new LongAdder(), new LongAdder(), new LongAdder()));
      long start = System.nanoTime();
      Optional<Failure> failure = Optional.empty();
      try {
        failure = failureOf(check, script);
        tally.finished.increment();
      } catch (TimeLimit.Exceeded tooSlow) {
        tally.stopped.increment();
      }
      tally.nanoseconds.add(System.nanoTime() - start);
      failure.ifPresent(found -> report(number, check, script, found));
    }
  }

  private void report(long number, Check check, Script script, Failure failure) {
    LongAdder count =
        kinds.computeIfAbsent(check.job() + ": " + failure.kind, k -> new LongAdder());
    count.increment();
    Script shortest =
        count.sum() > MAX_SHRUNK_OF_A_KIND
            ? script
            : Shrinker.shrink(script, other -> sameFailure(check, other, failure).isPresent());
    String report =
        "%s %d, %s: %s%n%s%n"
            .formatted(
                isBody ? "Body" : "Script",
                number,
                check.job(),
                sameFailure(check, shortest, failure).orElse(failure).detail,
                shortest.text());
    // A long run shows its failures as it goes.
    System.out.println(report);
    failures.add(report);
  }

  private static Optional<Failure> sameFailure(Check check, Script script, Failure failure) {
    try {
      script.compile();
      return failureOf(check, script).filter(found -> found.kind.equals(failure.kind));
    } catch (InputException | TimeLimit.Exceeded cannotTell) {
      return Optional.empty();
    }
  }

  private static Optional<Failure> failureOf(Check check, Script script) {
    return LIMIT.call(
        () -> {
          try {
            check.test().accept(script);
            return Optional.empty();
          } catch (Disagreement disagreement) {
            return Optional.of(new Failure(disagreement.kind, disagreement.getMessage()));
          } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            StackTraceElement[] trace = crash.getStackTrace();
            return Optional.of(
                new Failure(
                    crash.getClass().getSimpleName(),
                    crash + " at " + List.of(trace).subList(0, Math.min(4, trace.length))));
          }
        });
  }
}
