package org.ranok.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ranok.support.concurrent.Workers;

/**
 * Every job agrees with the plain evaluator on generated scripts. {@code -Dranok.scripts} and
 * {@code -Dranok.bodies} set how many there are, and {@code -Dranok.first} sets the number of the
 * first.
 */
class DifferentialTest {
  private static final long FIRST = Long.getLong("ranok.first", 0);

  /** If more jobs were stopped for taking too long, the run would say little. */
  private static final double MAX_STOPPED = 0.4;

  private static final String EFFORT = "ranok.effort";

  /** Hard scripts then end soon, with wide error bounds that are tested like the rest. */
  @BeforeAll
  static void lowerTheWorkLimits() {
    System.setProperty(EFFORT, System.getProperty(EFFORT, "0.002"));
  }

  @AfterAll
  static void restoreTheWorkLimits() {
    System.clearProperty(EFFORT);
  }

  @Test
  void everyJobAgreesInThePlane() {
    run(new DifferentialRun(false, Check.IN_THE_PLANE), Integer.getInteger("ranok.scripts", 50));
  }

  @Test
  void everyJobAgreesInSpace() {
    run(new DifferentialRun(true, Check.IN_SPACE), Integer.getInteger("ranok.bodies", 12));
  }

  /** These follow the quick run's scripts, so that every built-in has had its turn. */
  @Test
  @Tag("slow")
  void everyJobAgreesOnFurtherScripts() {
    assertThat(new DifferentialRun(false, Check.IN_THE_PLANE).run(50, 150, Workers.allCores()))
        .isEmpty();
  }

  private static void run(DifferentialRun run, int count) {
    List<String> failures = run.run(FIRST, count, Workers.allCores());

    System.out.println(run.summary());
    assertThat(failures).isEmpty();
    assertThat(run.stoppedFraction()).isLessThan(MAX_STOPPED);
  }
}
