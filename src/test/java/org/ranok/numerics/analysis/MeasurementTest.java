package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;

/** Measurements against closed forms. */
class MeasurementTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      9 - x^2 - y^2; 9*PI; 6*PI; 0; 0
      CIRCLE(1.3, 2, 0.1); PI/100; PI/5; 1.3; 2
      BOX(-2.5, 0, 2.5, 1.25); 6.25; 12.5; 0; 0.625
      BOX(-1, -1, 2.1, 3) & -CIRCLE(0.55, 1, 1); 12.4 - PI; 14.2 + 2*PI; 0.55; 1
      y > 0.01 & y < 0.01 + (x + 4)/20 & x < 4; 1.6; 8.4 + HYPOT(8, 0.4); 4/3; 0.01 + 0.4/3
      CONTOUR(0, 0, 4, 0, 4, 1, 0, 3); 8; 8 + SQRT(20); 5/3; 13/12
      1 - (ABS(x/3)^(2/3) + ABS(y/3)^(2/3)); 27*PI/8; 18; 0; 0
      SQRT(4 - x^2 - y^2); 4*PI; 4*PI; 0; 0
      MAX(0, 4 - x^2 - y^2); 4*PI; 4*PI; 0; 0
      (4 - x^2 - y^2) + ABS(4 - x^2 - y^2); 4*PI; 4*PI; 0; 0
      1/(x - 1); 40; 28; 3; 0
      1/x; 50; 30; 2.5; 0
      x*y & 1 - x^2 - y^2; PI/2; 4 + PI; 0; 0
      BOX(0, 0, 1, 1) | BOX(-1, -1, 0, 0); 2; 8; 0; 0
      y > 0 & x < 4 & y < 0.02*(x + 4); 0.64; 8.16 + HYPOT(8, 0.16); 4/3; 0.16/3
      x + y; 50; 20 + SQRT(200); 5/3; 5/3
      CIRCLE(0, 0, 1.5) & -CIRCLE(0.1, 0, 1.4); 0.29*PI; 5.8*PI; -0.196/0.29; 0
      CIRCLE(0, 0, 1.5) & -CIRCLE(0, 0, 1.496); PI*(1.5^2 - 1.496^2); 2*PI*2.996; 0; 0
      1e-5 - ABS(HYPOT(x, y) - 1); 4e-5*PI; 4*PI; 0; 0
      CIRCLE(0.3, 0.7, 1e-6); 1e-12*PI; 2e-6*PI; 0.3; 0.7
      0.001 - ABS(DISTANCE(POLYLINE(-1, 0, 3, 0))); 0.008 + 1e-6*PI; 8 + 0.002*PI; 1; 0
      BOX(-1, -1, 0, 1) | BOX(0, -1, 1, 1); 4; 8; 0; 0
      BOX(-1, -1, 1, 1) | CIRCLE(1, 0, 1) | CIRCLE(-1, 0, 1); 4 + PI; 4 + 2*PI; 0; 0
      0.3 - HYPOT(MOD(x, 1) - 0.5, MOD(y, 1) - 0.5); 9*PI; 60*PI; 0; 0
      2 - x^2 - y^2 - SQRT((1 - x^2)^2 + (1 - y^2)^2); 4; 8; 0; 0
      y > 0 & y < SQRT(4 - x^2); 2*PI; 4 + 2*PI; 0; 8/(3*PI)
      1 + COS(ATAN2(y, x)) - HYPOT(x, y); 1.5*PI; 8; 5/6; 0
      DISTANCE(POLYGON(-1, -1, 1, -1, 1, 1, -1, 1)) + 0.5; 8 + PI/4; 8 + PI; 0; 0
      0.5 - FLOB(-1, 0, 1, 0); PI*1.25*0.75; 6.381749716; 0; 0
      BEZIER(-3, 0, -1, 0, 1, 0, 3, 0) & CIRCLE(0, 0, 2); 2*PI; 4 + 2*PI; 0; 8/(3*PI)
      """)
  void measuresMatchClosedForms(String formula, String area, String perimeter, String x, String y) {
    Measures found = measures("RETURN " + formula);
    check(found, Scripts.value(area), Scripts.value(perimeter));
    assertThat(
            found
                .centroid()
                .orElseThrow()
                .distanceTo(new Point(Scripts.value(x), Scripts.value(y))))
        .isLessThan(1e-5);
    assertThat(found.isCut()).isEqualTo(formula.equals("x + y") || formula.startsWith("1/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      RETURN 1 - x^100 & 1 - y^101 & y + 1; 4; 8
      RETURN (x^2 + y^2 - 1 | 0) + (x^2 + y^2 - 4 | 0); 100 - PI; 40 + 2*PI
      RETURN RP_OR(x - 1, 0, 4) + 0*LN(y); 20; 18
      RETURN MAX(ABS(x - 2) - 1, 0)^2 + MAX(ABS(y) - 1, 0)^2; 96; 48
      RETURN HYPOT(MAX(ABS(x - 2) - 1, 0), MAX(ABS(y) - 1, 0)); 96; 48
      RETURN 1 - SQRT(ABS(x)) - SQRT(ABS(y)); 2/3; 4 + SQRT(8)*LN(1 + SQRT(2))
      RECTANGLE(0, -1, 2000, 1) RETURN 0.5 - ABS(y); 2000; 4002
      RECTANGLE(-2e110, -2e110, 2e110, 2e110) RETURN CIRCLE(5e109, 0, 1e110); PI*1e220; 2e110*PI
      RECTANGLE(0, 0, 40, 40) RETURN UNION(CIRCLE(MOD(i, 40) + 0.5, FLOOR(i/40) + 0.5, 0.3) FOR i = 0 TO 1599); 144*PI; 960*PI
      RECTANGLE(0, 0, 1, 1) RETURN y < 0.5 + 0.0001*EXP(-(1e3*(x - 0.3))^2); 0.5 + 1e-7*SQRT(PI); 3
      """)
  void otherRectanglesMatchClosedForms(String script, String area, String perimeter) {
    check(measures(script), Scripts.value(area), Scripts.value(perimeter));
  }

  /**
   * A double is 0 below 2^-1075. Just above that it moves in whole steps, so rounding decides where
   * exactly such an area ends, and the result can be compared to three digits only.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ASIN(EXP(-150*x^2)); 20*SQRT(1075*LN(2)/150)",
        "EXP(-150*x^2)^3; 20*SQRT(1075*LN(2)/450)",
        "EXP(-150*x^2)*EXP(-50*x^2); 20*SQRT(1075*LN(2)/200)",
        "x*EXP(-150*x^2)/1e40; 10*SQRT((1075*LN(2) - 40*LN(10))/150)",
        "SIN((x/5)^400); 100 - 100*2^(-1075/400)"
      })
  void anAreaWhereTheFunctionUnderflowsIsOutside(String formula, String area) {
    assertThat(measures("RETURN " + formula).area()).isCloseTo(Scripts.value(area), within(0.05));
  }

  @Test
  void theCuspsOfABicornAreFollowed() {
    // With x = 2 sin t, its branches are y = 4cos²t/(12 ∓ 2cos t).
    double area = 0;
    double perimeter = 0;
    int steps = 200_000;
    DoubleFunction<Point> at =
        t -> new Point(2 * Math.sin(t), 4 * Math.pow(Math.cos(t), 2) / (12 - 2 * Math.cos(t)));
    for (int k = 0; k < steps; k++) {
      Point from = at.apply(2 * Math.PI * k / steps);
      Point to = at.apply(2 * Math.PI * (k + 1) / steps);
      area += to.cross(from) / 2;
      perimeter += from.distanceTo(to);
    }
    check(
        measures("RECTANGLE(-4, -4, 4, 4) RETURN y^2*(4 - x^2) - (x^2 + 12*y - 4)^2"),
        area,
        perimeter);
  }

  @Test
  void aSquareOfHighPowersHasItsArea() {
    // 4·Γ(1.01)²/Γ(1.02), by the series of ln Γ in Riemann's zeta function.
    double area =
        4 * Math.exp(-Math.PI * Math.PI / 6 * 1e-4 + 2 * 1.2020569 * 1e-6 - 3.5 * 1.0823232 * 1e-8);
    assertThat(measures("RETURN 1 - x^100 - y^100").area()).isCloseTo(area, within(1e-6));
  }

  @Test
  void momentsAreAboutTheCentroid() {
    Measures.SecondMoments triangle =
        measures("RECTANGLE(1e6 - 1, -1, 1e6 + 4, 4) RETURN CONTOUR(1e6, 0, 1e6 + 3, 0, 1e6, 2)")
            .moments();
    assertThat(new double[] {triangle.aboutX(), triangle.aboutY(), triangle.product()})
        .containsExactly(new double[] {3 * 8 / 36.0, 2 * 27 / 36.0, -9 * 4 / 72.0}, within(1e-8));
    Measures.SecondMoments ellipse = measures("RETURN ELLIPSE(1, 1, 3, 2)").moments();
    assertThat(new double[] {ellipse.aboutX(), ellipse.aboutY(), ellipse.product()})
        .containsExactly(new double[] {6 * Math.PI, 13.5 * Math.PI, 0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      SQRT(4 - x^2 - y^2) - 1; 100 - 4*PI
      y - LN(x - 1); 60
      ASIN(x/2) & y; 60
      CEIL(HEIGHT("src/test/resources/hills.txt", -3, -3, 3, 3)); 64 + 1.2*1.5
      (x*y & HEIGHT("src/test/resources/hills.txt", -3, -3, 3, 3)) < 0.7; 64 + 1.2*1.5
      y - 1/x; 0
      """)
  void theUndefinedAreaIsMeasured(String formula, String area) {
    Measures found = measures("RETURN " + formula);
    assertThat(found.undefinedArea()).isCloseTo(Scripts.value(area), within(found.areaError()));
    assertThat(found.areaError()).isLessThan(1e-4 * found.area());
  }

  @Test
  void aSliceOfABodyIsCalledOne() {
    Run run = Run.withInput("ARGUMENT x, y, z(0, 6) RETURN SPHERE(0, 0, 0, 5)", "measure", "-");
    assertThat(run.out()).startsWith("area       50.2655"); // 16π
    assertThat(run.err()).contains("one slice of a body, with the third argument at 3;");
  }

  @Test
  @Tag("slow")
  void whatTheWorkLimitLeavesIsSaidAndBounded() {
    // By symmetry the area is half the rectangle's, but the waves are endless.
    Measurement measured = Scripts.measure(Scripts.voxelizer("RETURN y - SIN(30/x)"));
    assertThat(measured.region().area()).isCloseTo(50, within(measured.region().areaError()));
    assertThat(measured.region().areaError()).isLessThan(1);
    assertThat(String.join("\n", Scripts.texts(measured.notes())))
        .contains("work limit", "it is within", "perimeter may be too short");
  }

  @Test
  void aStoredModelHasWholeLinesAndItsFormulasArea(@TempDir Path folder) {
    Run.withInput(
            "RECTBMP(150, 150) RETURN 9 - x^2 - y^2 & -CIRCLE(1, 0, 1)",
            "render",
            "-",
            "-o",
            folder.resolve("a.fvm"))
        .succeeded();
    Voxelizer stored = Scripts.voxelizer(Scripts.load(folder.resolve("a.fvm")));
    assertThat(LineChecks.lines(LineChecks.contours(stored, 0)))
        .hasSize(2)
        .allMatch(Polyline::isClosed);
    assertThat(Scripts.measure(stored).region().area())
        .isCloseTo(8 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void aRoughBoundaryDoesNotLeadTheLineAstray() {
    assertThat(
            measures(
                    "RETURN 3 - HYPOT(x, y) + 0.004*(MOD(53*x, 1) + MOD(47*y, 1) - 1) & -CIRCLE(1, 0, 1)")
                .area())
        .isCloseTo(8 * Math.PI, withinPercentage(0.05));
  }

  @Test
  void neitherTheSizeNorTheThreadsChangeTheOutput() {
    assertThat(
            Run.of("measure", "scripts/gear.ranok", "--json", "--size", "3x7", "--threads", "1")
                .json())
        .isEqualTo(
            Run.of(
                    "measure",
                    "scripts/gear.ranok",
                    "--json",
                    "--size",
                    "4000x4000",
                    "--threads",
                    "3")
                .json());
  }

  @Test
  void theCommandPrintsEveryFigure() {
    String script = "RETURN BOX(0, 0, 3, 2) + 0*SQRT(x + 4)";
    JsonObject json = Run.withInput(script, "measure", "-", "--json").json();
    assertThat(json.keySet())
        .containsExactly(
            "area",
            "perimeter",
            "centroid",
            "min",
            "max",
            "cut",
            "area_error",
            "undefined_area",
            "moments");
    assertThat(json.get("area").getAsDouble())
        .isCloseTo(6, within(json.get("area_error").getAsDouble()));
    Run text = Run.withInput(script, "measure", "-").succeeded();
    assertThat(text.out())
        .contains("area       6\n", "undefined_area  10\n", "moments    2, 4.5, 0\n");
    assertThat(text.err()).contains("undefined over an area of 10");
  }

  @Test
  void itReportsProgressAndCanBeCancelled() {
    List<Double> reached = new ArrayList<>();
    Voxelizer many = Scripts.voxelizer("RETURN SIN(9*x)*SIN(9*y) - 0.5");
    Voxelizer oneThread =
        new Voxelizer(
            many.function(),
            many.grid(),
            Voxelizer.Approximation.EXACT,
            Workers.of(1),
            LoopCompiler.NONE);
    assertThatThrownBy(
            () ->
                Measurement.of(
                    oneThread.function(),
                    oneThread.grid().rect(),
                    oneThread.workers(),
                    fraction -> {
                      reached.add(fraction);
                      if (fraction > 0.5) {
                        Thread.currentThread().interrupt();
                      }
                    }))
        .isInstanceOf(Cancelled.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(reached).hasSizeGreaterThan(10).isSorted().allMatch(fraction -> fraction < 0.6);
  }

  private static Measures measures(String script) {
    Voxelizer voxelizer = Scripts.voxelizer(script);
    return Region.wherePositive(
            voxelizer.function(), voxelizer.grid().rect(), voxelizer.workers(), Progress.NONE)
        .measures(Progress.NONE);
  }

  private static void check(Measures found, double area, double perimeter) {
    assertThat(found.area()).isCloseTo(area, within(found.areaError()));
    assertThat(found.areaError()).isLessThan(1e-4 * area);
    assertThat(found.perimeter()).isCloseTo(perimeter, withinPercentage(0.05));
    assertThat(found.doubt()).isEmpty();
  }
}
