package org.ranok.language.formula;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ranok.Model;
import org.ranok.fixtures.Programs;

/** Runs printed formulas in their own languages, and returns each one's value at each point. */
record FormulaRunner(Path folder, double[][] points) {
  /** GLSL's functions as its specification defines them, so that a shader runs as C. */
  private static final String GLSL_IN_C =
      """
      #include <math.h>
      #define float double
      #define abs fabs
      #define sign(a) ((a) > 0 ? 1.0 : (a) < 0 ? -1.0 : 0.0)
      #define mod(a, b) ((a) - (b) * floor((a) / (b)))
      #define vec2(a, b) ((a) * (a) + (b) * (b))
      #define length sqrt
      #define FIRST_TWO(a, b, ...) a, b
      #define atan(...) angle(__VA_ARGS__, 1.0, 0)
      #define angle(...) atan2(FIRST_TWO(__VA_ARGS__))
      """;

  double[] inPython(List<Model> models) throws IOException, InterruptedException {
    // NumPy may be installed for the system's Python, and not for the first on the PATH.
    String python =
        Programs.works("python3", "-c", "import numpy") ? "python3" : "/usr/bin/python3";
    Programs.assumeWorks(python, "-c", "import numpy");
    for (int k = 0; k < models.size(); k++) {
      Files.writeString(folder.resolve("m" + k + ".py"), models.get(k).formula("python"));
    }
    return numbers(
        Programs.run(
            folder,
            python,
            "-c",
            "import numpy\np = numpy.array("
                + Arrays.deepToString(points)
                + ")\nfor k in range("
                + models.size()
                + "): print(*__import__(f'm{k}').f(p[:, 0], p[:, 1]).tolist())"));
  }

  double[] inC(List<Model> models) throws IOException, InterruptedException {
    return compiled("", models.stream().map(model -> model.formula("c")).toList());
  }

  double[] inGlsl(List<Model> models) throws IOException, InterruptedException {
    return compiled(GLSL_IN_C, models.stream().map(model -> model.formula("glsl")).toList());
  }

  private double[] compiled(String prelude, List<String> formulas)
      throws IOException, InterruptedException {
    Programs.assumeWorks("gcc", "--version");
    StringBuilder all = new StringBuilder("#include <stdio.h>\n" + prelude);
    StringBuilder main =
        new StringBuilder("int main(void) {\ndouble p[][2] = ")
            .append(Arrays.deepToString(points).replace('[', '{').replace(']', '}'))
            .append(";\n");
    for (int k = 0; k < formulas.size(); k++) {
      // One file compiles faster than many, so each formula's functions get names of their own.
      String code = formulas.get(k);
      for (MatchResult own :
          Pattern.compile("(?m)^(?:static )?(?:double|float) (\\w+)\\(")
              .matcher(code)
              .results()
              .toList()) {
        code = code.replaceAll("\\b" + own.group(1) + "\\(", own.group(1) + "_" + k + "(");
      }
      all.append(code);
      main.append(
          "for (int i = 0; i < %d; i++) printf(\"%%.17g \", f_%d(p[i][0], p[i][1]));\n"
              .formatted(points.length, k));
    }
    Files.writeString(folder.resolve("all.c"), all + main.toString() + "}\n");
    Programs.run(folder, "gcc", "-std=c99", "-pedantic-errors", "all.c", "-lm", "-o", "all");
    return numbers(Programs.run(folder, folder.resolve("all").toString()));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+"))
        .mapToDouble(
            word -> Double.parseDouble(word.replaceAll("-?nan", "NaN").replace("inf", "Infinity")))
        .toArray();
  }
}
