package org.ranok.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.formats.PngInput;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Raster;
import org.ranok.language.syntax.Source;

/** {@code ranok test}. */
class ScriptTesterTest {
  @TempDir Path folder;

  @Test
  void aGoldenIsMissingThenApprovedThenBroken() throws IOException {
    Path script = Files.writeString(folder.resolve("a.ranok"), "RECTBMP(10, 10) RETURN x");
    Files.writeString(folder.resolve("parts.ranok"), "FUNCTION f(a) = a");
    assertThat(Run.of("test", folder).status()).isEqualTo(1);
    assertThat(folder.resolve("a.received.png")).exists();
    Run.of("test", folder, "--approve", "--view", "mask").succeeded();
    assertThat(Run.of("test", folder, "--view", "mask").succeeded().out())
        .endsWith("1 passed, 0 failed, 1 skipped\n");
    assertThat(folder.resolve("a.received.png")).doesNotExist();

    Files.writeString(script, "RECTBMP(10, 10) RETURN x - 1");
    Run broken = Run.of("test", folder, "--view", "mask");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("10 of 100 pixels differ");
    Raster difference = PngInput.read(folder.resolve("a.diff.png"), 100).toRaster();
    assertThat(IntStream.range(0, 10).filter(column -> difference.get(column, 3) == Colours.ACCENT))
        .containsExactly(5);
    Run.of("test", folder, "--view", "mask", "--tolerance", "255").succeeded();
  }

  @Test
  void expectationsAreMarkedAndReportedAsText() throws Exception {
    Files.writeString(
        folder.resolve("a&b.txt"),
        """
        RETURN SQRT(x) - y // we expect (as ever) prose to be passed over
        // expect (4, 0.5) = 1.5
        # Expect (2, 0) = 1.41 +- 0.01
        /* expect (-1, 0) undefined */
        // expect (0, 1) inside
        // expect (2, 0) = 1.41
        // expect (0, 0) <b>insde</b>
        // expect 5, 5 inside
        // expect: (4, 1) inside the curve
        """);
    Run run = Run.of("test", folder, "--expect-only", "--junit", folder.resolve("report.xml"));
    assertThat(run.status()).isEqualTo(1);
    var report =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("report.xml").toFile());
    assertThat(report.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(
            report
                .getElementsByTagName("failure")
                .item(0)
                .getTextContent()
                .lines()
                .map(line -> line.replaceFirst(".*a&b.txt:", "").split(";")[0]))
        .containsExactly(
            "5:1: (0, 1) should be inside, but it is outside",
            "6:1: the value at (2, 0) should be 1.41, but it is 1.414213562",
            "7:1: this expectation cannot be read",
            "8:1: this expectation cannot be read");
  }

  @Test
  void aPictureIsNotApprovedWhileAnExpectationFails(@TempDir Path own) throws IOException {
    Path script =
        Files.writeString(
            own.resolve("a.ranok"), "RECTBMP(8, 8) RETURN x // expect (-1, 0) inside");
    assertThat(Run.of("test", script, "--approve").status()).isEqualTo(1);
    assertThat(own.resolve("a.approved.png")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(1000, 0) = 1000.0009; true",
        "(1000, 0) = 1000.0011; false",
        "(0, 0) = 0.9e-9; true",
        "(0, 0) = 1.1e-9; false",
        "(1, 0) = 1.5 +- 0.5; true",
        "(1, 0) = 1.5 +- 0.49; false",
        "(0, 0) inside; true",
        "(0, 0) outside; false"
      })
  void aValueMustAgreeToAMillionth(String expectation, boolean isMet) {
    String script = "RETURN x // expect " + expectation;
    assertThat(
            Expectation.check(
                new Source("a", script, Path.of("")), Scripts.compile(script).function()))
        .extracting(Expectation::isMet)
        .containsExactly(isMet);
  }

  @Test
  void aLibraryThatSpeaksOfExpectingIsSkippedAndAModelIsTested(@TempDir Path own)
      throws IOException {
    Files.writeString(
        own.resolve("parts.ranok"), "// ring expects r > w\nFUNCTION ring(r, w) = r - w");
    Path model = own.resolve("m.fvm");
    Run.withInput("RECTBMP(8, 8) RETURN x", "render", "-", "-o", model).succeeded();
    assertThat(Run.of("test", own, model, "--approve").succeeded().out())
        .contains("1 passed, 0 failed, 1 skipped");
    assertThat(Run.of("test", model).succeeded().out()).contains("1 passed");
  }

  @Test
  void theFilesOfAFailureGoWhenItIsCured(@TempDir Path own) throws IOException {
    Path script =
        Files.writeString(own.resolve("a.ranok"), "RECTBMP(8, 8) CONSTANT k = 1 RETURN k*x");
    Path received = own.resolve("a.received.png");
    Files.writeString(own.resolve("a.approved.png"), "damaged");
    assertThat(Run.of("test", script).status()).isEqualTo(1);
    Run.of("test", script, "--approve").succeeded();
    assertThat(Run.of("test", script, "--set", "k=-1").status()).isEqualTo(1);
    assertThat(received).exists();
    Run.of("test", script).succeeded();
    assertThat(received).doesNotExist();
    Run.of("test", script, "--set", "k=-1", "--approve").succeeded();
    assertThat(received).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FUNCTION f = x // expect (1, 0) inside",
        "RETURN x // expect (1, 0) = one",
        "RETURN x // expect (1, 0, 0) inside"
      })
  void anExpectationThatCannotBeCheckedFails(String script, @TempDir Path own) throws IOException {
    Files.writeString(own.resolve("a.ranok"), script);
    assertThat(Run.of("test", own, "--expect-only").out()).contains("0 passed, 1 failed");
  }
}
