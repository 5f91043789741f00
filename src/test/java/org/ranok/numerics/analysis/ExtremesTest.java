package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Progress;

/** Extremes are global, and a pole is named. */
class ExtremesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      RETURN 2 - HYPOT(x - 0.123, y + 0.456); 2; 0.123; -0.456
      RETURN x - (y - 0.777)^2; 5; 5; 0.777
      RETURN -x*y - x; 30; -5; 5
      RETURN EXP(-x^2 - y^2) + 2*EXP(-1e8*((x - 4.321)^2 + (y - 4)^2)); 2; 4.321; 4
      RETURN DISTANCE(POLYGON(0, 0, 4, 0, 0, 3)); 1; 1; 1
      RETURN COS(ATAN2(y, x)) - (HYPOT(x, y) - 2)^2 - x/5; 0.61; 1.9; 0
      RETURN y + 0*SQRT(1 - x^2 - y^2) - x^2; 1; 0; 1
      RECTANGLE(0, 0, 100, 100) RETURN SIN(3*x)*SIN(3*y) + x/1e4 + y/1e4 + 2; 3 + 63*PI/1e4; 31.5*PI; 31.5*PI
      """)
  void theGreatestValueIsFound(String script, String value, String x, String y) {
    Extremes.Extreme max = extremes(script).max();
    assertThat(max.value()).isCloseTo(Scripts.value(value), within(1e-7));
    assertThat(max.at().distanceTo(new Point(Scripts.value(x), Scripts.value(y)))).isLessThan(1e-3);
    assertThat(max.isPole()).isFalse();
    assertThat(max.unproven()).isEmpty();
    assertThat(extremes(script.replace("RETURN ", "RETURN -(") + ")").min().value())
        .isCloseTo(-Scripts.value(value), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      -LN(x^2 + y^2); (0, 0)
      1/HYPOT(x - 0.3, y - 2); (0.3, 2)
      x + 1e-6/((x + 1)^2 + y^2); (-1, 0)
      1/(x - 1); (1,
      TAN(x/4 + 1); (2.28319,
      """)
  void aPoleIsNamed(String formula, String place) {
    assertThat(Scripts.texts(Scripts.measure(Scripts.voxelizer("RETURN " + formula)).notes()))
        .anyMatch(
            note ->
                note.contains("pole at " + place)
                    && note.contains("unbounded")
                    && note.contains("max"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(x^2 + y^2 + 1e-8)",
        "-HYPOT(x, y)^0.2",
        "SIN(HYPOT(x, y))/HYPOT(x, y)",
        "FLOOR(x) - MOD(y, 1)",
        "EXP(50*x)"
      })
  void aHighPeakOrAJumpIsNoPole(String formula) {
    assertThat(extremes("RETURN " + formula).max().isPole()).isFalse();
  }

  @Test
  void anExtremeThatBoundsCannotProveSaysSo() {
    assertThat(
            Scripts.texts(
                Scripts.measure(Scripts.voxelizer("RETURN SIN(HYPOT(x, y))/HYPOT(x, y)")).notes()))
        .anyMatch(note -> note.contains("do not rule out a value beyond it"));
  }

  private static Extremes extremes(String script) {
    Voxelizer voxelizer = Scripts.voxelizer(script);
    return Extremes.of(
            voxelizer.function(), voxelizer.grid().rect(), voxelizer.workers(), Progress.NONE)
        .orElseThrow();
  }
}
