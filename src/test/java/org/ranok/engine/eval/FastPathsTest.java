package org.ranok.engine.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.graph.Exponential;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Sinusoid;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Plane;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.RandomFormulas;
import org.ranok.fixtures.Scripts;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;

/** No fast path changes a result. -Dranok.trials=N runs the random formulas for longer. */
class FastPathsTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 400);

  /** An odd size puts voxels exactly on the axes. */
  private static final String DOMAIN = "RECTANGLE(-4, -4, 4, 4) RECTBMP(97, 75) RETURN ";

  private static final Band ALL = new Band(0, 75);
  private static final int VOXELS = 97 * 75;

  @Test
  void boundsEncloseThePointValues() {
    RandomFormulas formulas = new RandomFormulas(1, true);
    Random random = new Random(2);
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      String formula = formulas.next(1 + trial % 3);
      Tape tape = Scripts.function(formula).pointTape(2, Slopes.WITHOUT);
      for (int box = 0; box < 12; box++) {
        double size = Math.pow(10, 1 - 4 * random.nextDouble());
        double x = box % 4 == 0 ? -size * random.nextInt(3) / 2 : 8 * random.nextDouble() - 4;
        double y = box % 3 == 0 ? -size * random.nextInt(3) / 2 : 8 * random.nextDouble() - 4;
        Bounds bounds = new BoundsEvaluator().over(tape, x, x + size, y, y + size);
        for (int k = 0; k < 25; k++) {
          double value =
              new PointEvaluator(tape).at(x + size * (k % 5) / 4, y + size * (k / 5) / 4)[0];
          boolean enclosed =
              Double.isNaN(value)
                  ? bounds.mayBeUndefined || !bounds.isBounded()
                  : bounds.contains(value);
          assertThat(enclosed)
              .as(
                  "%s is %s in [%s, %s] from (%s, %s) by %s",
                  formula, value, bounds.lo, bounds.hi, x, y, size)
              .isTrue();
        }
      }
    }
  }

  @Test
  void pruningHoistingAndThreadsChangeNothing() {
    RandomFormulas formulas = new RandomFormulas(3, true);
    for (int trial = 0; trial < TRIALS; trial++) {
      checkAgainstUnpruned(formulas.next(1 + trial % 4));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-9 - ABS(HYPOT(x, y - 3.2) - 0.329896907216495) & 9 - y",
        "EXP(-90*x^2) & -EXP(-90*y^2)",
        "-EXP(-90*x^2) | -EXP(-90*y^2)",
        "EXP(50*x^2) & y",
        "MIN(2, 1/x^2) & 5 + y",
        "(SQRT(x) | 1) & 1",
        "(x & y) + 0.5 | (x & y)",
        "ABS(x & y) & 1",
        "-(0*x & y)"
      })
  void knownTrapsChangeNothing(String formula) {
    checkAgainstUnpruned(formula);
  }

  /** Operations are tested singly, since a formula can magnify its operands' last digits. */
  @Test
  void blocksAgreeWithThePlainEvaluator() {
    RandomFormulas formulas = new RandomFormulas(4, true);
    long compared = 0;
    long magnified = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String formula = formulas.next(1);
      Voxelizer voxelizer = Scripts.voxelizer(DOMAIN + formula);
      double[][] planes = new double[3][VOXELS];
      voxelizer.valuesAndSlopes(ALL, planes);
      List<Judge> judges =
          valueAndSlopes(voxelizer.function().formula().withROperations().withSignQuotients());
      for (int i = 0; i < VOXELS; i += 31) {
        Plane plain =
            voxelizer.function().planeAt(voxelizer.grid().x(i % 97), voxelizer.grid().y(i / 97));
        double[] wanted = {plain.value(), plain.slopeX(), plain.slopeY()};
        for (int k = 0; k < 3; k++) {
          double error = Math.abs(planes[k][i] - wanted[k]);
          boolean same =
              Double.isNaN(wanted[k])
                  ? Double.isNaN(planes[k][i])
                  : error <= (k == 0 ? 1e-13 : 1e-9) * (1 + Math.abs(wanted[k]));
          // A remainder or a difference of huge numbers magnifies their last digits, and then the
          // two may differ by as much as other rounding would move the plain result.
          double rounding = same ? 0 : judges.get(k).roundingAt(plain.x(), plain.y());
          magnified += same ? 0 : 1;
          compared++;
          same |= Double.isNaN(rounding) || error <= rounding;
          assertThat(same)
              .as("%s, output %d of voxel %d: %s, not %s", formula, k, i, planes[k][i], wanted[k])
              .isTrue();
        }
      }
    }
    assertThat(magnified).isLessThan(compared / 100);
  }

  private static List<Judge> valueAndSlopes(Formula formula) {
    return IntStream.of(formula.root(), formula.derivative(0), formula.derivative(1))
        .mapToObj(node -> new Judge(new Formula(formula.graph(), node), 0))
        .toList();
  }

  @Test
  void slopesMatchFiniteDifferences() {
    RandomFormulas formulas = new RandomFormulas(5, true);
    Random random = new Random(6);
    int checked = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      String formula = formulas.next(1 + trial % 2);
      // A stored model's slopes are level within a voxel, and its second derivatives are not.
      // Steps of a huge multiple lie closer than any difference can resolve, and between them the
      // slope is 0.
      if (!formula.matches(
          ".*((DERIV|NORMALIZE).*MODEL|(FLOOR|CEIL|ROUND|MOD).*(1e-?\\d|EXP\\(-200)).*")) {
        ModelFunction function = Scripts.function(formula);
        try {
          double x = 6 * random.nextDouble() - 3;
          double y = 6 * random.nextDouble() - 3;
          // Where rounding swamps the change over a short step, a difference shows no slope.
          Judge judge = new Judge(function.formula(), 0);
          boolean isResolved = judge.roundingAt(x, y) < 1e-11 * (1 + Math.abs(judge.value(x, y)));
          // Where a square overflows on the way, the chain rule gives no number, and the slope
          // counts as 0.
          boolean hasSlopes =
              valueAndSlopes(function.formula()).stream()
                  .allMatch(each -> Double.isFinite(each.value(x, y)));
          checked += isResolved && hasSlopes && Scripts.checkSlopes(function, x, y) ? 1 : 0;
        } catch (AssertionError e) {
          throw new AssertionError(formula + ": " + e.getMessage(), e);
        }
      }
    }
    assertThat(checked).isGreaterThan(TRIALS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"SIN(x); 3", "COS(x); 3", "EXP(x); 2", "ATAN(x); 4", "ATAN2(x, y); 4"})
  void seriesAreWithinAFewUlp(String formula, int ulps) {
    Random random = new Random(7);
    double[][] points = new double[2][200_000];
    Arrays.setAll(
        points[0],
        i ->
            i < 4000 ? (i - 2000) * Math.PI / 2 : random.nextGaussian() * Math.pow(10, i % 12 - 4));
    Arrays.setAll(points[1], i -> random.nextGaussian());
    double[] found =
        new Sampler(Scripts.function(formula).pointTape(2, Slopes.WITHOUT))
            .at(points, points[0].length)[0];
    for (int i = 0; i < found.length; i++) {
      double x = points[0][i];
      double exact =
          switch (formula) {
            case "SIN(x)" -> StrictMath.sin(x);
            case "COS(x)" -> StrictMath.cos(x);
            case "EXP(x)" -> StrictMath.exp(x);
            case "ATAN(x)" -> StrictMath.atan(x);
            default -> StrictMath.atan2(x, points[1][i]);
          };
      boolean close =
          Double.isInfinite(exact)
              ? Double.isNaN(found[i])
              : Math.abs(found[i] - exact)
                  <= ulps * Math.ulp(exact) + (formula.matches("SIN.*|COS.*") ? 1e-26 : 0);
      if (!close || (formula.matches("SIN.*|COS.*") && Math.abs(found[i]) > 1)) {
        throw new AssertionError(formula + " at " + x + " is " + found[i] + ", not " + exact);
      }
    }
  }

  @Test
  void seriesAreTrustedOverTheirWholeRange() {
    // e^±700 is a normal number, and e^710 overflows.
    Bounds exponents = Bounds.of(-700, 700);
    Bounds overflowing = Bounds.of(0, 710);
    Bounds angles = Bounds.of(-1e6, 1e6);

    assertThat(Exponential.EXP.trusts(exponents, exponents)).isTrue();
    assertThat(Exponential.EXP.trusts(overflowing, overflowing)).isFalse();
    assertThat(Sinusoid.SIN.trusts(angles, angles)).isTrue();
  }

  @Test
  void theGridApproximationTakesForwardDifferences() {
    Voxelizer exact = Scripts.voxelizer("RECTANGLE(0, 0, 4, 2) RECTBMP(2, 2) RETURN x^2 + y^2");
    double[][] planes = new double[3][4];
    new Voxelizer(
            exact.function(), exact.grid(), Approximation.GRID, Workers.of(1), LoopCompiler.NONE)
        .valuesAndSlopes(new Band(0, 2), planes);
    assertThat(planes)
        .isDeepEqualTo(new double[][] {{3.25, 11.25, 1.25, 9.25}, {4, 8, 4, 8}, {4, 4, 2, 2}});
  }

  @Test
  void localFunctionsSurviveHugeSlopes() {
    double[][] n =
        Scripts.localFunctions(
            Scripts.voxelizer("RECTANGLE(-1, -1, 1, 1) RECTBMP(1, 1) RETURN 3e200*x + 4e200*y"));
    assertThat(new double[] {n[0][0], n[1][0], n[2][0] * 1e200, n[3][0]})
        .containsExactly(new double[] {-0.6, -0.8, 0.2, 0}, within(1e-15));
  }

  private static void checkAgainstUnpruned(String formula) {
    Voxelizer many = Scripts.voxelizer(DOMAIN + formula);
    Grid grid = many.grid();
    double[][] planes = new double[3][VOXELS];
    double[] values = new double[VOXELS];
    byte[] mask = new byte[VOXELS];
    new Voxelizer(many.function(), grid, Approximation.EXACT, Workers.of(1), LoopCompiler.NONE)
        .values(ALL, values);
    new Voxelizer(many.function(), grid, Approximation.EXACT, Workers.of(3), LoopCompiler.NONE)
        .valuesAndSlopes(ALL, planes);
    many.mask(ALL, mask);
    BlockEvaluator unpruned = new BlockEvaluator(10);
    double[][] row = new double[2][97];
    Arrays.setAll(row[0], grid::x);
    for (int j = 0; j < 75; j++) {
      Arrays.fill(row[1], grid.y(j));
      double[][] wanted = unpruned.points(many.function().pointTape(2, Slopes.WITH), row, 97);
      Outputs.sanitize(wanted, 97);
      for (int i = 0, at = j * 97; i < 97; i++, at++) {
        int tone = Double.isNaN(wanted[0][i]) ? 128 : wanted[0][i] >= 0 ? 255 : 0;
        if ((mask[at] & 0xFF) != tone
            || differs(values[at], wanted[0][i])
            || differs(planes[0][at], wanted[0][i])
            || differs(planes[1][at], wanted[1][i])
            || differs(planes[2][at], wanted[2][i])) {
          throw new AssertionError(
              formula
                  + " at ("
                  + grid.x(i)
                  + ", "
                  + grid.y(j)
                  + "): mask "
                  + (mask[at] & 0xFF)
                  + ", "
                  + Scripts.list(values[at], planes[1][at], planes[2][at])
                  + ", not "
                  + Scripts.list(wanted[0][i], wanted[1][i], wanted[2][i]));
        }
      }
    }
  }

  private static boolean differs(double one, double other) {
    return Double.compare(one + 0.0, other + 0.0) != 0;
  }
}
