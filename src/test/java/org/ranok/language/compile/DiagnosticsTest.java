package org.ranok.language.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ranok.Problem;
import org.ranok.Ranok;
import org.ranok.fixtures.Approved;
import org.ranok.fixtures.Run;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Raster;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.ScriptFinder;

/**
 * Each faulty script lies in tests-golden/diagnostics, beside the approved text of its messages.
 */
class DiagnosticsTest {
  static Stream<Path> scripts() {
    return ScriptFinder.under(Path.of("tests-golden", "diagnostics"), 1, FileAccess.anywhere())
        .stream()
        .filter(file -> FileNames.extension(file).equals("ranok"));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void isExplained(Path script) throws IOException {
    Run run = Run.withInput(Files.readString(script).stripTrailing(), "check", "-");
    assertThat(run.status()).isEqualTo(run.err().contains(": error: ") ? 1 : 0);
    Approved.text("diagnostics", FileNames.stem(script), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
      RETURN 2x : RETURN 2*x
      RETURN SQTR(x) : RETURN SQRT(x)
      RETURN 1 - х^2 : RETURN 1 - x^2
      w = x RETURN w : FUNCTION w = x RETURN w
      CONSTANT a = x RETURN a : FUNCTION a = x RETURN a
      CONSTANT r = 0,5 RETURN r : CONSTANT r = 0.5 RETURN r
      RETURN MAX(x, 0,75) : RETURN MAX(x, 0.75)
      FUNCTION y = x^2 : RETURN y > x^2
      RETURN x ** 2 : RETURN x ^ 2
      RETURN x && y : RETURN x & y
      """)
  void theFixIsAnEditOfTheTextAsItWasGiven(String wrong, String right) {
    String before = "\uFEFF// a\r\n// b\r\n";
    Problem first = Ranok.standard().check(before + wrong).get(0);
    assertThat(first.fix().orElseThrow().applyTo(before + wrong)).isEqualTo(before + right);
    assertThat(Ranok.standard().check(right)).isEmpty();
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
