package org.ranok.language.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Plane;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.fixtures.TestMeshes;
import org.ranok.jobs.help.HelpEntry;
import org.ranok.support.math.Rect;

/** What scripts mean. */
class LanguageTest {
  @TempDir Path folder;

  /** At x = 3, y = 4. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '`',
      textBlock =
          """
      -2^2 is -4
      2^3^2 is 512
      2^-2 is 0.25
      2^-1^2 is 0.5
      --x is 3
      8/4/2 - 1 - 1 is -1
      0. + .5 + 1e-3 + 1E+1 + 1e−1 is 10.601
      x − y – 1 — 1 is -3
      2×x·y is 24
      x ∧ y is 2
      x ∨ y is 12
      ¬x + π - pi is -3
      x ≤ y is 1
      x ≥ y is -1
      x | y & 0 is 6
      x & y & 1.5 is 1
      0 < x < 7 is 2
      x > 0 & y > 0 is 2
      x /* a */ # b is 3
      sin(0) + Cos(0) + TG(0) + arctg(0) + ARCSIN(0) + ARCCOS(1) is 1
      MOD(7, -3) is -2
      MOD(-x, y) is 1
      ROUND(0.49999999999999994) + ROUND(2.5) is 3
      ARCTAN(y/(x - 3))/PI is 0.5
      (-2)^3 + (x - 5)^-1 is -8.5
      IF(0, 1, 2) + IF(x - 3, 10, 20) is 11
      IF(x > 3, 1, 2) + IF(x >= 3, 10, 20) is 12
      IF(3 <= x < 4, 1, 2) + IF(2 < x < 3, 10, 20) is 21
      IF(x > 9, SQRT(-1), 5) is 5
      CONSTANT c = ATAN(1/0) RETURN c/PI is 0.5
      FUNCTION Rectangle = x, sum = y, to = 1; CONSTANT PI = 3.14; RETURN Rectangle + sum + to + PI is 11.14
      CONSTANT E = 5, PI = 3 RETURN LN(e) + COS(pi) + E is 5
      CONSTANT R = 1, r = 2 RETURN R - r is -1
      CONSTANT радиус_1 = 2 RETURN радиус_1 is 2
      FUNCTION circle = CIRCLE(0, 0, 1) RETURN circle + CIRCLE(0, 0, 2) is -7
      FUNCTION w = x, v = w FUNCTION w = w & y RETURN w + v is 5
      CONSTANT k = 1 FUNCTION f(a) = a + k CONSTANT k = 10 RETURN f(k) is 11
      FUNCTION SIN(a) = SIN(a*PI/180) RETURN SIN(30) is 0.5
      FUNCTION f(x, y) = x - y RETURN f(y, x) is 1
      FUNCTION d(c) = DISTANCE(c) RETURN d(POLYLINE(0, 0, 1, 0)) is 4.47213595499958
      CURVE rod(n) = POLYLINE(0, n, 9, n) RETURN DISTANCE(rod(1)) is 3
      ARG u, v, w(0, 10) RETURN u + v + w is 12
      ARGUMENT x, y, z(4) RETURN AT(x + 10*y + 100*z, 1, 2, 3) + z is 321
      SUM(SUM(1 FOR j = 1 TO i) FOR i = 1 TO 4) + SUM(x FOR i = 1 TO 0) is 10
      MAX(-(i - x)^2 FOR i = -5 TO 5) is 0
      FUNCTION a = x & y RSYSTEM(1) RETURN a + (x & y) + DIFF(x, -y) is 8
      RSYSTEM(-0.5) RETURN x & y is 1.8344749394035613
      DERIV(DERIV(x^3*y, x), y) is 27
      AT(CONTOUR(0, 0, 4, 0, 4, 1, 0, 3), x - 2, y - 3) is 0.2722422787343
      CONTOUR(0, 0, 4, 0, 4, 1, 0, 3) - AT(CONTOUR(POLYGON(0, 0, 4, 0, 4, 1, 0, 3)), x, y) is 0
      AT(CONTOUR(0, 0, 4, 0, 4, 1, 0, 3), 5, 1) is -0.7372049282930
      AT(FLOZ(0, 0, 3, 0), 0, 4) is 6
      AT(BEZIER(0, 0, 0.7, 1, 1, 0), 0.6, 0.5) is 0
      AT(BEZIER(0, 0, 0.7, 1, 1, 0), 0.5, 0.9) is 0.2324
      AT(BEZIER(0, 0, 0.7, 1, 1, 0), 0.5, 0.1) is -0.1996
      BEZIER(0, 0, 2, 0) + BEZIER(0, 0, 5, 0, 1, 0) is 12
      BEZIER(4, 0, 5, 0, 6, 0, 7, 0) is 4
      """)
  void means(String script, double value) {
    assertThat(Scripts.value(script, 3, 4)).isCloseTo(value, within(1e-12));
  }

  @Test
  void anOperatorRepeatedAcrossALineBreakCountsOnce() {
    assertThat(Scripts.value("x *\n * y + // print\n + 1", 3, 4)).isEqualTo(13);
    assertThat(Scripts.value("x &\n & y |\n | 0", 3, 4)).isCloseTo(4, within(1e-15));
    assertThat(Scripts.value("x\u00A0-\n y\n - 1", 3, 4)).isEqualTo(-2);
  }

  @Test
  void aScriptInTheOlderHabitRunsUnchanged() {
    Program program = Scripts.load(Path.of("src/test/resources/older-habit.txt"));
    assertThat(program.warnings()).isEmpty();
    assertThat(program.sampling().grid()).isEqualTo(new Grid(new Rect(-5, -5, 5, 5), 512, 512));
    assertThat(program.function().model().planeAt(1, 1).value())
        .isCloseTo((4 - 1 - 1) * 3.14 + (1 - 2) * (1 + 2), within(1e-12));
  }

  @Test
  void theDomainHasItsDefaults() {
    assertThat(Scripts.compile("ARGUMENT a(4), b(3, 1) RETURN a").sampling().grid())
        .isEqualTo(new Grid(new Rect(-4, 1, 4, 3), 512, 128));
    assertThat(
            Scripts.compile("CONSTANT n = 5 RECTANGLE(n, 2, 0, 1) RECTBMP(2*n, 3) RETURN x")
                .sampling()
                .grid())
        .isEqualTo(new Grid(new Rect(0, 1, 5, 2), 10, 3));
  }

  @Test
  void includeBringsDefinitionsAndNothingElse() throws IOException {
    Files.createDirectories(folder.resolve("lib"));
    Files.writeString(folder.resolve("lib/unit.ranok"), "CONSTANT unit = 2");
    Files.writeString(
        folder.resolve("lib/parts.ranok"),
        "INCLUDE \"unit.ranok\" RECTANGLE(0,0,1,1) ARGUMENT u, v RSYSTEM(1) FUNCTION part = unit*u & v RETURN 7");
    Program program =
        Scripts.compile(
            "CONSTANT u = 100 INCLUDE \"lib\\parts.ranok\" RETURN part + (x & y) + u", folder);
    assertThat(program.sampling().rect()).isEqualTo(new Rect(-5, -5, 5, 5));
    assertThat(program.function().model().planeAt(3, 4).value())
        .isCloseTo(4 + 2 + 100, within(1e-12));
  }

  @Test
  void everyExampleOfTheHelpHasItsValue() throws IOException {
    Files.writeString(folder.resolve("parts.ranok"), "FUNCTION ring(a, b) = a < HYPOT(x, y) < b");
    Files.writeString(folder.resolve("unit-cube.obj"), TestMeshes.obj(TestMeshes.cube(1, 1)));
    Files.writeString(folder.resolve("x-axis.csv"), "-9,0\n9,0");
    Files.writeString(folder.resolve("ramp.txt"), "1 3 5\n1 3 5");
    Run.withInput("RECTBMP(2, 2) RETURN x + y", "render", "-", "-o", folder.resolve("x-plus-y.fvm"))
        .succeeded();
    for (HelpEntry entry : HelpEntry.all()) {
      String script = entry.exampleFormula().replaceFirst("^(.*; )?", "$1RETURN ");
      double wanted = Double.parseDouble(entry.exampleValue());
      assertThat(Scripts.function(script, folder).planeAt(3, 4).value())
          .as(script)
          .isCloseTo(wanted, within(5e-6 * Math.max(1, Math.abs(wanted))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SQRT(-x)",
        "1/(x - 3)",
        "LN(0*x)",
        "MIN(1, SQRT(-x))",
        "SQRT(-x)^0",
        "1 | ASIN(x)",
        "IF(SQRT(-x), 1, 1)",
        "MOD(x, 0)",
        "EXP(1000*x)"
      })
  void isUndefined(String formula) {
    assertThat(Scripts.value(formula, 3, 4)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ABS(x)",
        "SQRT(x^2 + y^2)",
        "HYPOT(x, y)",
        "x & y",
        "x | y",
        "R_OR(x, y, 0.5)",
        "RP_AND(x, y, 4)",
        "FLOB(-1, 0, 1, 0)",
        "FLOB(0, 0, 1, 0, 1, 1)",
        "SQRT(MAX(x - 1, 0)^2)",
        "DISTANCE(POLYGON(0, 0, 1, 0, 0, 1))",
        "ATAN2(y, x)",
        "ABS(x)^1.5",
        "NORMALIZE(x*y)"
      })
  void slopesAreSmallAtAKink(String formula) {
    Plane plane = Scripts.function(formula).planeAt(0, 0);
    assertThat(plane.value()).isZero();
    assertThat(Math.hypot(plane.slopeX(), plane.slopeY())).isLessThan(3);
  }

  @Test
  void theArctangentOfAQuotientKeepsItsSlopeOnTheAxis() {
    assertThat(Scripts.function("ARCTAN(y/x)").planeAt(0, 2).slopeX()).isEqualTo(-0.5);
  }
}
