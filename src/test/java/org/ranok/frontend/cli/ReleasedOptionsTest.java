package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Run;
import picocli.CommandLine;

/** Every option of a release still exists, and every call that a release ran still runs. */
class ReleasedOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(
        folder.resolve("a.ranok"),
        "RECTBMP(16, 16) FUNCTION a = x FUNCTION b = 1 - x^2 - y^2 RETURN b\n// expect (0, 0) inside\n");
    Files.writeString(folder.resolve("c.csv"), "x,y\n0,0\n1,0\n");
  }

  @Test
  void everyReleasedOptionExists() throws IOException {
    CommandLine parser = Usage.describe();
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released-options.txt"));
    assertThat(released).hasSizeGreaterThanOrEqualTo(17);
    for (String line : released) {
      List<String> words = List.of(line.split(" "));
      assertThat(parser.getSubcommands().get(words.get(0)).getCommandSpec().optionsMap().keySet())
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }

  /** Each row has a call, the words of it that do nothing, and the warning that says so. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          contour @a.ranok % -o @out.dxf | --axes | --axes does nothing
          contour @a.ranok % -o @out.csv | --view mask | --view does nothing
          contour @a.ranok % -o @out.geojson | --view solid --axes | --axes does nothing
          contour @a.ranok % -o @out.svg | --view solid | --view solid does nothing
          contour @a.ranok % --axes -o @out.svg | --view m-images | --view m-images does nothing
          contour @a.ranok % --levels 0.5 -o @out.csv | --levels x | only the last, '0.5'
          contour @a.ranok % -o @out.csv | -o other.no | --output is given twice
          descend @a.ranok --from 1,1 % | --view field | --view does nothing
          descend @a.ranok --from 1,1 % -o @out.dxf | --axes | --axes does nothing
          descend @a.ranok % --from 1,1 | --from 1 | --from is given twice
          eval @a.ranok --at 2,0 % --function b | --function a | only the last, 'b'
          eval @a.ranok --at 2,0 % --function=b | --function none | only the last, 'b'
          render @a.ranok % --size 8x8 -o @out.png | --size 0x0 | --size is given twice
          render @a.ranok % --view mask -o @out.png | --view none | --view is given twice
          offset @c.csv % --distance 2 -o @out.csv | --distance 1km | only the last, '2'
          offset @c.csv --distance 1 % --side left -o @out.csv | --side none | --side is given twice
          test @a.ranok --expect-only % | --approve | --approve does nothing
          """)
  void wordsThatDoNothingGetAWarningAndChangeNothing(String call, String idle, String warning)
      throws IOException {
    Run with = run(call.replace("%", idle));
    List<String> written = files();
    Run without = run(call.replace(" %", ""));
    assertThat(with.err()).contains("ranok: warning: ", warning);
    assertThat(without.err()).doesNotContain("warning");
    assertThat(with.out()).isEqualTo(without.out());
    assertThat(written).isEqualTo(files()).noneMatch(file -> file.startsWith("a.approved"));
  }

  @Test
  void aPercentageWithAUnitAndATableNamedAsAScriptStillRun() throws IOException {
    Files.copy(folder.resolve("c.csv"), folder.resolve("c.ranok"));

    assertThat(run("offset @c.csv --distance 1 --tolerance 1km% -o @a.csv").err())
        .contains("taken as 1%");
    assertThat(run("offset @c.ranok --distance 1 --tolerance 1% -o @b.csv").err())
        .contains("read as a file of lines");
    assertThat(folder.resolve("a.csv")).hasSameTextualContentAs(folder.resolve("b.csv"));
  }

  @Test
  void aFlagMayBeGivenTrueOrFalse() {
    assertThat(run("eval @a.ranok --at 0,0 --json=true").out()).startsWith("{");
    assertThat(run("eval @a.ranok --at 0,0 --json=false").out()).isEqualTo("1\n");
  }

  @Test
  void helpIsShownWhateverTheValuesAre() {
    assertThat(run("render --view none --help").out()).isEqualTo(run("render --help").out());
  }

  @Test
  void aShortOptionMayBeJoinedToItsValue() {
    run("render @a.ranok -o@k=1.png");
    assertThat(folder.resolve("k=1.png")).exists();
  }

  private Run run(String call) {
    return Run.of(
            Arrays.stream(call.split(" ")).map(word -> word.replace("@", folder + "/")).toArray())
        .succeeded();
  }

  private List<String> files() throws IOException {
    List<String> files = new ArrayList<>();
    try (var listing = Files.list(folder)) {
      for (Path file : listing.sorted().toList()) {
        files.add(file.getFileName() + Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return files;
  }
}
