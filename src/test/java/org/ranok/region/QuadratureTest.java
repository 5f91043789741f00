package org.ranok.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.ranok.concurrent.Progress;
import org.ranok.concurrent.Workers;
import org.ranok.math.Rect;
import org.ranok.support.Scripts;

/** The quadrature over a region, against integrals in closed form. */
class QuadratureTest {
  @Test
  void aSmoothIntegrandOverADiscIsExactToRounding() {
    assertThat(integral("CIRCLE(0, 0, 2)", 1 / 64.0, (x, y) -> Math.exp(-x * x - y * y)))
        .isCloseTo(Math.PI * (1 - Math.exp(-4)), within(1e-12));
  }

  @Test
  void aPolynomialOverATriangleNeedsNoSplitting() {
    // ∫x³y³ over the unit triangle is 3!·3!/8!.
    assertThat(integral("CONTOUR(0, 0, 1, 0, 0, 1)", 1, (x, y) -> Math.pow(x * y, 3)))
        .isCloseTo(36.0 / 40_320, within(1e-16));
  }

  @Test
  void halvingTheSpacingGainsTheEighthPower() {
    DoubleBinaryOperator wave = (x, y) -> Math.cos(x + y);
    double exact = 4 * Math.sin(5) * Math.sin(5);
    double gain = (integral("1", 0.125, wave) - exact) / (integral("1", 0.0625, wave) - exact);
    assertThat(gain).isCloseTo(256, withinPercentage(20));
  }

  @Test
  void allPointsAreInsideAndAllWeightsPositive() {
    region("CIRCLE(0, 0, 1.5) & -CIRCLE(0.1, 0, 1.4)")
        .forEachQuadraturePoint(
            0.1,
            (x, y, weight) -> {
              assertThat(weight).isPositive();
              assertThat(Math.min(1.5 - Math.hypot(x, y), Math.hypot(x - 0.1, y) - 1.4))
                  .isPositive();
            });
  }

  private static double integral(String shape, double spacing, DoubleBinaryOperator integrand) {
    DoubleStream.Builder terms = DoubleStream.builder();
    region(shape)
        .forEachQuadraturePoint(
            spacing, (x, y, weight) -> terms.add(weight * integrand.applyAsDouble(x, y)));
    return terms.build().sum();
  }

  private static Region region(String shape) {
    return Region.wherePositive(
        Scripts.slice(shape), new Rect(-5, -5, 5, 5), Workers.allCores(), Progress.NONE);
  }
}
