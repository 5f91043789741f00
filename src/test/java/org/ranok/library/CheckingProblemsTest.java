package org.ranok.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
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
  void tooManyProblemsAreRefusedBeforeAnyIsSolved() {
    String script = "RETURN SUM(INTEGRAL(x + i, BOX(0, 0, 1, 1)) FOR i = 1 TO 501)";
    Run.withInput(script, "check", "-").failed(1, "limit of 500");
    compile("RETURN INTEGRAL(x - 0.5, BOX(0, 0, 1, 1))");
    int reportsOfOne = progressReports.getAndSet(0);
    assertThat(reportsOfOne).isPositive();
    assertThatThrownBy(() -> compile(script)).hasMessageContaining("limit of 500");
    assertThat(progressReports).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "RETURN DISTANCE(PARAMETRIC(t, 0, 9, t, a)); 4",
        "CONSTANT c = IF(a > 1, 2, x) RETURN c; 2",
        "RETURN SUM(1 FOR i = 1 TO ROUND(a)); 6"
      })
  void aNumberThatComesFromAProblemMayStandWhereverANumberMay(String rest, double value) {
    String script = "CONSTANT a = INTEGRAL(1, BOX(0, 0, 2, 3)) " + rest;

    assertThat(Run.withInput(script, "check", "-").succeeded().err()).isEmpty();
    assertThat(Scripts.value(script, 3, 10)).isCloseTo(value, within(1e-6));
  }

  @Test
  void aScriptWithAnErrorSolvesNothing() {
    assertThatThrownBy(() -> compile("RETURN POISSON(CIRCLE(0, 0, 1), 1) + radius"))
        .hasMessageContaining("radius");
    assertThat(progressReports).hasValue(0);
  }

  @Test
  void aProblemOnAHeightMapIsSolvedAgainOnlyWhenTheMapChanges(@TempDir Path folder)
      throws IOException {
    Environment environment =
        Environment.local().withProgress(fraction -> progressReports.incrementAndGet());
    Source source =
        new Source(
            "a", "RETURN INTEGRAL(HEIGHT(\"h.txt\", -1, -1, 3, 3), BOX(0, 0, 2, 1))", folder);
    DoubleSupplier integral =
        () ->
            new Compile(source, CompileOptions.DEFAULT)
                .run(environment)
                .program()
                .function()
                .model()
                .formula()
                .valueAt(0, 0);

    Files.writeString(folder.resolve("h.txt"), "3 3 3\n3 3 3\n3 3 3\n");
    assertThat(integral.getAsDouble()).isCloseTo(6, within(1e-6));
    assertThat(progressReports.getAndSet(0)).isPositive();
    assertThat(integral.getAsDouble()).isCloseTo(6, within(1e-6));
    assertThat(progressReports).hasValue(0);

    Files.writeString(folder.resolve("h.txt"), "4 4 4\n4 4 4\n4 4 4\n");
    assertThat(integral.getAsDouble()).isCloseTo(8, within(1e-6));
  }

  private void compile(String script) {
    new Compile(new Source("a", script, Path.of("")), CompileOptions.DEFAULT)
        .run(Environment.local().withProgress(fraction -> progressReports.incrementAndGet()))
        .program();
  }
}
