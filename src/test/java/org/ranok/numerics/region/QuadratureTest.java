package org.ranok.numerics.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ranok.fixtures.Scripts;
import org.ranok.support.math.GaussRule;
import org.ranok.support.math.Rect;

/** The quadrature over a patch and along its boundary, against integrals in closed form. */
class QuadratureTest {
  private static final Rect CELL = new Rect(-5, -5, 5, 5);

  @Test
  void aSmoothIntegrandOverADisc() {
    assertThat(integral("CIRCLE(0, 0, 2)", (x, y) -> Math.exp(-(x * x + y * y) / 4)))
        .isCloseTo(4 * Math.PI * (1 - Math.exp(-1)), within(1e-7));
  }

  @Test
  void aPolynomialOverATriangleIsExact() {
    // ∫x⁴y⁴ over the unit triangle is 4!·4!/10!.
    assertThat(integral("CONTOUR(0, 0, 1, 0, 0, 1)", (x, y) -> Math.pow(x * y, 4)))
        .isCloseTo(576.0 / 3_628_800, within(1e-16));
  }

  @Test
  void allPointsAreInsideAndAllWeightsPositive() {
    double[] points = patch("CIRCLE(0, 0, 1.5) & -CIRCLE(0.1, 0, 1.3)").points();
    assertThat(points).isNotEmpty();
    for (int p = 0; p < points.length; p += 3) {
      double x = 10 * points[p] - 5;
      double y = 10 * points[p + 1] - 5;
      assertThat(
              Math.min(
                  points[p + 2], Math.min(1.5 - Math.hypot(x, y), Math.hypot(x - 0.1, y) - 1.3)))
          .isPositive();
    }
  }

  @Test
  void theBoundaryGoesRoundTheAreaAndLeavesOutASeam() {
    GaussRule rule = GaussRule.of(7);
    double area = 0;
    double length = 0;
    for (BoundaryArc arc :
        patch("CIRCLE(0, 0, 2) & x > 0 | BOX(-1, -2, 0, 2)").boundary().stream()
            .flatMap(List::stream)
            .toList()) {
      for (int k = 0; k < rule.size(); k++) {
        double t = rule.nodes()[k];
        area += 100 * rule.weights()[k] * arc.at(t).x() * arc.velocity(t).y();
        length += 10 * rule.weights()[k] * arc.velocity(t).length();
      }
    }
    assertThat(area).isCloseTo(2 * Math.PI + 4, within(1e-8));
    assertThat(length).isCloseTo(2 * Math.PI + 6, within(1e-6));
  }

  private static double integral(String shape, DoubleBinaryOperator integrand) {
    double[] points = patch(shape).points();
    return 100
        * IntStream.range(0, points.length / 3)
            .mapToDouble(
                p ->
                    points[3 * p + 2]
                        * integrand.applyAsDouble(
                            10 * points[3 * p] - 5, 10 * points[3 * p + 1] - 5))
            .sum();
  }

  private static Patch patch(String shape) {
    return Patch.of(Scripts.function(shape).signTape(), CELL);
  }
}
