package org.ranok.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;
import org.ranok.library.BuiltinEntry;
import org.ranok.library.Builtins;
import org.ranok.support.io.FileNames;

/** Both languages have the same messages, and programs read the same results in either. */
class LanguagesTest {
  private static final Path BUNDLES = Path.of("src/main/resources/org/ranok/messages");
  private static final String DISC = "RETURN 1 - x^2 - y^2";

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> files = Files.list(BUNDLES)) {
      return files.filter(Files::isRegularFile).map(FileNames::stem).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void theyHaveTheSameKeysAndArguments(String name) {
    Properties english = Bundles.named(name);
    Properties russian = Language.RUSSIAN.during(() -> Bundles.named(name));
    assertThat(russian.stringPropertyNames())
        .containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
    for (String key : english.stringPropertyNames()) {
      String pattern = russian.getProperty(key);
      assertThat(arguments(pattern, "[,}]"))
          .as(key)
          .isEqualTo(arguments(english.getProperty(key), "[,}]"));
      assertThat(arguments(english.getProperty(key), ", plural"))
          .as(key)
          .containsAll(arguments(pattern, ", plural"));
      for (long count : List.of(1, 2, 5)) {
        assertThat(
                Language.RUSSIAN.during(
                    () -> MessagePattern.format(pattern, Collections.nCopies(9, count))))
            .as(key)
            .doesNotContain("{", "}", "plural");
      }
    }
  }

  @Test
  void everyBuiltinHasItsLineInRussian() {
    assertThat(Language.RUSSIAN.during(() -> Bundles.named("builtins")).stringPropertyNames())
        .containsExactlyInAnyOrderElementsOf(
            Builtins.topics().stream()
                .flatMap(topic -> topic.builtins().stream())
                .map(BuiltinEntry::name)
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1, линия",
    "21, линия",
    "101, линия",
    "2, линии",
    "24, линии",
    "0, линий",
    "5, линий",
    "11, линий",
    "12, линий",
    "114, линий"
  })
  void aCountTakesItsRussianForm(int count, String word) {
    assertThat(
            Language.RUSSIAN.during(
                () ->
                    MessagePattern.format(
                        "{0, plural, one {линия} few {линии} many {линий}}", List.of(count))))
        .isEqualTo(word);
  }

  @Test
  void theOptionStandsAnywhere() {
    assertThat(Run.withInput("RETURN 2x", "check", "-", "--lang", "ru").err()).contains("ошибка");
    assertThat(Run.withInput("RETURN 2x", "--lang=ru", "check", "-").err()).contains("ошибка");
    assertThat(Run.withInput("RETURN 2x", "check", "-").err()).contains("error");
    assertThat(Run.of("render", "--help", "--lang", "ru").succeeded().out())
        .contains("Пример:", "Вызов:")
        .doesNotContain("Usage");
    assertThat(Run.withInput(":help circle\n:lesson 5", "--lang", "ru").succeeded().out())
        .contains("Круг", "ФЛОЗ");
    Run.of("--lang", "fr").failed(2, "en or ru");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "measure -",
        "measure - --json",
        "descend - --from 1,1",
        "eval - --at 0,0 --json",
        "heightmap scripts/data/knob.stl --info",
        "repl"
      })
  void resultsStayAsTheyAre(String command) {
    String input = command.equals("repl") ? DISC + "\n:at 0 0\n:measure\n:contour" : DISC;
    assertThat(
            Run.withInput(input, (Object[]) (command + " --lang ru").split(" ")).succeeded().out())
        .isEqualTo(Run.withInput(input, (Object[]) command.split(" ")).out());
  }

  @Test
  void everyApprovedDiagnosticIsInRussian() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("tests-golden/diagnostics"))) {
      for (Path script : files.filter(file -> FileNames.extension(file).equals("ranok")).toList()) {
        assertThat(
                Run.of("check", script, "--lang", "ru")
                    .err()
                    .lines()
                    .filter(line -> !line.startsWith("    ")))
            .as(script.toString())
            .allMatch(
                line -> line.matches(".*[а-я]{3}.*") && !line.matches(".*\\b(the|is|not)\\b.*"));
      }
    }
  }

  private static Set<String> arguments(String pattern, String after) {
    return Pattern.compile("\\{(\\d+)" + after)
        .matcher(pattern)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }
}
