package org.ranok.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Plane;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Bezier;

/** The boundary functions against their definitions. */
class BoundaryFunctionsTest {
  private static final String SQUARE = "OMEGA(POLYGON(0, 0, 2, 0, 2, 2, 0, 2))";

  @Test
  void omegaIsTheEquivalenceOfTrimmedEdges() {
    double sum = 0;
    for (double[] edge : new double[][] {{0.5, 0.3}, {1.5, 0.3}, {0.7, 0.5}, {1.3, 0.5}}) {
      double f = edge[0];
      double t = (1 - f * f - edge[1] * edge[1]) / 2;
      sum += 1 / (f * f + Math.pow((Math.sqrt(t * t + Math.pow(f, 4)) - t) / 2, 2));
    }
    assertThat(Scripts.value(SQUARE, 0.5, 0.7)).isCloseTo(1 / Math.sqrt(sum), within(1e-14));
    assertThat(Scripts.value(SQUARE, 3, 1)).isNegative();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-7, -1e-7})
  void omegaHasSlopeOneOnAnEdge(double y) {
    assertThat(Scripts.function(SQUARE).planeAt(0.5, y).slopeY()).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "EQUIV(x, y); 0",
        "EQUIV(3, 4, 0); 0",
        "EQUIV(3, -4, 1); 0.923076923076923",
        "TRIM(y, 1); 0",
        "INTERPOLATE(x, 7, 1, 2); 7",
        "INTERPOLATE(1, 2, 49, 3, x, 7); 7",
        "INTERPOLATE(x, 7, y, 7); 7",
        "INTERPOLATE(1, 7, -2, 14, 4, 0); 8"
      })
  void theyAreDefinedWhereTheirFunctionsAreZero(String formula, double value) {
    assertThat(Scripts.value(formula, 0, 0)).isCloseTo(value, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0, 0, 2, 1",
        "0, 0, 1, 3, 4, 0",
        "0, 0, 1, 3, 3, 3, 4, 0",
        "0, 0, 1, 2, 2, -2, 3, 0",
        "0, 0, 1, 2, 2, 2, 3, 0",
        "0, 0, 1, 1, 2, 2, 5, 5",
        "0, 0, 5, 3, -1, 3, 4, 0"
      })
  void implicitIsZeroOnTheCurveAndHasSlopeOneToItsLeft(String points) {
    Bezier curve =
        Bezier.of(Arrays.stream(points.split(",")).mapToDouble(Double::parseDouble).toArray());
    ModelFunction function = Scripts.function("IMPLICIT(BEZIER(" + points + "))");
    for (double t = -0.5; t <= 1.5; t += 0.25) {
      assertThat(function.planeAt(curve.at(t).x(), curve.at(t).y()).value())
          .isCloseTo(0, within(1e-9));
    }
    Point left = curve.at(0.500001).minus(curve.at(0.499999)).unit().left();
    Plane middle = function.planeAt(curve.at(0.5).x(), curve.at(0.5).y());
    assertThat(new Point(middle.slopeX(), middle.slopeY()).distanceTo(left)).isLessThan(1e-6);
  }

  @Test
  void aCuspAtTheMiddleIsRefused() {
    Run.withInput("RETURN IMPLICIT(BEZIER(0, 0, 2, 2, 0, 2, 2, 0))", "check", "-")
        .failed(1, "cusp");
  }
}
