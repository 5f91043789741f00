package org.ranok.frontend.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Approved;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.support.text.Text;

/** Checks the REPL's answers against approved transcripts and general properties. */
class ReplTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
      drawing : 2^10 ⏎1/0 ⏎r = 3 ⏎disc = r^2 - x^2 - y^2 ⏎disc & y > -1 ⏎:at 1 1 ⏎:measure ⏎:contour 0 -5 ⏎:descend 0 -3 up
      building : r = 1 ⏎w = r - x ⏎v = w | y ⏎w = w & y ⏎k = 5 ⏎r = 2*k ⏎:list ⏎k = r ⏎2x ⏎w = x ⏎:list ⏎:undo ⏎:list ⏎:reset ⏎:list ⏎:show
      explaining : a = x ⏎w = a & (0 < y < 2*x | -a) ⏎:explain w ⏎RSYSTEM(0.5) ⏎:explain DIFF(x, y) ⏎:explain x + 1
      helping : :help ⏎:help names ⏎:help circle ⏎:help & ⏎:help sqtr ⏎:lsit ⏎:at one ⏎:lesson ⏎:lesson 99
      """)
  void transcript(String name, String lines) {
    StringWriter seen = new StringWriter();
    PrintWriter out = new PrintWriter(seen);
    Repl repl =
        new Repl(
            new Screen(out, Screen.Kind.ASCII, () -> 80, () -> 16),
            out,
            out,
            true,
            Optional.empty());
    for (String line : lines.split(" ⏎")) {
      out.println("ranok> " + line);
      repl.answer(line);
    }
    Approved.text("repl", name, Text.normalize(seen.toString()));
  }

  @Test
  void aPipeGetsResultsOnlyAndAnErrorCostsNothing() {
    Run run = Run.withInput("Size = (1 +\n 2) *\n 2\nsize\nnonsense(\n\nSize + 1\n:quit\n5");
    assertThat(run.out()).isEqualTo("6\n7\n");
    assertThat(run.err()).contains("never closed").doesNotContain("warning", "\033");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {":explain = 1", ":show = 1", ":show x; r = 2"})
  void aCommandTakesOneFormula(String typed) {
    Run.withInput(typed).failed(1, "is not a formula");
  }

  @Test
  void showingAPartLeavesTheResult() {
    assertThat(Run.withInput(":show hole\n:list", "repl", "scripts/ring.ranok").succeeded().out())
        .endsWith("RETURN disc & -hole\n");
  }

  @Test
  void anyNameAndAnyKindOfValueNeedsNoKeyword() {
    String typed =
        "x\nARGUMENT u, v, w\nvar = 2\nvar*3\ncurve = POLYLINE(0, 0, 9, 0)\nb = BEZIER(0, 1, 9, 1)\nAT(DISTANCE(curve) + DISTANCE(b), 3, 4)\nf = w\n:slice 2\n:at 0 0\nexit\n1";
    assertThat(Run.withInput(typed).succeeded().out())
        .contains("\n6\n7\n", "f = 2,")
        .doesNotEndWith("\n1\n");
  }

  @Test
  void whatIsSavedGivesTheSamePictureFromAnyFolder() throws IOException {
    Files.createDirectories(folder.resolve("other place"));
    Path saved = folder.resolve("other place/a.ranok");
    Run.withInput(
            "w = HEIGHT(\"scripts/data/terrain.asc\")\nRSYSTEM(0.5)\nw & y - 1500\nRECTBMP(50, 40)\n:render "
                + folder.resolve("live.png")
                + " field\n:save "
                + saved,
            "repl",
            "scripts/terrain.ranok")
        .succeeded();
    Run.of("render", saved, "--view", "field", "-o", folder.resolve("again.png")).succeeded();
    assertThat(folder.resolve("again.png")).hasSameBinaryContentAs(folder.resolve("live.png"));
    Run.withInput("x\n:save " + saved).failed(1, "already holds something else");
    Run.withInput(":load " + saved + "\nx\n:save " + saved).succeeded();
    assertThat(Files.readString(saved)).contains("// A terrain", "RETURN x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1; disc = 1.5^2 - (x - 2)^2 - (y - 1)^2
      2; shape = left & -right
      3; alpha = 1
      4; shape = bottom & right & (step | wall) & top & left
      5; shape = CONTOUR(0, 0, 4, 0, 4, 4, 2, 1.5, 0, 4) & -CIRCLE(1, 1, 0.5)
      6; leaf = upper & BEZIER(0, 0, 1.5, -3, 4, 0)
      7; cross = BLEND_OR(NORMALIZE(bar), post, 0.35, 0.2, 0.2)
      8; f = 1 + x - y
      9; ground = ground | 30*CIRCLE(2, 0, 1)
      10; feasible = x > 0 & y > 0 & x + y < 4 & x + 3*y < 9 & x < 3
      """)
  void eachExerciseFailsUntilItIsSolved(int lesson, String answer) {
    List<Boolean> met =
        Run.withInput(":lesson " + lesson + "\n:check\n" + answer + "\n:check")
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.startsWith("The answer is"))
            .map("The answer is right."::equals)
            .toList();
    assertThat(met).containsExactly(false, true);
  }

  @Test
  void theWrittenOutStepsHaveTheFormulasValue() {
    String formula = "-(UNION(x, -y, 1 < x*y <= 2 - x) & -(x - y))";
    List<String> steps =
        Run.withInput("RSYSTEM(-0.3)\n:explain " + formula)
            .succeeded()
            .out()
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .toList();
    String script =
        steps.stream().map(step -> "FUNCTION " + step + "\n").collect(Collectors.joining())
            + "RETURN "
            + steps.get(steps.size() - 1).split(" ")[0];
    assertThat(Scripts.value(script, 0.7, -1.2))
        .isCloseTo(Scripts.value("RSYSTEM(-0.3) RETURN " + formula, 0.7, -1.2), within(1e-12));
  }

  @Test
  void anInterruptStopsADrawingAndKeepsTheNotebook() throws InterruptedException {
    StringWriter seen = new StringWriter();
    PrintWriter out = new PrintWriter(seen);
    Repl repl =
        new Repl(
            new Screen(out, Screen.Kind.KITTY, () -> 80, () -> 24),
            out,
            out,
            false,
            Optional.empty());
    repl.answer("slow = FLOB(PARAMETRIC(t, 0, 7, COS(t), SIN(t), 300000))");
    Thread drawing = new Thread(() -> repl.answer("slow"));
    drawing.start();
    Thread.sleep(500);
    drawing.interrupt();
    drawing.join();
    assertThat(seen.toString().strip()).isEqualTo("Stopped.");
    assertThat(repl.workspace.notebook().text())
        .startsWith("FUNCTION slow")
        .doesNotContain("RETURN");
  }

  @ParameterizedTest
  @CsvSource({
    "xterm-kitty, , \033_Ga=T",
    "xterm, iTerm.app, \033]1337;File=",
    "xterm-256color, , m▀",
    "dumb, , ##"
  })
  void eachTerminalGetsItsKindOfPicture(String type, String program, String mark) {
    StringWriter seen = new StringWriter();
    Screen.Kind kind =
        Screen.Kind.of(type, program == null ? Map.of() : Map.of("TERM_PROGRAM", program));
    new Screen(new PrintWriter(seen), kind, () -> 80, () -> 24)
        .draw(Scripts.compile("RETURN x").function(), RenderOptions.of(View.SHADE), note -> {});
    assertThat(seen.toString()).contains(mark);
    assertThat(seen.toString().lines().count()).isLessThanOrEqualTo(20);
  }

  @Test
  void completesAndColoursWhatIsTyped() {
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    Repl repl =
        new Repl(
            new Screen(out, Screen.Kind.ASCII, () -> 80, () -> 24),
            out,
            out,
            true,
            Optional.empty());
    repl.answer("cone = x");
    Function<String, Set<String>> words =
        line ->
            new Completion(repl)
                .words(
                    (LineParser.Word)
                        new LineParser()
                            .parse(line, line.length(), LineParser.ParseContext.COMPLETE));
    assertThat(words.apply("1 + con"))
        .containsExactlyInAnyOrder("cone", "CONST", "CONSTANT", "CONTOUR(");
    assertThat(words.apply(":re")).containsExactly(":render", ":reset", ":restore");
    assertThat(words.apply(":load scripts/tri")).containsExactly("scripts/triangle.ranok");
    assertThat(words.apply("w = CURVES(\"scripts/da")).containsExactly("scripts/data/");
    assertThat(Highlighting.coloured("w = sin(2) // c").toAnsi())
        .contains("\033[36msin", "\033[32m2");
  }

  @Test
  void aFileThatChangedOnDiskIsNotSavedOverUnasked() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ranok"), "RETURN x");
    StringWriter seen = new StringWriter();
    PrintWriter out = new PrintWriter(seen);
    Repl repl =
        new Repl(
            new Screen(out, Screen.Kind.ASCII, () -> 20, () -> 12),
            out,
            out,
            false,
            Optional.empty());
    repl.answer(":load " + file);
    repl.answer("k = 1");
    Files.writeString(file, "RETURN y");
    assertThat(repl.answer(":save " + file)).isFalse();
    assertThat(file).hasContent("RETURN y");
    assertThat(repl.answer(":save! " + file)).isTrue();
    repl.answer("k = 2");
    assertThat(repl.answer(":save " + file)).isTrue();
    assertThat(file).hasContent("CONSTANT k = 2\nRETURN x\n");
  }

  @Test
  void aPersonIsToldWhatWasWrittenAndWhatWasNot() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.ranok"),
            "ARGUMENT x, y, z RECTBMP(4, 4) RETURN SQRT(x) + MAX(z, 0,5) // expect (1, 0) outside");
    StringWriter seen = new StringWriter();
    PrintWriter out = new PrintWriter(seen);
    Repl repl =
        new Repl(
            new Screen(out, Screen.Kind.ASCII, () -> 20, () -> 12),
            out,
            out,
            true,
            Optional.empty());
    Map<String, List<String>> answers = new LinkedHashMap<>();
    answers.put(":load " + file, List.of("read as two values", "x from -5 to 5"));
    answers.put(":slice 1", List.of("###"));
    answers.put(":at -1 0", List.of("RETURN = undefined"));
    answers.put(":check", List.of("should be outside", "0 of 1"));
    answers.put(":save " + file, List.of("Wrote " + file, "--set z=1"));
    answers.put(":show mask", List.of("###"));
    answers.put(":render " + folder.resolve("a.png"), List.of("undefined", "Wrote "));
    answers.forEach(
        (typed, parts) -> {
          seen.getBuffer().setLength(0);
          repl.answer(typed);
          assertThat(seen.toString()).as(typed).contains(parts);
        });
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getRGB(3, 0))
        .as("white in the mask")
        .isEqualTo(0xFFFFFFFF);
  }

  @Test
  void aListMayMixCommasAndSpaces() {
    assertThat(Run.withInput("x\n:contour -1, 0 1").succeeded().out())
        .contains("level -1: 1 line", "level 0: 1 line", "level 1: 1 line");
    Run.withInput("x\n:contour 0,,1").failed(1, "it is written");
  }

  @Test
  void anUnknownLanguageIsToldWithItsCommand() {
    Run.withInput("x\n:formula pascal").failed(1, ":formula: is ranok, latex, python, c or glsl");
  }
}
