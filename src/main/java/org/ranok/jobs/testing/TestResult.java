package org.ranok.jobs.testing;

import java.nio.file.Path;
import java.util.List;

/** How one script's test ended, and the reasons if it did not pass. */
public record TestResult(
    Path script, Outcome outcome, List<String> reasons, int expectations, double seconds) {
  /** How a test ended. An approved script has passed, with a new golden picture. */
  public enum Outcome {
    PASSED,
    APPROVED,
    SKIPPED,
    FAILED
  }

  public static long count(List<TestResult> results, Outcome outcome) {
    return results.stream().filter(result -> result.outcome == outcome).count();
  }
}
