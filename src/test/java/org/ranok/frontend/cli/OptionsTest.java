package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Run;
import org.ranok.support.text.TextEncoding;
import picocli.CommandLine;

/** No option is dropped in silence. */
class OptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
      render - -output=b.png : did you mean --output
      render - -output b.png : did you mean --output
      render - -out=b.png : did you mean --output
      render - -ouptut=b.png : did you mean --output
      render - -overlay a : did you mean --overlay
      render - -help : did you mean --help
      render - --title --axes : still needs --title TEXT
      render - --threads two : --threads: 'two' is not a whole number
      render - --approximation rough : is exact or grid, not 'rough'
      """)
  void isRefused(String words, String cause) {
    Run.withInput("RETURN x", (Object[]) words.split(" ")).failed(2, cause);
  }

  @Test
  void listsAddUpAndOfOtherOptionsTheLastCountsAndSaysSo() {
    Run run =
        Run.withInput(
            "RETURN x",
            "contour",
            "-",
            "--levels",
            "-1,0",
            "--levels",
            "1",
            "--rect",
            "8,8,9,9",
            "--rect",
            "-2,-2,2,2",
            "-o",
            folder.resolve("a.csv"));
    assertThat(run.succeeded().err())
        .contains(": 3 lines", "--rect is given twice, and only the last, '-2,-2,2,2', counts");
  }

  @ParameterizedTest
  @CsvSource({"-h(x)", "-o ring", "-1", "--x--", "-output"})
  void aTitleMayBeginWithADash(String title) {
    Path figure = folder.resolve("a.svg");
    Run.withInput("RETURN x", "render", "-", "--size", "8x8", "--title", title, "-o", figure)
        .succeeded();
    assertThat(figure).content().contains(">" + title + "</text>");
  }

  @Test
  void aSolidHasTheSizeAskedFor() throws IOException {
    Path picture = folder.resolve("a.png");
    Run.withInput(
            "ARGUMENT x(-4, 4), y(-2, 2), z RETURN 1 - x^2 - y^2 - z^2",
            "render",
            "-",
            "--view",
            "solid",
            "--size",
            "128x64",
            "-o",
            picture)
        .succeeded();
    BufferedImage image = ImageIO.read(picture.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(128, 64);
  }

  @ParameterizedTest
  @CsvSource({"check - --debug, true", "--debug check -, true", "check -, false"})
  void anInternalErrorHasItsStackTraceOnlyWhenAsked(String words, boolean traced) {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("broken");
          }
        };
    StringWriter seen = new StringWriter();
    PrintWriter out = new PrintWriter(seen);
    assertThat(
            Cli.run(
                new Streams(broken, TextEncoding.DEFAULT_LEGACY, out, out, false),
                words.split(" ")))
        .isEqualTo(1);
    assertThat(seen.toString()).contains("internal error", "broken");
    assertThat(seen.toString().contains("at org.ranok.frontend.cli.Cli.run")).isEqualTo(traced);
  }

  @Test
  void theHelpGroupsTheCommandsAndEachHasAnExampleOnOneLine() {
    assertThat(Run.of("--help").out())
        .containsSubsequence(
            "Get numbers and lines:\n", "  measure  ", "Teach and test:\n", "  mark  ");
    assertThat(Run.of("--help", "--lang", "ru").out()).contains("Прочее:\n  bench  ");
    for (String command : Cli.COMMANDS) {
      assertThat(Run.of(command, "--help").out().split("Example:\n")[1].strip())
          .startsWith("ranok " + command)
          .hasLineCount(1);
    }
  }

  @Test
  void helpShowsTheSourceOfABuiltinAsItsFileHasIt() throws IOException {
    String definition = "FUNCTION CIRCLE(cx, cy, r) = r - HYPOT(x - cx, y - cy)";

    assertThat(Path.of("src/main/resources/org/ranok/library/shapes.ranok"))
        .content()
        .contains(definition);
    assertThat(Run.of("help", "circle").succeeded().out()).contains("A disc.", definition);
    assertThat(Run.of("help", "help").succeeded().out()).isEqualTo(Run.of("--help").out());
    Run.of("help", "no-such-thing").failed(2, "there is no command");
  }

  @ParameterizedTest
  @CsvSource({"shapes", "transforms", "bodies", "transforms-of-space"})
  void aFileOfBuiltinsIsAScriptThatAStudentCanInclude(String name) throws IOException {
    Files.copy(
        Path.of("src/main/resources/org/ranok/library/" + name + ".ranok"),
        folder.resolve("copy.ranok"));
    Path script = Files.writeString(folder.resolve("a.ranok"), "INCLUDE \"copy.ranok\" RETURN x");

    assertThat(Run.of("check", script).succeeded().err()).isEmpty();
  }

  @Test
  void everyOptionHasItsHelp() {
    CommandLine parser = Usage.describe();
    for (CommandLine command : parser.getSubcommands().values()) {
      assertThat(command.getCommandSpec().usageMessage().description())
          .as(command.getCommandName())
          .isNotEmpty();
      assertThat(command.getCommandSpec().args())
          .allMatch(option -> option.description().length > 0);
    }
  }

  @Test
  void whatIsMissingIsNamedInOurOwnWords() {
    Run.of("offset", "a.csv").failed(2, "still needs --distance h1,h2,..., -o OUT");
    Run.of("render").failed(2, "still needs FILE");
    Run.of("render", "a", "--axes=3").failed(2, "--axes takes no value");
  }
}
