package org.ranok.language.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.Model;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.RandomFormulas;
import org.ranok.fixtures.Run;

/** Formulas in LaTeX compile, and stay within the margins of an A4 page. */
class LatexPagesTest {
  @TempDir Path folder;

  @Test
  void namesAreLatinAndStayDistinct() {
    assertThat(
            latex(
                "FUNCTION круг = x^2 FUNCTION krug = y^2 FUNCTION α1 = 2*x FUNCTION alpha_1 = 3*y RETURN круг*krug + α1/alpha_1"))
        .contains(
            "\\mathit{krug} &= x^{2}",
            "\\mathit{krug}_{2} &= y^{2}",
            "\\alpha_{1} &= 2\\,x",
            "\\mathit{alpha\\_1}_{2} &= 3\\,y");
  }

  @Test
  void aWideRadicandIsNamedAndItsSumContinuesOnTheNextRow() {
    assertThat(
            latex(
                "FUNCTION u1 = y^2 RETURN SQRT(SIN(1.23456789012*x) + COS(2.23456789012*x) + TAN(3.23456789012*u1))"))
        .isEqualTo(
            """
            \\begin{align*}
              u_{1} &= y^{2} \\\\
              u_{2} &= \\sin\\left(1.23456789012\\,x\\right) + \\cos\\left(2.23456789012\\,x\\right) \\\\
              &\\quad + \\tan\\left(3.23456789012\\,u_{1}\\right) \\\\
              f(x, y) &= \\sqrt{u_{2}}
            \\end{align*}
            """);
  }

  @Test
  @Tag("slow")
  void pdflatexFindsNothingOutsideTheMargins() throws Exception {
    Programs.assumeWorks("pdflatex", "--version");
    List<String> formulas = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("scripts"))) {
      files
          .filter(file -> file.toString().endsWith(".ranok"))
          .map(file -> Run.of("formula", file, "--as", "latex"))
          .filter(run -> run.status() == 0)
          .forEach(run -> formulas.add(run.out()));
    }
    assertThat(formulas).hasSizeGreaterThanOrEqualTo(18);
    formulas.add(
        latex(
            "ARGUMENT икс, ψ FUNCTION Щель_ёж2 = 2*икс FUNCTION ъ = ψ/3 FUNCTION größe = ъ^2 FUNCTION WWWWMMMM_mmmm = größe & Щель_ёж2 RETURN ROTATE(WWWWMMMM_mmmm | ъ, 1)"));
    formulas.add(latex("RETURN SUM(SIN(x/i)*COS(y/(i + 2)) FOR i = 1 TO 300)"));
    RandomFormulas random = new RandomFormulas(7, false);
    Stream.generate(() -> random.next(3).replace("0, 4, 1, -4,", "0, 4,"))
        .filter(formula -> !formula.contains("\"") && !formula.contains("POISSON"))
        .limit(100)
        .forEach(formula -> formulas.add(latex("RETURN " + formula)));
    Files.writeString(
        folder.resolve("all.tex"),
        "\\documentclass[a4paper]{article}\\usepackage{amsmath}\\begin{document}\n"
            + String.join("\nNext:\n", formulas)
            + "\\end{document}\n");
    assertThat(
            Programs.run(
                folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex"))
        .contains("Output written")
        .doesNotContain("Overfull");
  }

  private static String latex(String script) {
    return Model.compile(script).formula("latex");
  }
}
