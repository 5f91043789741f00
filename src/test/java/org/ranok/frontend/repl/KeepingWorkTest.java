package org.ranok.frontend.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.language.compile.CompileOptions;

/** A script can be restored however the REPL ends. */
class KeepingWorkTest {
  @TempDir Path home;

  @Test
  void unsavedWorkIsOfferedUntilItIsSaved() throws IOException {
    Path file = home.resolve("mine.ranok");

    assertThat(typed("radius = 2", ":quit", ""))
        .contains("not saved", ":restore at the next start");
    assertThat(typed(":restore", ":quit", file.toString()))
        .contains("was left unsaved", "CONSTANT radius = 2");

    assertThat(file).content().contains("radius = 2");
    assertThat(typed(":restore", ":quit"))
        .doesNotContain("Type :restore", "not saved")
        .contains("no script was left");
  }

  @Test
  void aSaveThatFailsDoesNotLeave() throws IOException {
    Path taken = Files.writeString(home.resolve("taken.ranok"), "RETURN 1");

    assertThat(typed("a = 2", ":quit", taken.toString(), "a*21")).contains("already holds", "42");
  }

  @Test
  void aScriptThatAnotherReplacedIsKeptToo() throws IOException {
    typed("first = 1", ":reset", "second = 2", ":lesson 1");

    assertThat(typed(":restore 1") + typed(":restore 2") + typed(":restore 1"))
        .contains("first = 1", "second = 2");
  }

  @Test
  void twoRunningReplsNeverShareACopy() throws IOException {
    Recovery running = new Recovery(Optional.of(home), /* isTyped= */ true, warning -> {});
    running.keep("CONSTANT a = 1\n");

    typed(":restore", "b = 2");
    running.keep("CONSTANT a = 10\n");

    assertThat(new Recovery(Optional.of(home), /* isTyped= */ true, warning -> {}).earlier())
        .map(Recovery::read)
        .containsExactlyInAnyOrder("CONSTANT a = 10\n", "CONSTANT a = 1\nCONSTANT b = 2\n");
  }

  @Test
  void aRestoredScriptStillFindsItsFiles() throws IOException {
    typed("h = HEIGHT(\"src/test/resources/hills.txt\", -3, -3, 3, 3)");

    assertThat(typed(":restore"))
        .contains("HEIGHT(\"src/test/resources/hills.txt\"")
        .doesNotContain("error");
  }

  @Test
  void aClosedPipeDoesNotStopTheInput() throws IOException {
    Path file = home.resolve("piped.ranok");
    PrintWriter closed = new PrintWriter(new ByteArrayOutputStream());
    closed.close();
    String input = "1 + 1\n2 + 2\nsaved = 3\n:save " + file + "\nlater = 4\n";

    int status =
        Piped.run(
            start(),
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            "UTF-8",
            closed,
            new PrintWriter(new StringWriter()));

    assertThat(status).isZero();
    assertThat(file).content().contains("saved = 3");
    assertThat(typed(":restore")).contains("later = 4");
  }

  @Test
  void aDamagedOrForeignHistoryKeepsItsOtherLines() throws IOException {
    ByteArrayOutputStream history = new ByteArrayOutputStream();
    history.write("1:радиус = 2\nno time\n".getBytes(Charset.forName("windows-1251")));
    byte[] last = "3:шаг = ж".getBytes(UTF_8);
    history.write(Arrays.copyOf(last, last.length - 1));
    Path file = Files.write(home.resolve(".ranok_history"), history.toByteArray());

    assertThat(typed("6*7")).contains("42");

    assertThat(Files.readAllLines(file))
        .startsWith("1:радиус = 2", "0:no time", "3:шаг = ")
        .hasSize(4);
  }

  @Test
  void aHomeThatCannotBeUsedIsNamedAndStopsNothing() throws IOException {
    Files.createDirectory(home.resolve(".ranok_history"));
    Files.writeString(home.resolve(".ranok_unsaved"), "in the way");

    assertThat(typed("a = 6", "a*7"))
        .contains("42", "cannot be kept")
        .doesNotContain("A copy is kept");
  }

  private String typed(String... lines) throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    byte[] keys = (String.join("\n", lines) + "\n").getBytes(UTF_8);
    try (DumbTerminal terminal =
        new DumbTerminal("test", "dumb", new ByteArrayInputStream(keys), shown, UTF_8)) {
      Interactive.run(start(), terminal);
    }
    return shown.toString(UTF_8);
  }

  private Start start() {
    return new Start(Optional.empty(), CompileOptions.DEFAULT, Optional.of(home));
  }
}
