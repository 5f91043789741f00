package org.ranok.numerics.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.Line;
import org.ranok.Measurements;
import org.ranok.Model;
import org.ranok.engine.graph.Formula;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Point;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;

/** Boundary value problems against closed forms, series and the literature. */
class ProblemsTest {
  private static final String L = "(BOX(-1, -1, 1, 0) | BOX(-1, 0, 0, 1))";
  private static final String T4 =
      "POISSON(BOX(0, 0, 0.6, 1), 0, FIXED(y <= 0, 100), FLUX(x <= 0, 0), FLUX(1, 0, 750/52))";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AT(POISSON(CIRCLE(0, 0, 1), 4), 0.3, 0.4); 0.75; 1e-6",
        "AT(POISSON(CIRCLE(0, 0, 1), 4, 7), 0.6, 0.8); 7; 1e-6",
        "EIGENVALUE(CIRCLE(0, 0, 1), 1); 5.78318596; 1e-6",
        "EIGENVALUE(1e6*(1 - (x - 2)^2 - y^2), 3); 14.68197064; 1e-6",
        // The Bessel function J0 at half of its first zero.
        "AT(MODE(CIRCLE(0, 0, 1), 1), 0.5, 0); 0.66992974; 1e-6",
        "INTEGRAL(2*POISSON(BOX(0, 0, 1, 1), 2), BOX(0, 0, 1, 1)); 0.14057701496; 1e-6",
        "INTEGRAL(2*POISSON(CONTOUR(0, 0, 1, 0, 0.5, SQRT(3)/2), 2), DISTANCE(POLYGON(0, 0, 1, 0, 0.5, SQRT(3)/2))); 0.021650635095; 1e-6",
        "AT(" + T4 + ", 0.6, 0.2); 18.253757; 1e-5",
        "EIGENVALUE(" + L + ", 1); 9.6397238440; 1e-5",
        "EIGENVALUE(1e6*MOVE(ROTATE(" + L + ", 0.5), 1, 2), 2); 15.1972519265; 1e-5",
        "AT(POISSON(BOX(0, 0, 1, 1), 0, FIXED(y >= 1, 100), FIXED(1, 0)), 0.5, 0.5); 25; 1e-5",
        "AT(POISSON(CIRCLE(0, 0, 1), IF(HYPOT(x, y) < 0.2, 50, 0)), 0.5, 0); 0.69314718; 1e-5",
        "AT(POISSON(CIRCLE(0, 0, 1), POISSON(CIRCLE(0, 0, 1), 4)), 0, 0); 0.1875; 1e-6",
        "AT(DERIV(DERIV(POISSON(CIRCLE(0, 0, 1), 4), x), x), 0.2, 0.1); -2; 1e-5",
        "INTEGRAL(1/HYPOT(x, y), CIRCLE(0, 0, 1)); 6.283185307; 1e-6",
        "INTEGRAL(IF(x > 0.3, 1, 0), BOX(0, 0, 1, 2)); 1.4; 1e-9",
        "INTEGRAL(1 + 1e6/PI*EXP(-1e6*((x - 1)^2 + y^2)), BOX(-5, -5, 5, 5)); 101; 1e-6"
      })
  @Tag("slow")
  void theValueIsRightAndNeedsNoWarning(String formula, double value, double tolerance) {
    Program program = Scripts.compile("RETURN " + formula);
    assertThat(program.function().model().planeAt(0, 0).value())
        .isCloseTo(value, within(tolerance * Math.abs(value)));
    assertThat(program.warnings()).isEmpty();
  }

  @Test
  @Tag("slow")
  void theTwoDrumsSoundAlike() {
    Program drums = Scripts.load(Path.of("scripts/drums.ranok"));
    for (String name : List.of("first", "second")) {
      assertThat(drums.function(name).model().planeAt(0, 0).value())
          .isCloseTo(5.1755593562, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CONTOUR(0, 0, 1, 0, 1, 1, 0, 1)",
        "OMEGA(POLYGON(0, 0, 1, 0, 1, 1, 0, 1))",
        "BOX(0, 0, 0.5, 1) | BOX(0.5, 0, 1, 1)",
        "0.5 - MAX(ABS(x - 0.5), ABS(y - 0.5))",
        "x < 1 & y < 1"
      })
  void theAnswerDependsOnTheRegionAlone(String square) {
    assertThat(Scripts.value("RECTANGLE(0, 0, 2, 2) RETURN POISSON(" + square + ", 1)", 0.5, 0.5))
        .isCloseTo(0.0736713533, within(1e-7));
  }

  @Test
  void aRegionOnAMapIsSolvedLikeOneAtTheOrigin() {
    assertThat(
            Scripts.value(
                "RECTANGLE(499990, 6199990, 500010, 6200010) RETURN POISSON(CIRCLE(500000.2, 6200000, 1), 4)",
                500000.5,
                6200000.4))
        .isCloseTo(0.75, within(1e-6));
  }

  @Test
  void modesOfOneEigenvalueAreOrthogonal() {
    assertThat(
            Scripts.value(
                "FUNCTION w = BOX(0, 0, 1, 1) RETURN INTEGRAL(MODE(w, 2)*MODE(w, 3), w)", 0, 0))
        .isCloseTo(0, within(1e-4));
  }

  @Test
  void manufacturedSolutionsAreWithinTheEstimate() {
    Random random = new Random(18);
    for (int trial = 0; trial < Integer.getInteger("ranok.trials", 300) / 60; trial++) {
      DoubleSupplier any = () -> Math.round(20 * random.nextDouble()) / 10.0 - 1;
      String hole =
          "CIRCLE("
              + Scripts.list(
                  any.getAsDouble() / 2, any.getAsDouble() / 2, 0.45 + any.getAsDouble() / 10)
              + ")";
      String outline =
          trial % 2 == 0
              ? "ELLIPSE(0, 0, 2, " + (1.7 + any.getAsDouble() / 4) + ")"
              : "ROTATE(BOX(-2, -1.5, 1.5, 1.5) & -BOX(1, 1, 3, 3), " + any.getAsDouble() + ")";
      Program program =
          Scripts.compile(
              "FUNCTION hole = "
                  + hole
                  + " FUNCTION w = "
                  + outline
                  + " & -hole FUNCTION u = SIN("
                  + 2 * any.getAsDouble()
                  + "*x + y)*EXP("
                  + any.getAsDouble()
                  + "*y) FUNCTION f = -DERIV(DERIV(u, x), x) - DERIV(DERIV(u, y), y) FUNCTION q = DERIV(u, x)*DERIV(hole, x) + DERIV(u, y)*DERIV(hole, y) + 2*u RETURN 2");
      Function<String, Formula> named = name -> program.function(name).model().formula();
      List<Condition> conditions =
          List.of(
              new Condition(
                  named.apply("hole"),
                  named.apply("q"),
                  Optional.of(program.function().model().formula())),
              Condition.fixed(named.apply("u")));
      Estimate<Field> found =
          Poisson.solve(
              new Shape(named.apply("w"), program.sampling().rect(), Workers.allCores()),
              named.apply("f"),
              conditions,
              Workers.allCores(),
              Progress.NONE);
      List<Point> inside =
          Stream.generate(
                  () -> new Point(5 * random.nextDouble() - 2.5, 5 * random.nextDouble() - 2.5))
              .filter(at -> named.apply("w").valueAt(at.x(), at.y()) > 0)
              .limit(2000)
              .toList();
      DoubleSummaryStatistics values =
          inside.stream()
              .mapToDouble(at -> named.apply("u").valueAt(at.x(), at.y()))
              .summaryStatistics();
      double error =
          inside.stream()
              .mapToDouble(
                  at ->
                      Math.abs(
                          FieldBlock.at(found.result(), at.x(), at.y()).value[0]
                              - named.apply("u").valueAt(at.x(), at.y())))
              .max()
              .orElseThrow();
      assertThat(error / (values.getMax() - values.getMin()))
          .as(program.script())
          .isLessThan(found.error());
      assertThat(found.doubt()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aSolutionHasLevelLinesPathsAndAPlainBackground(@TempDir Path folder) throws IOException {
    String disc = "RECTANGLE(-2, -2, 2, 2) RETURN POISSON(CIRCLE(0, 0, 1), 4)";
    Model model = Model.compile(disc);
    assertThat(model.contours(0.75).all())
        .singleElement()
        .satisfies(line -> assertThat(line.length()).isCloseTo(Math.PI, within(1e-3)));
    assertThat(model.ascend(0.5, 0.5).value()).isCloseTo(1, within(1e-6));
    assertThat(model.valueAt(1.001, 0)).isNaN();
    assertThat(Run.withInput(disc, "render", "-", "-o", folder.resolve("a.png")).succeeded().err())
        .doesNotContain("undefined");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(5, 5)).isEqualTo(0xFFFFFFFF);
    assertThat(
            Model.compile("RETURN MODE(BOX(0, 0, 3, 2), 2)").contours(0).all().stream()
                .mapToDouble(Line::length)
                .sum())
        .isCloseTo(2, within(0.02));
  }

  @Test
  @Tag("slow")
  void heatThatCrossesAGapCountsAsError() {
    // The plates are apart, so u is 0 in one and 1 in the other.
    assertThat(
            Run.withInput(
                    "RETURN POISSON(BOX(0, 0, 1, 1) | BOX(1.0001, 0, 2, 1), 0, FIXED(x <= 0, 0), FIXED(x >= 2, 1))",
                    "eval",
                    "-",
                    "--at",
                    "0.5,0.5")
                .succeeded()
                .err())
        .containsPattern("may be about (1|0\\.[5-9])\\b");
  }

  @Test
  void aRegionThatTheDefaultRectangleCutsIsSaidToBe() {
    assertThat(
            Run.withInput("RETURN INTEGRAL(1, CIRCLE(0, 0, 6))", "eval", "-", "--at", "0.5,0.5")
                .succeeded()
                .err())
        .contains("cut off by the default rectangle");
    assertThat(
            Run.withInput("RETURN INTEGRAL(1, BOX(-5, -5, 5, 5))", "eval", "-", "--at", "0.5,0.5")
                .succeeded()
                .err())
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void theRoundingOnASolutionsEdgeIsNeitherMeasuredNorDrawn(@TempDir Path folder)
      throws IOException {
    Measurements half =
        Model.compile("RECTANGLE(0, 0, 2, 1) RETURN MODE(BOX(0, 0, 2, 1), 2)").measure();
    assertThat(half.area()).isCloseTo(1, within(1e-4));
    assertThat(half.perimeter()).isCloseTo(4, within(4e-3));
    Run.withInput(
            "RECTANGLE(-1.2, -1.2, 1.2, 1.2) RETURN POISSON(CIRCLE(0, 0, 1), 4)",
            "render",
            "-",
            "--view",
            "flat",
            "-o",
            folder.resolve("a.svg"))
        .succeeded();
    assertThat(Files.readString(folder.resolve("a.svg")).split("<path")).hasSizeLessThan(6);
  }

  @Test
  void aProblemIsSolvedOnce() {
    AtomicInteger reports = new AtomicInteger();
    Environment environment =
        Environment.local().withProgress(fraction -> reports.incrementAndGet());
    Consumer<String> compile =
        result ->
            new Compile(
                    new Source(
                        "a",
                        "FUNCTION w = CONTOUR(0, 0, 1.25, 0, 1, 1, 0, 1) RETURN " + result,
                        Path.of("")),
                    CompileOptions.DEFAULT)
                .run(environment)
                .program();
    compile.accept("MODE(w, 1)");
    assertThat(reports.getAndSet(0)).isPositive();
    compile.accept("MODE(w, 1)*EIGENVALUE(w, 1) + 1");
    assertThat(reports).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "POISSON(-1 - x^2, 1); the region is empty",
        "POISSON(CIRCLE(0, 0, 1), 1, FLUX(1, 2)); nothing sets the level",
        "POISSON(CIRCLE(-2, 0, 1) | CIRCLE(2, 0, 1), 1, FIXED(x < 0, 0)); the separate part",
        "POISSON(CIRCLE(0, 1, 1), 1, FIXED(y <= 0, 0)); selects no part",
        "POISSON(CIRCLE(0, 0, 1), 1, FIXED(1, 0), FIXED(x > 0, 1)); an earlier condition",
        "MODE(CIRCLE(0, 0, 1), 31); limit of 30",
        "POISSON(CIRCLE(0, 0, 1), SQRT(x)); undefined at",
        "POISSON(CIRCLE(0, 0, 1), 1, FLUX(1, 0, -1)); may not be negative",
        "FIXED(x, 1); inside POISSON",
        "POISSON(x, 1, FIXED(x, 1), 2); a condition is needed"
      })
  void whatHasNoSolutionSaysWhy(String formula, String cause) {
    Run.withInput("RETURN " + formula, "eval", "-", "--at", "0.5,0.5").failed(1, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INTEGRAL(1/(x^2 + y^2), CIRCLE(0, 0, 1))",
        "INTEGRAL(FLOOR(x + y), BOX(0, 0, 2, 2))"
      })
  void anAccuracyThatIsMissedIsSaid(String formula) {
    assertThat(Run.withInput("RETURN " + formula, "eval", "-", "--at", "0.5,0.5").succeeded().err())
        .contains("the relative error may be about");
  }
}
