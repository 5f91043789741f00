package org.ranok.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.formats.PictureFiles;
import org.ranok.picture.Raster;
import org.ranok.support.Approved;
import org.ranok.support.Run;

/** Each fault's message is kept as an approved text. */
class DiagnosticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
      cyrillic-letter : RETURN 1 - х^2 + СOS(y)
      decimal-comma : CONSTANT r = 0,5 ⏎RECTANGLE(-1,5, 0, 1, 1) ⏎RETURN SIN(0,5) + (1,25*r)
      missing-times : FUNCTION a = 2x, b = 2(x + 1) ⏎RETURN (a)(b) + a(y) + xy + SIN x
      foreign-operators : FUNCTION a = x², b = a && y ⏎RETURN a ** 2 AND NOT b || [x]
      missing-keyword : w2 = x ⏎FUNCTON w3 = y ⏎RETURN w2 + w3
      misspelt : CONSTANT radius = 1 ⏎RETURN SQTR(x) - radus + unheard
      used-too-early : FUNCTION a = b + 1 ⏎FUNCTION b = x ⏎RETURN a
      brackets : FUNCTION a = (x + (y - 1) ⏎FUNCTION b = x) ⏎RETURN a + b
      constants : CONSTANT a = x ⏎CONSTANT b = 1/0 ⏎RETURN a + b
      from-papers : FUNCTION a = CONTOUR((0,0),(1,0),(0,1)) ⏎FUNCTION b = x ∧0 y ⏎FUNCTION c = |x| + y ⏎FUNCTION d = lg(x) + sqr(y) + 𝑥 ⏎FUNCTION f = 1е-3 ⏎FUNCTION g₁ = x' ⏎RETURN x
      repeated-minus : RETURN x - ⏎ - y
      unfinished : FUNCTION a = ⏎FUNCTION b = x * / y ⏎CONSTANT c 2 ⏎FUNCTION d = MAX(x; y) ⏎RETURN x^2 + y^2 = 1 /* open
      no-return : FUNCTION disc = 1 - x^2 - y^2
      two-returns : RETURN x ⏎RETURN y
      letter-case : CONSTANT Ab = 1, aB = 2, Size = 3 ⏎RETURN ab + size
      counts : FUNCTION f(a) = a ⏎RETURN f(x, y) + ATAN2(x) + SIN + MIN(x)
      domain : RECTANGLE(0, 0, 0, 1) ⏎RECTBMP(40000, 10) ⏎ARGUMENT u(0), u ⏎RSYSTEM(2) ⏎RETURN u
      curves : CURVE c = POLYLINE(2, 2, 2, 2) ⏎CURVE d = POLYGON(0, 0, 1, 0, 1) ⏎CURVE e = ARC(0, 0, 1, 0, 1) ⏎RETURN e + DISTANCE(x) + FLOB(x, 0, 1, 1)
      parametric : RETURN FLOB(PARAMETRIC(t, 0, 1, t, x)) + FLOB(PARAMETRIC(t, 0, 1, t, 1/t))
      recursion : FUNCTION f(a) = g(a) ⏎FUNCTION g(a) = f(a) + g(a) ⏎FUNCTION w = w & x ⏎RETURN f(x)
      loops : RETURN SIN(i FOR i = 1 TO 2) + MAX(i FOR i = 1 TO 0) + SUM(i FOR i = 1 TO 2.5)
      huge-loop : RETURN SUM(x*i FOR i = 1 TO 1e12)
      in-a-call : FUNCTION disc(r) = CONTOUR(ARC(0, 0, r, 0, 7)) ⏎FUNCTION unused(a) = b ⏎RETURN disc(x) + CIRCLE(0, 0, "a")
      files : RETURN MODEL("absent.fvm") + HEIGHT(1)
      """)
  void isExplained(String name, String script) {
    Run run = Run.withInput(script.replace(" ⏎", "\n"), "check", "-");
    run.failed(1, "error: ");
    Approved.text("diagnostics", name, run.err());
  }

  @Test
  void undefinedVoxelsAreCountedAndTraced(@TempDir Path folder) {
    Run run =
        Run.withInput(
            "RECTBMP(10, 10)\nFUNCTION root = 1 + SQRT(x)\nRETURN IF(y > 9, LN(x), root) & y",
            "render",
            "-",
            "-o",
            folder.resolve("a.png"));
    Approved.text("diagnostics", "undefined", run.succeeded().err().replaceAll("Wrote .*\n", ""));
  }

  @Test
  void whatIsNotTextIsNamed(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("photo.png"), PictureFiles.png(new Raster(2, 2)));
    Files.write(folder.resolve("report.docx"), new byte[] {'P', 'K', 3, 4, 20, 0});
    Files.write(folder.resolve("old.bmp"), new byte[] {'B', 'M', 58, 0, 0, 0, 0, 0, 0, 0, 54, 0});
    Run run =
        Run.of(
            "check",
            folder.resolve("photo.png"),
            folder.resolve("report.docx"),
            folder.resolve("old.bmp"));
    Approved.text("diagnostics", "not-text", run.err().replace(folder + File.separator, ""));
  }

  @Test
  void anIncludeCycleIsRefusedWithItsChain(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.ranok"), "INCLUDE \"b.ranok\"\nRETURN x");
    Files.writeString(folder.resolve("b.ranok"), "INCLUDE \"./a.ranok\"");
    Approved.text(
        "diagnostics",
        "include-cycle",
        Run.of("check", folder.resolve("a.ranok")).err().replace(folder + File.separator, ""));
  }
}
