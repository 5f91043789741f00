package org.ranok.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  /**
   * Long runs found faults with these: a line that doubles back, whose sign jumps beyond the turn,
   * and a contour of one point. The scripts are written out, since a new built-in changes the
   * numbering.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISTANCE(POLYLINE(3, -0.16, 4, 1, 0, -3.64))",
        "DISTANCE(POLYLINE(3, 2, 0, 0.5, 1, 1))",
        "SUM(y - (-3), x*y, 1*y + (-3))"
      })
  void scriptsThatOnceFailedAreMeasuredAndTraced(String formula) {
    Script script =
        new Script(
            false,
            Script.DEFAULT_RECT,
            0,
            ScriptGenerator.script(0, false).curve(),
            Expression.function(formula));

    MeasureCheck.againstSamples(script);
    LineCheck.contour(script);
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
