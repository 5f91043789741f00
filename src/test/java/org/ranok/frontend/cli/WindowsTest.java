package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Docs;
import org.ranok.fixtures.Run;

/** Checks what differs on Windows, using the properties and arguments that Java has there. */
class WindowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sun.stdout.encoding=cp866 sun.stderr.encoding=cp866 | false | IBM866 IBM866 cp866
      sun.stderr.encoding=cp866                           | false | UTF-8 IBM866 cp866
      sun.stdout.encoding=cp866                           | false | IBM866 UTF-8 cp866
      sun.stdout.encoding=cp65001                         | true  | UTF-8 UTF-8 windows-1251
      stdout.encoding=Cp1251 stderr.encoding=cp866        | false | UTF-8 IBM866 cp866
      stdout.encoding=cp1251 stderr.encoding=cp1251       | true  | windows-1251 windows-1251 cp1251
      stdout.encoding=Cp1251 stderr.encoding=Cp1251       | false | UTF-8 UTF-8 windows-1251
      os.name=Linux stdout.encoding=KOI8-R                | true  | UTF-8 UTF-8 windows-1251
      """)
  void eachStreamThatLeadsToTheConsoleGetsItsCodePage(
      String given, boolean isInteractive, String pages) throws IOException {
    Properties properties = new Properties();
    properties.load(
        new StringReader(("os.name=Windows native.encoding=Cp1251 " + given).replace(' ', '\n')));
    ConsoleCodePages found = new ConsoleCodePages(properties, isInteractive);
    assertThat(found.of("stdout") + " " + found.of("stderr") + " " + found.ofInput())
        .isEqualTo(pages);
  }

  @Test
  void pipedInputIsInTheConsolesCodePage() throws IOException {
    StringWriter out = new StringWriter();
    InputStream echoed = new ByteArrayInputStream("1 + 1\r\nц = 2\r\n:list\r\n".getBytes("IBM866"));
    Cli.run(
        new Streams(echoed, "cp866", new PrintWriter(out), new PrintWriter(out), false), "repl");
    assertThat(out.toString()).contains("CONSTANT ц = 2");
  }

  @Test
  void lettersOutsideTheCodePageComeFromTheEnvironment() {
    String[] given = {"render", "ring.ranok", "gear.ranok"};
    assertThat(WindowsArguments.recovered(given, "render  круг.ranok", "Cp1252"))
        .containsExactly("render", "круг.ranok");
    assertThat(WindowsArguments.recovered(given, "render *.ranok", "Cp1252")).isSameAs(given);
    assertThat(WindowsArguments.recovered(given, null, "Cp1252")).isSameAs(given);
  }

  @Test
  void aLineIsSplitAsByTheCRuntime() {
    assertThat(WindowsArguments.split("\"a b\"\tC:\\d\\ e\"f g\"h \"\" i\\\"j \"k\\\\\" \"l m"))
        .containsExactly("a b", "C:\\d\\", "ef gh", "", "i\"j", "k\\", "l m");
  }

  /** Quotes, comments, wildcards and variables mean other things to cmd.exe. */
  @Test
  void theManualsCommandsNeedNoUnixShell() throws IOException {
    List<String> inManual = new ArrayList<>();
    for (Path page : Docs.pages()) {
      Docs.blocks(page).stream()
          .filter(block -> block.language().equals("sh"))
          .forEach(block -> inManual.addAll(block.text().lines().toList()));
    }
    Stream<String> inHelp =
        Cli.COMMANDS.stream()
            .filter(name -> !name.equals("completion"))
            .map(name -> Run.of(name, "--help").out().split("Example:\n")[1].strip());
    assertThat(Stream.concat(inManual.stream(), inHelp))
        .isNotEmpty()
        // Plain words in double quotes mean the same in every shell.
        .map(line -> line.replaceAll("\"[-\\p{L}\\d ={},.]+\"", "words"))
        .noneMatch(line -> line.matches(".*[\"'#$*~%^;\\\\].*"));
  }
}
