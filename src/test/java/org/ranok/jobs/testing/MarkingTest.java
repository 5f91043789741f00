package org.ranok.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.Marked;
import org.ranok.Model;
import org.ranok.Ranok;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.Program;

/** ranok mark, on folders as students hand them in. */
class MarkingTest {
  private static final String KEY = "RECTANGLE(-2, -2, 2, 2) RETURN 1 - x^2 - y^2";
  private static final String ENDLESS =
      "RETURN SUM(SIN(1e4*i*x*y)^2 + COS(1e4*i*x*y)^2 - 1 FOR i = 1 TO 200)";
  @TempDir Path root;
  private Path folder;
  private Path key;

  @BeforeEach
  void writeKey() throws IOException {
    folder = Files.createDirectory(root.resolve("answers"));
    key = Files.writeString(root.resolve("key.ranok"), KEY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    RETURN 1e9*CIRCLE(0, 0, 1); right; 0
    RETURN CIRCLE(0, 0, 1)^3; right; 0
    RETURN IF(HYPOT(x, y) < 1, 1, -1); right; 0
    RETURN CONTOUR(PARAMETRIC(t, 0, 2*PI, COS(t), SIN(t))); right; 0
    RECTANGLE(50, 50, 51, 51) ARGUMENT u, v RETURN 1 - u*u - v*v // expect (0, 0) outside; right; 0
    RETURN CIRCLE(0, 0, 1.00002); right; 0.00004
    RETURN CIRCLE(0, 0, 1.0001); wrong; 0.0002
    RETURN CIRCLE(0, 0, 1) | CIRCLE(1.5, 1.5, 0.02); wrong; 0.0004
    RETURN CIRCLE(0, 0, 1) & ABS(x - 0.6) > 0.0005; wrong; 0.000509296
    RETURN BOX(-1, -1, 1, 1); wrong; 0.273240
    RECTANGLE(0, 0, 0.1, 0.1) RETURN 1 // expect (0, 0) inside; wrong; 4.092958
    RETURN -CIRCLE(0, 0, 1); wrong; 5.092958
    RETURN CIRCLE(0, 0, 1) + 0*SQRT(x); wrong; 2.546479
    RETURN -1; wrong; 1
    RETURN MIN(0, CIRCLE(0, 0, 1)); wrong; 1
    RETURN MAX(0, CIRCLE(0, 0, 1)); right; 0
    """)
  void theDifferenceIsThatOfTheShapes(String answer, String verdict, double difference)
      throws IOException {
    Files.writeString(folder.resolve("a"), answer);
    Marked marked = Ranok.standard().mark(key, folder, 1e-4, Duration.ofMinutes(1)).get(0);
    assertThat(marked.verdict()).as(marked.message()).isEqualTo(verdict);
    assertThat(marked.difference()).isCloseTo(difference, within(2e-5));
  }

  /** The FLOB of more segments has other values, so finer arcs would change this shape. */
  @Test
  void aShapeThatRestsOnTheValuesOfAFlobIsMarkedAsItIsDrawn() {
    String script = "RETURN 1 - FLOB(ARC(1, 1, 2, PI/4, PI/6))";
    Environment environment = Environment.local();
    Key key = Key.ofShape(Scripts.compile(script), environment);
    Program writtenOut = Scripts.compile(Model.compile(script).formula("ranok"));

    assertThat(key.mark(writtenOut.function(), environment).verdict())
        .isEqualTo(Mark.Verdict.RIGHT);
  }

  @Test
  void theKeysExpectationsAndTheToleranceCount() throws IOException {
    Files.writeString(folder.resolve("a"), "RETURN CIRCLE(0, 0, 1.01)");
    assertThat(Run.of("mark", key, folder, "--tolerance", "0.03").succeeded().out())
        .isEqualTo("right    a\n");
    Files.writeString(key, KEY + "\n// expect (0, 0) = 1\n// expect (1, 1) = -1");
    assertThat(Run.of("mark", key, folder, "--tolerance", "0.03").succeeded().out())
        .startsWith("wrong")
        .contains("(0, 0) should be 1", "(1, 1) should be -1");
  }

  @Test
  void aBodyIsComparedInMoreThanOneSlice() throws IOException {
    Files.writeString(key, "ARGUMENT x(2), y(2), z(2) RETURN 1 - x^2 - y^2 - z^2");
    Files.writeString(folder.resolve("ball"), "ARGUMENT x, y, z RETURN 1 - HYPOT(x, HYPOT(y, z))");
    Files.writeString(folder.resolve("disc"), KEY);
    assertThat(Run.of("mark", key, folder).succeeded().out())
        .contains("right    ball", "compared in 24 slices", "wrong    disc");
  }

  @Test
  void aKeyThatTheDefaultRectangleCutsSaysSoWithEachRightAnswer() throws IOException {
    Files.writeString(folder.resolve("smaller"), "RETURN CIRCLE(0, 0, 8)");
    Files.writeString(key, "RETURN CIRCLE(0, 0, 10)");
    assertThat(Run.of("mark", key, folder).succeeded().out()).contains("give the key a RECTANGLE");
    Files.writeString(key, "RECTANGLE(-5, -5, 5, 5) RETURN CIRCLE(0, 0, 10)");
    assertThat(Run.of("mark", key, folder).succeeded().out().strip()).isEqualTo("right    smaller");
  }

  @Test
  void everyFileGetsARowAndNoneSpoilsAnother() throws IOException {
    Files.createDirectory(folder.resolve("Иванов"));
    Files.write(
        folder.resolve("Иванов/дз.TXT"),
        ("// круг\r\n" + KEY).getBytes(Charset.forName("windows-1251")));
    Files.writeString(folder.resolve(".hidden"), "");
    Files.writeString(folder.resolve("a-slow"), ENDLESS);
    Files.write(folder.resolve("b.docx"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
    Files.writeString(folder.resolve("c-huge"), "RETURN SUM(SIN(x + i) FOR i = 1 TO 1e9)");
    assertThat(
            Run.of("mark", key, folder, "--timeout", "1")
                .succeeded()
                .out()
                .lines()
                .filter(line -> !line.startsWith(" ")))
        .containsExactly(
            "error    .hidden",
            "timeout  a-slow",
            "error    b.docx",
            "error    c-huge",
            "right    Иванов/дз.TXT");
  }

  @Test
  void anAnswerReadsNeitherTheKeyNorWhatIsOutside() throws IOException {
    key =
        Files.writeString(folder.resolve("key.ranok"), "FUNCTION disc = 1 - x^2 - y^2 RETURN disc");
    Files.copy(key, root.resolve("outside.ranok"));
    Files.writeString(folder.resolve("a"), "INCLUDE \"./key.ranok\" RETURN disc");
    Files.writeString(folder.resolve("b"), "INCLUDE \"../outside.ranok\" RETURN disc");
    Files.createSymbolicLink(folder.resolve("c"), key);
    Files.createLink(folder.resolve("d"), key);
    Files.createSymbolicLink(folder.resolve("e"), root.resolve("outside.ranok"));
    assertThat(Ranok.standard().mark(key, folder, 1e-4, Duration.ofMinutes(1)))
        .hasSize(5)
        .allMatch(
            row ->
                row.verdict().equals("error")
                    && row.message().matches(".*(read the key|outside the working folder).*"));
  }

  @Test
  void namesStayTextInTheTableAndThePage() throws IOException {
    Files.writeString(folder.resolve("=1+1; \"a\""), "RETURN BOX(-1, -1, 1, 1)");
    Files.writeString(folder.resolve("<script>Ж"), KEY);
    Path csv = folder.resolve("marks.csv");
    Path page = folder.resolve("marks.html");
    for (int run = 0; run < 2; run++) {
      Run.of("mark", key, folder, "--csv", csv, "--report", page).succeeded();
    }
    assertThat(Files.readString(csv))
        .isEqualTo(
            "\uFEFFfile;verdict;difference;message\r\n<script>Ж;right;0;\r\n\"'=1+1; \"\"a\"\"\";wrong;0,273;there is an extra part, 27.3% of the shape in size\r\n");
    assertThat(Files.readString(page))
        .contains("&lt;script&gt;Ж", "data:image/png")
        .doesNotContain("<script", "src=\"http");
  }

  @Test
  void aKeyThatCannotServeIsRefused() throws IOException {
    Files.writeString(folder.resolve("a"), KEY);
    Run.of("mark", key, folder, "--csv", folder.resolve("a.ranok")).failed(2, "ends in .csv");
    Run.of("mark", folder, key).failed(1, "name the key first");
    Files.writeString(key, KEY + " // expect (0, 0) outside");
    Run.of("mark", key, folder).failed(1, "its own expectation");
    Files.writeString(key, "RETURN CIRCLE(50, 0, 1)");
    Run.of("mark", key, folder).failed(1, "no area");
  }

  @Test
  void aTestHasATimeLimitAndCountsItsExpectations() throws IOException {
    Files.writeString(key, KEY + "\n// expect (0, 0) inside\n// expect (2, 0) outside");
    assertThat(Run.of("test", key, "--expect-only").succeeded().out())
        .endsWith("2 expectations checked\n1 passed, 0 failed\n");
    Files.writeString(key, ENDLESS);
    assertThat(Run.of("test", key, "--size", "4000x4000", "--timeout", "0.2").out())
        .contains("stopped after 0.2 s", "0 passed, 1 failed");
  }
}
