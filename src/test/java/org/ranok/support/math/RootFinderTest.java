package org.ranok.support.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Each function is negative at 0, and is not negative at 1. */
class RootFinderTest {
  private static final double TOLERANCE = 0x1p-40;
  private static final int BISECTIONS = 40;
  private static final int MOST_STEPS = BISECTIONS + RootFinder.MAX_INTERPOLATIONS;

  @Test
  void aStraightLineTakesTwoSteps() {
    assertThat(stepsToFind(0.3, x -> 7 * (x - 0.3))).isEqualTo(2);
  }

  @Test
  void smoothRootsTakeFewSteps() {
    assertThat(stepsToFind(Math.sqrt(0.5), x -> x * x - 0.5)).isLessThanOrEqualTo(8);
    assertThat(stepsToFind(Math.log(2), x -> Math.exp(x) - 2)).isLessThanOrEqualTo(8);
    assertThat(stepsToFind(Math.PI / 6, x -> 1e300 * (Math.sin(x) - 0.5))).isLessThanOrEqualTo(8);
  }

  @Test
  void flatAndSteepRootsAreFound() {
    assertThat(stepsToFind(0.3, x -> Math.pow(x - 0.3, 9))).isLessThanOrEqualTo(MOST_STEPS);
    assertThat(stepsToFind(0.3, x -> Math.cbrt(x - 0.3))).isLessThanOrEqualTo(MOST_STEPS);
    assertThat(stepsToFind(0.3, x -> Math.min(0, x - 0.3))).isLessThanOrEqualTo(MOST_STEPS);
  }

  @Test
  void aJumpOrAPoleCostsAboutAsMuchAsBisection() {
    assertThat(stepsToFind(0.3, x -> x < 0.3 ? -1 : 1000)).isLessThanOrEqualTo(BISECTIONS + 1);
    assertThat(stepsToFind(0.3, x -> 1 / (x - 0.3))).isLessThanOrEqualTo(BISECTIONS + 1);
  }

  @Test
  void theEdgeOfADomainIsFoundByBisection() {
    assertThat(stepsToFind(0.3, x -> -1 - Math.sqrt(0.3 - x))).isEqualTo(BISECTIONS);
    assertThat(stepsToFind(0.3, x -> x < 0.3 ? -1 : Double.POSITIVE_INFINITY))
        .isLessThanOrEqualTo(BISECTIONS + 1);
  }

  @Test
  void valuesThatAreOnlyNoiseCannotMisleadIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double root = random.nextDouble();
      assertThat(stepsToFind(root, x -> Math.copySign(random.nextDouble(), x - root)))
          .isLessThanOrEqualTo(MOST_STEPS);
    }
  }

  @Test
  void withoutAToleranceItEndsOnNeighbouringDoubles() {
    RootFinder search = new RootFinder(1, -1, 2, 2, 0);
    narrow(search, x -> x * x - 2);

    assertThat(search.end()).isEqualTo(Math.sqrt(2)).isEqualTo(Math.nextUp(search.start()));
  }

  private static int stepsToFind(double root, DoubleUnaryOperator f) {
    RootFinder search = new RootFinder(0, f.applyAsDouble(0), 1, f.applyAsDouble(1), TOLERANCE);
    int steps = narrow(search, f);
    assertThat(root).isBetween(search.start() - 1e-15, search.end() + 1e-15);
    assertThat(search.end() - search.start()).isLessThanOrEqualTo(TOLERANCE);
    return steps;
  }

  private static int narrow(RootFinder search, DoubleUnaryOperator f) {
    int steps = 0;
    while (!search.isDone()) {
      assertThat(search.next()).isStrictlyBetween(search.start(), search.end());
      double value = f.applyAsDouble(search.next());
      search.accept(value, value < 0);
      steps++;
    }
    return steps;
  }
}
