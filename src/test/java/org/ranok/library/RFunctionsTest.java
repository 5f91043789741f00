package org.ranok.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Plane;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.Scripts;

/** The promises of the R-operations. */
class RFunctionsTest {
  private final Random random = new Random(11);

  @Test
  void aHugeOperandDoesNotSwallowATinyOne() {
    assertThat(Scripts.value("1e20 & -1e-5")).isCloseTo(-1e-5, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, -0.9, 0.999})
  void relativeAccuracyHoldsFromTinyToHuge(double alpha) {
    MathContext digits = new MathContext(700);
    for (int trial = 0; trial < 150; trial++) {
      double a = operand();
      double b = trial % 3 == 0 ? a * (2 * random.nextDouble() - 1) : operand();
      BigDecimal p = new BigDecimal(a);
      BigDecimal q = new BigDecimal(b);
      BigDecimal root =
          p.pow(2)
              .add(q.pow(2))
              .subtract(new BigDecimal(2 * alpha).multiply(p).multiply(q))
              .sqrt(digits);
      double exact =
          p.add(q)
              .subtract(root)
              .divide(BigDecimal.ONE.add(new BigDecimal(alpha)), digits)
              .doubleValue();
      String script =
          "RSYSTEM("
              + alpha
              + ") RECTANGLE(0, 0, 2, 2) RECTBMP(1, 1) RETURN "
              + a
              + "*x & "
              + b
              + "*y";
      double[] block = new double[1];
      Scripts.voxelizer(script).values(new Band(0, 1), block);
      assertThat(new double[] {Scripts.value(script, 1, 1), block[0]})
          .as(script)
          .containsExactly(new double[] {exact, exact}, within(1e-14 * Math.abs(exact)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R_%s(x, y, 0)",
        "R_%s(x, y, -0.99)",
        "R_%s(x, y, 0.7)",
        "R_%s(x, y, 1)",
        "RP_%s(x, y, 2)",
        "RP_%s(x, y, 4)",
        "RP_%s(x, y, 30)"
      })
  void everySystemHasTheSignOfMinAndMax(String form) {
    ModelFunction and = Scripts.function(form.formatted("AND"));
    ModelFunction or = Scripts.function(form.formatted("OR"));
    for (int trial = 0; trial < 3000; trial++) {
      double a = trial % 17 == 0 ? 0 : operand();
      double b = trial % 13 == 0 ? 0 : trial % 5 == 0 ? -a : operand();
      assertThat(Math.signum(and.planeAt(a, b).value()) + 0.0)
          .as("%s, %s", a, b)
          .isEqualTo(Math.signum(Math.min(a, b)) + 0.0);
      assertThat(Math.signum(or.planeAt(a, b).value()) + 0.0)
          .as("%s, %s", a, b)
          .isEqualTo(Math.signum(Math.max(a, b)) + 0.0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"R_%s(x, y, 0)", "R_%s(x, y, -0.99)", "R_%s(x, y, 0.9)", "RP_%s(x, y, 4)"})
  void hugeOperandsSaturate(String form) {
    double huge = Double.MAX_VALUE;
    assertThat(Scripts.value(form.formatted("OR"), huge, huge)).isEqualTo(huge);
    assertThat(Scripts.value(form.formatted("AND"), -huge, -huge)).isEqualTo(-huge);
    assertThat(Scripts.value(form.formatted("OR"), huge, -huge)).isPositive();
    assertThat(Scripts.value(form.formatted("AND"), huge, huge)).isPositive();
    assertThat(Scripts.value(form.formatted("OR").replace("x", "1/x"), 0, 1)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"UNION, 1", "INTERSECT, -1"})
  void aLongChainKeepsItsSign(String chain, int sign) {
    Voxelizer discs =
        Scripts.voxelizer(
            "RECTANGLE(0, 0, 40, 40) RECTBMP(120, 120) RETURN "
                + chain
                + "("
                + sign
                + "*CIRCLE(MOD(i, 40) + 0.5, FLOOR(i/40) + 0.5, 0.3) FOR i = 0 TO 1599)");
    double[] values = new double[120 * 120];
    byte[] mask = new byte[values.length];
    discs.values(new Band(0, 120), values);
    discs.mask(new Band(0, 120), mask);
    for (int i = 0; i < values.length; i++) {
      // Of the nine voxels of each unit square, only the middle one is in its disc.
      int wanted = i % 3 == 1 && i / 120 % 3 == 1 ? sign : -sign;
      assertThat(Math.signum(values[i])).isEqualTo(wanted);
      assertThat(mask[i] & 0xFF).isEqualTo(wanted > 0 ? Voxelizer.INSIDE : Voxelizer.OUTSIDE);
    }
  }

  @Test
  void normalisingGivesSlopeOneOnSmoothBoundaries() {
    for (int trial = 0; trial < 100; trial++) {
      double a = 0.2 + 3 * random.nextDouble();
      double t = 7 * random.nextDouble();
      double k = Math.pow(10, 8 * random.nextDouble() - 4);
      assertSlopeOne("NORMALIZE(" + k + "*(y - SIN(" + a + "*x))*(2 + x^2))", t, Math.sin(a * t));
      assertSlopeOne("ELLIPSE(1, 2, " + a + ", 0.7)", 1 + a * Math.cos(t), 2 + 0.7 * Math.sin(t));
      assertSlopeOne("CIRCLE(1, 2, " + a + ")", 1 + a * Math.cos(t), 2 + a * Math.sin(t));
      assertSlopeOne("BOX(8, " + a + ", -1, -1)", t, a);
      assertSlopeOne("HALFPLANE(0, 0, 2, " + a + ")", 2 * t, a * t);
    }
  }

  private static void assertSlopeOne(String formula, double x, double y) {
    Plane plane = Scripts.function(formula).planeAt(x, y);
    assertThat(plane.value()).as(formula).isCloseTo(0, within(1e-9));
    assertThat(Math.hypot(plane.slopeX(), plane.slopeY())).as(formula).isCloseTo(1, within(1e-9));
  }

  private double operand() {
    return (random.nextBoolean() ? 1 : -1) * Math.pow(10, 300 * random.nextDouble() - 150);
  }
}
