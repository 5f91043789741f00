package org.ranok.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.engine.eval.BoundsEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.fixtures.Scripts;
import org.ranok.support.math.Bounds;

/** R-operations that a script spells out in arithmetic. */
class WrittenOutTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 400);

  /** No operand has a root of its own, so any root that is left was not recognised. */
  private static final List<String> OPERANDS =
      List.of(
          "x",
          "y",
          "(-x)",
          "(-y)",
          "(x - 1)",
          "(2 - y)",
          "(2*x)",
          "(x*y)",
          "(4 - x*x - y*y)",
          "(0.3*x - y + 1)",
          "SIN(3*x)",
          "(x*(3 - x))",
          "(y/2)",
          "(1 - y^2/4)");

  private static final List<String> SPELLINGS =
      List.of(
          "(A + B ~ SQRT(A*A + B*B))",
          "(B + A ~ SQRT(A^2 + B^2))",
          "(A ~ (B^2 + A^2)^0.5 + B)",
          "(~HYPOT(A, B) + A + B)",
          "(A - B ~ SQRT(A*A + B*B))",
          "(-A - B ~ HYPOT(B, A))",
          "(A + 2 ~ SQRT(A*A + 4))",
          "(3*(A + B ~ SQRT(A*A + B*B)))",
          "((A + B ~ SQRT(A*A + B*B - 2*0.5*A*B))/(1 + 0.5))",
          "(1/(1 - 0.8)*(A + B ~ SQRT(A^2 + 1.6*B*A + B^2)))",
          "((A + B ~ ABS(A - B))/2)",
          "(0.5*(A + B ~ ABS(B - A)))",
          "(0.5*(A + 1.1 ~ ABS(A - 1.1)))");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x + y - SQRT(x*x + y*y); x & y",
        "SQRT(y^2 + x^2) + y + x; x | y",
        "x - y - HYPOT(x, y); x & -y",
        "1 - x + 2 - y - ((1 - x)^2 + (2 - y)^2)^0.5; 1 - x & 2 - y",
        "3 - x - y - SQRT((1 - x)^2 + (2 - y)^2); 1 - x & 2 - y",
        "x + 3 - SQRT(x*x + 9); x & 3",
        "(x + y - SQRT(x*x + y*y - x*y))/1.5; R_AND(x, y, 0.5)",
        "(x + y + ABS(x - y))/2; MAX(x, y)",
        "(x + y - SQRT((x - y)^2))/2; MIN(x, y)"
      })
  void aWrittenOutOperationHasTheExactSignAndTheValue(String written, String operation) {
    Formula found = formula(written).withROperations();

    assertThat(roots(found)).isZero();
    for (double[] point :
        new double[][] {{3, 4}, {-3, 4}, {0.5, -2}, {1e20, -1e-5}, {-1e-5, 1e20}}) {
      double wanted = Scripts.value(operation, point);
      assertThat(found.valueAt(point)).isCloseTo(wanted, within(1e-14 * Math.abs(wanted)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + y - SQRT(x*x + 2*y*y)",
        "x + y - 1.001*SQRT(x*x + y*y)",
        "x + y - SQRT(x*x + y*y + 1e-6)",
        "x + y - SQRT(x*x - y*y)",
        "x + y - SQRT(x*x + y*y - 2.1*x*y)",
        "x - SQRT(x*x + y*y)",
        "x + 0.999*y - HYPOT(x, y)",
        "2 - HYPOT(x, y)",
        "1 - ABS(x - y)"
      })
  void aNearMissIsLeftAlone(String written) {
    Formula formula = formula(written);

    assertThat(formula.withROperations()).isSameAs(formula);
  }

  @Test
  void everySpellingOfTwoOperandsIsRecognised() {
    for (String spelling : SPELLINGS) {
      for (String a : OPERANDS) {
        for (String b : List.of("(y*y*x)", "COS(y)", "(1 - EXP(x))")) {
          for (String sign : List.of("+", "-")) {
            String written =
                spelling.replace("~", sign).replaceAll("\\bA\\b", a).replaceAll("\\bB\\b", b);
            assertThat(roots(formula(written).withROperations())).as(written).isZero();
          }
        }
      }
    }
  }

  @Test
  void recognisingChangesNoValueOrSlope() {
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      String written = nested(random, 1 + trial % 3);
      Formula plain = formula(written);
      Formula found = plain.withROperations();
      for (int k = 0; k < 8; k++) {
        double[] point = {6 * random.nextDouble() - 3, 6 * random.nextDouble() - 3};
        for (int axis = -1; axis < 2; axis++) {
          double wanted = slope(plain, axis).valueAt(point);
          assertThat(slope(found, axis).valueAt(point))
              .as("%s, axis %d", written, axis)
              .isCloseTo(wanted, within(1e-9 * (1 + Math.abs(wanted))));
        }
      }
    }
  }

  @Test
  void theSlopesAtTheCornerAreThoseOfTheFormulaAsWritten() {
    for (String written : List.of("x + y - SQRT(x*x + y*y)", "(x + y - ABS(x - y))/2")) {
      Formula plain = formula(written);

      assertThat(slope(plain.withROperations(), 0).valueAt(0, 0))
          .isEqualTo(slope(plain, 0).valueAt(0, 0));
    }
  }

  @Test
  void aLongChainIsPrunedToTheHoleAtHand() {
    StringBuilder script = new StringBuilder("FUNCTION w0 = 100 - x\n");
    for (int i = 1; i <= 60; i++) {
      script.append(
          "FUNCTION h# = (x - #)^2 + y^2 - 0.3^2, w# = w@ + h# - SQRT(w@*w@ + h#*h#)\n"
              .replace("#", "" + i)
              .replace("@", "" + (i - 1)));
    }
    Tape tape = Scripts.function(script + "RETURN w60").pointTape(2, Slopes.WITHOUT);

    assertThat(new Pruner().forSign(tape, 29.6, 30.4, -0.4, 0.4).size()).isLessThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABS(x)/x", "x/ABS(x)", "SQRT(x*x)/x"})
  void aQuotientThatIsASignHasThatSignAsItsBounds(String quotient) {
    Tape tape = Scripts.function(quotient).pointTape(2, Slopes.WITHOUT);

    Bounds right = new BoundsEvaluator().over(tape, 0.001, 5, 0, 1);
    Bounds across = new BoundsEvaluator().over(tape, -1, 5, 0, 1);

    assertThat(List.of(right.lo, right.hi, across.lo, across.hi))
        .containsExactly(1.0, 1.0, -1.0, 1.0);
    assertThat(across.mayBeUndefined).isTrue();
    assertThat(Scripts.value(quotient, 0, 0)).isNaN();
  }

  private static String nested(Random random, int depth) {
    if (depth == 0) {
      return OPERANDS.get(random.nextInt(OPERANDS.size()));
    }
    return SPELLINGS
        .get(random.nextInt(SPELLINGS.size()))
        .replace("~", random.nextBoolean() ? "+" : "-")
        .replaceAll("\\bB\\b", nested(random, random.nextInt(depth)))
        .replaceAll("\\bA\\b", nested(random, depth - 1));
  }

  private static Formula formula(String written) {
    return Scripts.function(written).formula();
  }

  /** An axis of −1 stands for the formula itself, and any other for its derivative. */
  private static Formula slope(Formula formula, int axis) {
    return axis < 0 ? formula : new Formula(formula.graph(), formula.derivative(axis));
  }

  private static long roots(Formula formula) {
    TopologicalOrder order = new TopologicalOrder(formula.graph(), formula.root());
    return IntStream.range(0, order.size())
        .filter(place -> Norm.isRoot(formula.graph().op(order.node(place))))
        .count();
  }

  @Test
  void termsThatCancelKeepTheirDomain() {
    String formula = "LN(x) + y + 1 - SQRT(y*y + 1) - LN(x)";

    assertThat(Scripts.value(formula, -1, 2)).isNaN();
    assertThat(Scripts.value(formula, 1, 0)).isZero();
  }
}
