package org.ranok.language.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.Model;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.RandomFormulas;
import org.ranok.fixtures.Run;

/** Printed formulas, run by their own languages, against the product's values. */
class PrintedFormulasTest {
  private static final int COUNT = Integer.getInteger("ranok.trials", 150);
  private static final double[][] POINTS = {
    {0.37, -1.21}, {-2.13, 0.58}, {1.71, 2.43}, {2.9, -0.77}
  };
  private static final String AWKWARD_NAMES =
      "CONSTANT lambda = 2 FUNCTION double = x - lambda FUNCTION круг = CIRCLE(0, 0, 2) FUNCTION np = y & double FUNCTION f = np | круг FUNCTION f = f^2 FUNCTION float = f - 1 RETURN float";
  @TempDir Path folder;

  private static List<Model> models() {
    RandomFormulas formulas = new RandomFormulas(16, false);
    return Stream.concat(
            Stream.of(AWKWARD_NAMES),
            Stream.generate(
                    () ->
                        "FUNCTION part = "
                            + formulas.next(2)
                            + " RETURN part & "
                            + formulas.next(3))
                .map(script -> script.replace("0, 4, 1, -4,", "0, 4,"))
                .filter(script -> !script.contains("\"") && !script.contains("POISSON"))
                .limit(COUNT))
        .map(Model::compile)
        .toList();
  }

  @Test
  void ranokGivesTheSameValuesWithNoROperation() {
    List<Model> models = models();
    List<String> printed = models.stream().map(model -> model.formula("ranok")).toList();
    assertThat(printed).noneMatch(text -> text.matches("(?s).*([&|]|R_AND|R_OR).*"));
    check(
        models,
        printed.stream()
            .map(Model::compile)
            .flatMapToDouble(
                model -> Arrays.stream(POINTS).mapToDouble(at -> model.valueAt(at[0], at[1])))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JOIN(POLYLINE(1, 0, -4, 0), POLYGON(1, 0, 1, 2, 0, 1))",
        "JOIN(POLYGON(1, 0, 1, 2, 0, 1), POLYLINE(-4, -1, 1, 0))",
        "JOIN(POLYLINE(0, 0, -3, 1), POLYLINE(0, 0, -3, 0), POLYLINE(0, 0, -3, -1))",
        "POLYLINE(-4, 0, 1, 0, -2, 1, -2, 2, 1, 0)",
        "POLYLINE(-3, 0, 1, 0, -3, 1, 0, 3)",
        "POLYLINE(3, 2, 0, 0.5, 1, 1)",
        "POLYLINE(0, 0, 3, 1, 3, 3, 2.1, 0.7, 0.3, 0.1)"
      })
  void whereSegmentsAreEquallyNearTheFormulaHasTheSameSign(String curve) {
    Model model = Model.compile("RETURN DISTANCE(" + curve + ")");
    Model printed = Model.compile(model.formula("ranok"));

    for (int k = 0; k < 400; k++) {
      double x = -4.87 + 0.5 * (k % 20);
      double y = -4.79 + 0.5 * Math.floorDiv(k, 20);
      assertThat(printed.valueAt(x, y)).isCloseTo(model.valueAt(x, y), within(1e-9));
    }
  }

  @Test
  void pythonGivesTheSameValuesOverArrays() throws Exception {
    List<Model> models = models();
    check(models, new FormulaRunner(folder, POINTS).inPython(models));
  }

  @Test
  void cGivesTheSameValues() throws Exception {
    List<Model> models = models();
    check(models, new FormulaRunner(folder, POINTS).inC(models));
  }

  @Test
  void glslPassesTheValidator() throws Exception {
    Programs.assumeWorks("glslangValidator", "--version");
    List<String> command = new ArrayList<>(List.of("glslangValidator"));
    for (Model model : models()) {
      command.add(command.size() + ".frag");
      Files.writeString(
          folder.resolve(command.get(command.size() - 1)),
          "#version 300 es\n"
              + model.formula("glsl")
              + "out vec4 colour;\nvoid main() { colour = vec4(f(gl_FragCoord.x, gl_FragCoord.y)); }\n");
    }
    assertThat(Programs.run(folder, command.toArray(String[]::new))).doesNotContain("ERROR");
  }

  @Test
  void latexKeepsTheNames() {
    assertThat(
            Model.compile("FUNCTION disc = 4 - x^2 - y^2 RETURN disc & y")
                .formula("latex")
                .replaceAll("\\\\(mathrm|mathit|text)|[{} ]", ""))
        .contains("disc&=4-x^2-y^2", "f(x,y)&=disc+y-\\sqrtdisc^2+y^2");
  }

  @Test
  void whatRestsOnADataFileIsRefusedByName() {
    Run.of("formula", "scripts/terrain.ranok", "--as", "c").failed(1, "data/terrain.asc");
    Run.of("formula", "scripts/bezier-cubic.ranok").failed(1, "BEZIER of four or more points");
  }

  /** Where rounding cannot matter: the plain formulas lose digits that ours keep. */
  private static void check(List<Model> models, double[] found) {
    assertThat(found).hasSize(models.size() * POINTS.length);
    int compared = 0;
    for (int k = 0; k < found.length; k++) {
      Model model = models.get(k / POINTS.length);
      double[] at = POINTS[k % POINTS.length];
      double value = model.valueAt(at[0], at[1]);
      double tolerance = 1e-6 * (1 + Math.abs(value));
      if (Math.abs(value) < 1e6
          && Math.abs(model.valueAt(at[0] + 1e-10, at[1] - 1e-10) - value) < tolerance / 10) {
        compared++;
        assertThat(found[k])
            .as(() -> Arrays.toString(at) + model.formula("ranok"))
            .isCloseTo(value, within(tolerance));
      }
    }
    assertThat(compared).isGreaterThan(found.length / 2);
  }
}
