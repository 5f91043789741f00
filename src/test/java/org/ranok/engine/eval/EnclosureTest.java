package org.ranok.engine.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Plane;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.RandomFormulas;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Vector;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/** Enclosures hold the values and the difference quotients, and close in on them. */
class EnclosureTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 400);

  @Test
  void randomFormulasAreEnclosed() {
    RandomFormulas formulas = new RandomFormulas(21, true);
    Random random = new Random(22);
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      check(formulas.next(1 + trial % 3), random, 12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DISTANCE(POLYGON(-3, -3, 3, 3, 3, -3, -3, 2))",
        "DISTANCE(JOIN(ARC(0, 0, 3, 0, 2*PI), POLYGON(0, 0, 1, 0, 2, 0, 0, 1)))",
        "DISTANCE(PARAMETRIC(t, 0, 2*PI, 2*COS(t), SIN(t), 5000))",
        "DISTANCE(JOIN(POLYGON(-3, -3, -1, -3, -2, -1), POLYLINE(0, 0, 3, 0, 0, 1, 2, -2)))",
        "DISTANCE(ARC(0, 0, 2, 0, 5))",
        "CONTOUR(POLYLINE(-2, 0, 0, 1, 2, 0))",
        "CONTOUR(ARC(0, 0, 2, 0, 2*PI))",
        "BEZIER(-2, 0, -2, 0, 0, 3, 2, 0, 2, 0)",
        "BEZIER(-3, 0, 5, 3, -5, 3, 3, 0)",
        "BEZIER(-2, -2, 2, 2, -2, 2, 2, -2)",
        "MODEL(\"src/test/resources/format-1/sample.fvm\")",
        "HEIGHT(\"src/test/resources/hills.txt\", -3, -3, 3, 3)"
      })
  void fieldsAreEnclosed(String formula) {
    check(formula, new Random(23), 3 * TRIALS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*(2 - x) + y*(1 - y)",
        "x^3 & y | RP_AND(x, -y, 4)",
        "ATAN2(y, x)*TAN(x) + x^y",
        "NORMALIZE(x & y) + MOD(x, y)",
        "CONTOUR(0, 0, 3, 0, 0, 2)",
        "DISTANCE(POLYLINE(0, 0, 3, -1))",
        "BEZIER(-3, 0, 0, 4, 1, -4, 3, 1)",
        "HEIGHT(\"src/test/resources/hills.txt\", -3, -3, 3, 3)"
      })
  void slopesCloseInAsTheBoxShrinks(String formula) {
    ModelFunction function = Scripts.function(formula);
    Enclosure found =
        new EnclosureEvaluator()
            .over(
                function.pointTape(2, Slopes.WITHOUT), new Rect(1.1, 0.4, 1.1 + 1e-7, 0.4 + 1e-7));
    Plane exact = function.planeAt(1.1, 0.4);
    assertThat(new double[] {found.slopeX.lo, found.slopeX.hi, found.slopeY.lo, found.slopeY.hi})
        .containsExactly(
            new double[] {exact.slopeX(), exact.slopeX(), exact.slopeY(), exact.slopeY()},
            within(1e-4));
  }

  private static void check(String formula, Random random, int boxes) {
    Tape tape = Scripts.function(formula).forSearch().pointTape(2, Slopes.WITHOUT);
    PointEvaluator plain = new PointEvaluator(tape);
    Judge judge = Judge.ofBoundary(Scripts.function(formula), 0);
    for (int trial = 0; trial < boxes; trial++) {
      double size = Math.pow(10, 0.5 - 3 * random.nextDouble());
      double x = trial % 4 == 0 ? -size * random.nextDouble() : 8 * random.nextDouble() - 4;
      double y = trial % 3 == 0 ? -size * random.nextDouble() : 8 * random.nextDouble() - 4;
      Rect box = new Rect(x, y, x + size, y + size);
      Enclosure found = new EnclosureEvaluator().over(tape, box);
      double step = size / 5;
      for (int k = 0; k < 25; k++) {
        double px = x + step * (k % 5 + 0.01);
        double py = y + step * (k / 5 + 0.01);
        double value = plain.valueAt(px, py);
        double noise = 1e-9 * (1 + Math.abs(value));
        boolean holds = holds(found, plain, px, py, 0.9 * step, noise);
        if (!holds) {
          // An enclosure holds the exact values, and rounding may put computed ones far away.
          double rounding =
              judge.roundingAt(px, py)
                  + judge.roundingAt(px + 0.9 * step, py)
                  + judge.roundingAt(px, py + 0.9 * step);
          holds =
              Double.isNaN(rounding)
                  ? !judge.isSettled(px, py)
                  : holds(found, plain, px, py, 0.9 * step, noise + rounding);
        }
        assertThat(holds).as("%s at (%s, %s) in %s", formula, px, py, box).isTrue();
      }
    }
  }

  private static boolean holds(
      Enclosure found, PointEvaluator plain, double x, double y, double way, double noise) {
    double value = plain.valueAt(x, y);
    boolean holds =
        Double.isFinite(value) ? isNear(found.value, value, noise) : !found.value.isFinite();
    for (int axis = 0; axis < 2 && found.value.isFinite(); axis++) {
      double rise = plain.valueAt(x + (1 - axis) * way, y + axis * way) - value;
      holds &= isNear(found.slope(axis), rise / way, (noise + 1e-9 * Math.abs(rise)) / way);
    }
    return holds;
  }

  private static boolean isNear(Bounds bounds, double value, double noise) {
    return value >= bounds.lo - noise && value <= bounds.hi + noise;
  }

  @Test
  void enclosuresOverTurnedBoxesOfSpaceHoldValuesAndDifferences() {
    RandomFormulas formulas = new RandomFormulas(21, true);
    Random random = new Random(22);
    int continuous = 0;
    for (int trial = 0; trial < Integer.getInteger("ranok.trials", 600); trial++) {
      String formula = "AT(" + formulas.next(1 + trial % 3) + ", x + z*z/4, y - z)";
      ModelFunction function = Scripts.function("ARGUMENT x, y, z RETURN " + formula);
      Tape tape = function.pointTape(3, Slopes.WITHOUT);
      Judge judge = new Judge(function.formula(), 0);
      double size = Math.pow(10, -3 * random.nextDouble());
      Vector[] edges = new Vector[3];
      Arrays.setAll(edges, k -> randomVector(random).times(size));
      Vector centre = randomVector(random).times(2);
      EnclosureEvaluator evaluator = new EnclosureEvaluator();
      Enclosure found = evaluator.over(tape, centre, edges).copy();
      Bounds bounds = evaluator.overPieces(tape);
      continuous += found.isContinuous() ? 1 : 0;
      for (int k = 0; k < 8; k++) {
        Vector middle =
            centre
                .plus(edges[0], random.nextDouble() - 0.5)
                .plus(edges[1], random.nextDouble() - 0.5);
        double near = new PointEvaluator(tape).at(middle.plus(edges[2], -0.5).toArray())[0];
        double far = new PointEvaluator(tape).at(middle.plus(edges[2], 0.5).toArray())[0];
        double room =
            1e-9 * (1 + Math.abs(near) + Math.abs(far))
                + judge.roundingAt(middle.plus(edges[2], -0.5).toArray())
                + judge.roundingAt(middle.plus(edges[2], 0.5).toArray());
        // An undefined value has no bounds. The test in the plane shows that enclosures admit it.
        if (!Double.isNaN(room)) {
          assertThat(near).as(formula).isBetween(bounds.lo - room, bounds.hi + room);
          assertThat(far - near)
              .as(formula)
              .isBetween(found.slopeZ.lo - room, found.slopeZ.hi + room);
        }
      }
    }
    assertThat(continuous).isGreaterThan(100);
  }

  private static Vector randomVector(Random random) {
    return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
