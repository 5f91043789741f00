package org.ranok.language.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.Model;

/** A printed formula is NaN wherever its model is undefined, and has its value elsewhere. */
class UndefinedValuesTest {
  /** The operands a and b, as functions of x and y. */
  private static final String OPERANDS =
      "FUNCTION a = (1/x - 1)*CEIL(SQRT(x + 10)/100) FUNCTION b = (1/y - 1)*CEIL(SQRT(y + 10)/100) RETURN ";

  /** These make an operand undefined, 0, 1, −1.25, −3 and 0.25. */
  private static final double[] FINITE = {-20, 1, 0.5, -4, -0.5, 0.8};

  /** The last two make an operand infinite, with either sign. */
  private static final double[] ALL = {-20, 1, 0.5, -4, -0.5, 0.8, 1e-320, -1e-320};

  private static final List<String> FORMULAS =
      Stream.concat(
              Stream.of(
                      "SQRT EXP LN LOG10 LOG2 SIN COS TAN ASIN ACOS ATAN SINH COSH TANH FLOOR CEIL ROUND SIGN ABS"
                          .split(" "))
                  .map(function -> function + "(a)"),
              Stream.of(
                  "MIN(a, b)",
                  "MAX(a, b)",
                  "MIN(a, 1)",
                  "MAX(1, a, b)",
                  "HYPOT(a, b)",
                  "ATAN2(a, b)",
                  "MOD(a, b)",
                  "a^b",
                  "a^0",
                  "1^b",
                  "(-1)^b",
                  "a^3",
                  "a^-2",
                  "a^0.5",
                  "a^1.5",
                  "0*a",
                  "a - a",
                  "a/b",
                  "a*b",
                  "ABS(a)/a",
                  "IF(a < b, 1, 2)",
                  "IF(a, 1, 2)",
                  "IF(x > 0, a, b)",
                  "IF(a > 0, 1, 1)",
                  "a & b",
                  "a | b",
                  "a > b",
                  "R_AND(a, b, 0.5)",
                  "R_OR(a, b, 1)",
                  "x + SQRT(-1)",
                  "MIN(x, LN(-1))",
                  "MIN(x, 1/0)"))
          .toList();

  private static final List<Model> MODELS =
      FORMULAS.stream().map(formula -> Model.compile(OPERANDS + formula)).toList();

  @TempDir Path folder;

  @Test
  void inC() throws Exception {
    check(pairs(ALL), new FormulaRunner(folder, pairs(ALL)).inC(MODELS));
  }

  @Test
  @Tag("slow")
  void inPython() throws Exception {
    check(pairs(ALL), new FormulaRunner(folder, pairs(ALL)).inPython(MODELS));
  }

  /** GLSL does not say what its functions make of an infinite operand. */
  @Test
  @Tag("slow")
  void inGlsl() throws Exception {
    check(pairs(FINITE), new FormulaRunner(folder, pairs(FINITE)).inGlsl(MODELS));
  }

  private static double[][] pairs(double[] values) {
    return Arrays.stream(values)
        .boxed()
        .flatMap(x -> Arrays.stream(values).mapToObj(y -> new double[] {x, y}))
        .toArray(double[][]::new);
  }

  private static void check(double[][] points, double[] found) {
    assertThat(found).hasSize(MODELS.size() * points.length);
    List<String> differences = new ArrayList<>();
    for (int k = 0; k < found.length; k++) {
      double[] at = points[k % points.length];
      double value = MODELS.get(k / points.length).valueAt(at[0], at[1]);
      if (Double.compare(value, found[k]) != 0 && !(Math.abs(value - found[k]) < 1e-9)) {
        differences.add(
            "%s at %s: %s, not %s"
                .formatted(FORMULAS.get(k / points.length), Arrays.toString(at), found[k], value));
      }
    }
    assertThat(differences).isEmpty();
  }
}
