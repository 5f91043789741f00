package org.ranok.language.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.syntax.Source;

/** Checking a script solves only what it must, and a script has a limited number of problems. */
class CheckingProblemsTest {
  private final AtomicInteger progressReports = new AtomicInteger();

  /** The region w is empty, so solving any of these would be an error. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "RETURN POISSON(w, 1, FIXED(x < 0, 0), FLUX(x > 0, 1))",
        "RETURN POISSON(w, POISSON(w, 1)) & MODE(w, 2)",
        "CONSTANT k = SQRT(EIGENVALUE(w, 1)) CONSTANT m = 2*k RETURN CIRCLE(0, 0, m)",
        "FUNCTION u = POISSON(w, 1) CONSTANT peak = AT(u, 0, 0) RETURN DERIV(u, x)/peak",
        "CONSTANT area = INTEGRAL(1, w) RETURN IF(area > 1, x, y)",
        "RETURN SUM(POISSON(w, i) FOR i = 1 TO 500)",
        "RETURN SUM(INTEGRAL(x, w)*i FOR i = 1 TO 1000)"
      })
  void checkSolvesNothing(String script) {
    String whole = "FUNCTION w = -1 - x^2 " + script;
    assertThat(Run.withInput(whole, "check", "-").succeeded().err()).isEmpty();
    Run.withInput(whole, "eval", "-", "--at", "0,0").failed(1, "the region is empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CONSTANT c = POISSON(x, 1) RETURN c; depends on",
        "RETURN CONTOUR(POISSON(x, 1)); a curve",
        "RETURN POISSON(x, 1) + radius; 'radius' is not defined",
        "RETURN MODE(x, 31); limit of 30",
        "CONSTANT a = INTEGRAL(1, x) CONSTANT b = 1/0 RETURN a + b; not a finite number"
      })
  void checkStillFindsTheErrorsAroundAProblem(String script, String cause) {
    Run.withInput(script, "check", "-").failed(1, cause);
  }

  @Test
  void checkSolvesAProblemWhoseNumberShapesTheScript() {
    // The box has the area 6, and a membrane has only 30 modes.
    String script =
        "CONSTANT n = ROUND(INTEGRAL(%d, BOX(0, 0, 2, 3))) RETURN MODE(BOX(0, 0, 1, 1), n)";
    Run.withInput(script.formatted(6), "check", "-").failed(1, "not 36");
  }

  @Test
  void aConstantThatRestsOnAProblemCanBeSet() {
    assertThat(
            Run.withInput(
                    "CONSTANT n = INTEGRAL(1, -1) RETURN SUM(x FOR i = 1 TO n)",
                    "check",
                    "-",
                    "--set",
                    "n=3")
                .succeeded()
                .err())
        .isEmpty();
  }

  @Test
  void tooManyProblemsAreRefusedBeforeMostAreSolved() {
    String script = "RETURN SUM(INTEGRAL(x + i, BOX(0, 0, 1, 1)) FOR i = 1 TO 501)";
    Run.withInput(script, "check", "-").failed(1, "limit of 500");
    compile("RETURN INTEGRAL(x - 0.5, BOX(0, 0, 1, 1))");
    int reportsOfOne = progressReports.getAndSet(0);
    assertThat(reportsOfOne).isPositive();
    assertThatThrownBy(() -> compile(script)).hasMessageContaining("limit of 500");
    assertThat(progressReports.get()).isLessThan(10 * reportsOfOne);
  }

  private void compile(String script) {
    new Compile(new Source("a", script, Path.of("")), CompileOptions.DEFAULT)
        .run(Environment.local().withProgress(fraction -> progressReports.incrementAndGet()))
        .program();
  }
}
