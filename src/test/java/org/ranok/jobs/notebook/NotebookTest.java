package org.ranok.jobs.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.Model;
import org.ranok.fixtures.Run;

/** How typed lines and files change the script. */
class NotebookTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
      disc = 2 - HYPOT(x, y) ⏎a = PI/2 : FUNCTION disc = 2 - HYPOT(x, y) ⏎CONSTANT a = PI/2
      k = 1 ⏎r = 2*k ⏎k = x : FUNCTION k = x ⏎FUNCTION r = 2*k
      k = x ⏎r = 2*k ⏎k = 1 : CONSTANT k = 1 ⏎CONSTANT r = 2*k
      FUNCTION k = 1 ⏎a = k, b = x : FUNCTION k = 1 ⏎CONSTANT a = k ⏎FUNCTION b = x
      c = ARC(0, 0, 1, 0, 1) ⏎d = c : CURVE c = ARC(0, 0, 1, 0, 1) ⏎CURVE d = c
      w = x ⏎v = w ⏎w = w & y ⏎k = 2 ⏎v = k : FUNCTION w = x ⏎FUNCTION w = w & y ⏎CONSTANT k = 2 ⏎CONSTANT v = k
      r = 1 ⏎w = x ⏎v = w - r ⏎w = w & y ⏎k = 2 ⏎r = k : FUNCTION w = x ⏎CONSTANT k = 2 ⏎CONSTANT r = k ⏎FUNCTION v = w - r ⏎FUNCTION w = w & y
      r = 1 ⏎v = PI*r*x ⏎PI = 3 ⏎k = 2 ⏎r = k : CONSTANT k = 2 ⏎CONSTANT r = k ⏎FUNCTION v = PI*r*x ⏎CONSTANT PI = 3
      f(a) = a ⏎f = 2 ⏎f(a) = a*f : CONSTANT f = 2 ⏎FUNCTION f(a) = a*f
      a = 1 ⏎f(a) = a ⏎a = f(2) : FUNCTION f(a) = a ⏎CONSTANT a = f(2)
      a = 0 ⏎RSYSTEM(a) ⏎p = x & y ⏎k = 0.5 ⏎a = k : CONSTANT k = 0.5 ⏎CONSTANT a = k ⏎RSYSTEM(a) ⏎FUNCTION p = x & y
      p = x & y ⏎q = p | y ⏎RSYSTEM(1) ⏎p = x | y : RSYSTEM(1) ⏎FUNCTION p = x | y ⏎RSYSTEM(0) ⏎FUNCTION q = p | y ⏎RSYSTEM(1)
      k = 2 ⏎p = 1 ⏎RECTANGLE(0, 0, k, k) ⏎RECTBMP(4, 4) : RECTBMP(4, 4) ⏎CONSTANT k = 2 ⏎RECTANGLE(0, 0, k, k) ⏎CONSTANT p = 1
      a = 1, b = 2 : CONSTANT a = 1 ⏎CONSTANT b = 2
      FUNCTION a = 1, b = 2 : FUNCTION a = 1 ⏎FUNCTION b = 2
      r = 1 ⏎v = SIN(r*x) ⏎SIN(t) = t ⏎k = 2 ⏎r = k : CONSTANT k = 2 ⏎CONSTANT r = k ⏎FUNCTION v = SIN(r*x) ⏎FUNCTION SIN(t) = t
      a = 3; a + 1 : 4 ⏎CONSTANT a = 3
      quit = 2 ⏎quit : 2 ⏎CONSTANT quit = 2
      a = MAX((1), ⏎2) ⏎a : 2 ⏎CONSTANT a = MAX((1), ⏎2)
      p = x ⏎k = 2 ⏎ARGUMENT x(k), y(k), z : CONSTANT k = 2 ⏎ARGUMENT x(k), y(k), z ⏎FUNCTION p = x
      """)
  void typingBuildsTheScript(String typed, String script) {
    assertThat(Run.withInput(typed.replace(" ⏎", "\n") + "\n:list").succeeded().out())
        .isEqualTo(script.replace(" ⏎", "\n") + "\n");
  }

  @Test
  void twoSystemsOfOneSpellingStayTwo() throws IOException {
    Path file =
        write(
            "CONSTANT a = 0 RSYSTEM(a) FUNCTION p = x & y CONSTANT a = 1 RSYSTEM(a) RETURN x & y");
    Run.withInput(":load " + file + "\nk = 1\n:save " + file).succeeded();
    assertThat(Model.load(file).valueAt(3, 4)).isEqualTo(3);
    assertThat(Model.load(file).function("p").valueAt(3, 4)).isCloseTo(2, within(1e-12));
  }

  @Test
  void aMoveThatWouldChangeASystemIsRefused() throws IOException {
    Path file =
        write(
            "CONSTANT r = 1, a = 0 RSYSTEM(a) CONSTANT a = 1 FUNCTION p = x & r RSYSTEM(0) FUNCTION q = y & x");
    Run.withInput("r = q", "repl", file).failed(1, "RSYSTEM(a) has another meaning");
  }

  @Test
  void anEditKeepsBlankLinesAndTheCommentsOfWhatItReplaces() throws IOException {
    Path file =
        write(
            "// top\n\nCONSTANT r = 1 // radius\n/* twice */ CONSTANT r = 2*r // again\n\nRETURN r - x // shape\n// end");
    assertThat(Run.withInput("r = 3\n:list", "repl", file).succeeded().out())
        .isEqualTo(
            "// top\n\n/* twice */\n// again\nCONSTANT r = 3  // radius\n\nRETURN r - x  // shape\n// end\n");
    assertThat(Run.withInput("ARGUMENT u, v\n:list", "repl", file).succeeded().out())
        .contains("// shape\n// end")
        .doesNotContain("RETURN");
  }

  @Test
  void aDefinitionBelowReturnStaysBelowIt() throws IOException {
    Path file = write("FUNCTION w = x RETURN w FUNCTION w = y");
    Run run = Run.withInput("k = 1\n:save " + file, "repl", file).succeeded();
    assertThat(run.err()).contains("warning");
    assertThat(Model.load(file).valueAt(3, 4)).isEqualTo(3);
  }

  @Test
  void anUneditedFileKeepsItsBytes() throws IOException {
    byte[] bytes =
        "// Круг\r\nFUNCTION disc = 1 - x^2\r\n".getBytes(Charset.forName("windows-1251"));
    Path file = Files.write(folder.resolve("a.ranok"), bytes);
    Run.withInput(":save " + file, "repl", file).succeeded();
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void savingAddsTheLastFunctionAsTheResultAndSparesAnInput() throws IOException {
    Path library = write("CONSTANT r = 2");
    Path file = folder.resolve("b.ranok");
    String typed =
        "INCLUDE \"" + library.toString().replace('\\', '/') + "\"\np = x\nq = r*y\n:save";
    Run.withInput(typed + " " + file).succeeded();
    assertThat(Model.load(file).valueAt(3, 4)).isEqualTo(8);
    assertThat(Run.withInput(typed + "! " + library).status()).isEqualTo(1);
    assertThat(library).hasContent("CONSTANT r = 2");
  }

  @Test
  void theSliceLeavesTheScriptAsItIs() throws IOException {
    String script = "CONSTANT R = 2\nARGUMENT x(R), y(R), z(R)\nRETURN z\n";
    assertThat(
            Run.withInput(
                    ":slice 1\n:slice -1.5\n:list\n:at 0 0\n:undo\n:at 0 0\n:at 0 0 2",
                    "repl",
                    write(script))
                .succeeded()
                .out())
        .startsWith(script)
        .containsSubsequence("RETURN = -1.5,", "RETURN = 1,", "RETURN = 2,");
    Run.withInput(":slice 1").failed(1, "three arguments");
  }

  @Test
  void aValueThatWasSetHoldsUntilItIsTypedAgain() throws IOException {
    Files.writeString(folder.resolve("lib.ranok"), "CONSTANT r = 1");
    Path file = write("INCLUDE \"lib.ranok\" CONSTANT k = 1 RETURN r*k*x");
    assertThat(
            Run.withInput(
                    "r*k\nr = 2\nr*k\nk = 7\nr*k", "repl", file, "--set", "R=5", "--set", "k=3")
                .succeeded()
                .out())
        .isEqualTo("15\n6\n14\n");
    Run.withInput("", "repl", file, "--set", "none=1").failed(1, "'none'");
    Run.withInput("", "repl", "--set", "none=1").failed(1, "'none'");
  }

  @Test
  void callingABuiltInOfTheSameNameIsNotBuildingOnAValueThatWasSet() throws IOException {
    Files.writeString(folder.resolve("lib.ranok"), "CONSTANT max = 1");
    Path file = write("INCLUDE \"lib.ranok\" RETURN max*x");
    assertThat(
            Run.withInput("max = 2*max\nmax\nmax = max(1, 2)\nmax", "repl", file, "--set", "max=5")
                .succeeded()
                .out())
        .isEqualTo("10\n2\n");
  }

  @Test
  void theSolidViewIsNoDeadEnd() {
    String ball = "ARGUMENT x, y, z\nball = 9 - x^2 - y^2 - z^2\n:show solid\n";
    String disc = Run.withInput("9 - x^2 - y^2").succeeded().out();
    assertThat(Run.withInput(ball + ":reset\n9 - x^2 - y^2").succeeded().out()).endsWith(disc);
    assertThat(Run.withInput(ball + ":undo\n:undo\n9 - x^2 - y^2").succeeded().out())
        .endsWith(disc);
    Run.withInput("x\n:show solid").failed(1, "three arguments");
  }

  @Test
  void anEquationIsMetWithItsInequality() {
    assertThat(Run.withInput("y = x^2").succeeded().err()).contains("y > x^2");
  }

  @Test
  void aStoredModelOpens() {
    Path model = folder.resolve("m.fvm");
    Run.withInput("RECTANGLE(0, 0, 4, 2) RECTBMP(8, 4) RETURN 2*x - y", "render", "-", "-o", model)
        .succeeded();
    assertThat(Run.withInput(":list\n:at 3 1", "repl", model).succeeded().out())
        .contains("RECTANGLE(0, 0, 4, 2)\nRECTBMP(8, 4)\n", "RETURN = 5,");
  }

  @Test
  void aResultThatIsTypedAgainTakesTheNewSystem() {
    assertThat(Run.withInput("x & y\nRSYSTEM(1)\n:at 3 4\nx & y\n:at 3 4").succeeded().out())
        .containsSubsequence("RETURN = 2,", "RETURN = 3,");
  }

  @Test
  void aFunctionAndAValueFromTheCommandLineAreInTheScript() throws IOException {
    Path file = write("CONSTANT r = 1 CONSTANT r = 2*r FUNCTION p = r*x RETURN y");
    assertThat(
            Run.withInput(":list", "repl", file, "--set", "r=5", "--function", "p")
                .succeeded()
                .out())
        .isEqualTo("CONSTANT r = 5\nCONSTANT r = 2*r\nFUNCTION p = r*x\nRETURN p\n");
  }

  @Test
  void aScriptSavedInAnotherFolderNamesTheSameFile() throws IOException {
    Files.writeString(folder.resolve("lib.ranok"), "ARGUMENT u, v CONSTANT r = 2");
    Path moved = Files.createDirectory(folder.resolve("inner")).resolve("b.ranok");
    Run.withInput("u = 1\n:save " + moved, "repl", write("INCLUDE \"lib.ranok\" RETURN r*x"))
        .succeeded();
    assertThat(moved).hasContent("INCLUDE \"../lib.ranok\"\nCONSTANT u = 1\nRETURN r*x\n");
  }

  private Path write(String script) throws IOException {
    return Files.writeString(folder.resolve("a.ranok"), script);
  }
}
