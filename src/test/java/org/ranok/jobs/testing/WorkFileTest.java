package org.ranok.jobs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;

/** {@code mark} takes the file in which a student has saved all work. */
class WorkFileTest {
  private static final Path SAMPLE = Read.RESOURCES.resolve("format-1/sample.ranok-work");

  @TempDir Path folder;

  @Test
  void theScriptThatIsNearestToTheKeyIsMarked() throws IOException {
    assertThat(mark("CIRCLE(2, 1, 1.5)", SAMPLE))
        .startsWith("right    sample.ranok-work")
        .contains("this is 01-sign.ranok");
  }

  @Test
  void anEarlierVersionIsNoAnswer() throws IOException {
    assertThat(mark("CIRCLE(0, 0, 1)", SAMPLE)).startsWith("wrong");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"version\": 1; \"version\": 2; newer RANOK",
        "\"versions\"; \"others\"; damaged",
        "\"RETURN 2x\"; [1, 2]; damaged",
        " ]; ; damaged"
      })
  void aFaultyFileGetsItsOwnRowAmongOtherAnswers(String part, String replacement, String cause)
      throws IOException {
    Path answers = Files.createDirectory(folder.resolve("answers"));
    Files.writeString(
        answers.resolve("a.ranok-work"),
        Files.readString(SAMPLE).replace(part, replacement == null ? "" : replacement));
    Files.copy(SAMPLE, answers.resolve("b.ranok-work.txt"));

    assertThat(mark("CIRCLE(2, 1, 1.5)", answers))
        .containsSubsequence("error    a.ranok-work", cause, "right    b.");
  }

  private String mark(String shape, Path answers) throws IOException {
    Path key = Files.writeString(folder.resolve("key.ranok"), "RETURN " + shape);
    return Run.of("mark", key, answers).succeeded().out();
  }
}
