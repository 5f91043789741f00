package org.ranok.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.support.io.FileNames;

/** The bundles against the code that uses them. */
class MessagesTest {
  private static final Pattern USE = Pattern.compile("Message\\s*\\.of\\(\\s*\"([^\"]+)\"");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)[,}]");

  @Test
  void eachKeyIsUsedAndEachUseGivesItsArguments() throws IOException {
    Set<String> used = new TreeSet<>();
    for (Path file : files("src/main/java")) {
      String code = Files.readString(file);
      for (Matcher use = USE.matcher(code); use.find(); ) {
        used.add(use.group(1));
        assertThat(
                PLACEHOLDER
                    .matcher(Bundles.pattern(use.group(1)))
                    .results()
                    .map(found -> Integer.parseInt(found.group(1)))
                    .distinct()
                    .sorted())
            .as(use.group(1))
            .containsExactlyElementsOf(
                IntStream.range(0, commasUntilClosed(code, use.end())).boxed().toList());
      }
    }
    for (Path file : files("src/main/resources/org/ranok/frontend/studio")) {
      Pattern.compile("(?:say\\(\\s*\"|\\{\\{)([^\"}]+)[\"}]")
          .matcher(Files.readString(file))
          .results()
          .forEach(use -> used.add("page." + use.group(1)));
    }
    assertThat(
            files("src/main/resources/org/ranok/messages").stream()
                .filter(file -> file.getParent().endsWith("messages"))
                .map(FileNames::stem)
                .filter(name -> !name.equals("usage"))
                .flatMap(
                    name ->
                        Bundles.named(name).stringPropertyNames().stream()
                            .map(key -> name + "." + key)))
        .containsExactlyInAnyOrderElementsOf(used);
  }

  /** The listed messages come from jobs or options that only the command line has. */
  @ParameterizedTest
  @CsvSource({"STUDIO, service[.](length|offset).*|testing.script-tester.*", "API, none"})
  void noMessageOfThePageOrTheApiAdvisesAnOptionOfTheCommandLine(
      FrontEnd frontEnd, String notOffered) throws IOException {
    String ofCommands =
        "(usage|cli|repl|options)[.].*|.*(solid-files|mesh-to-heights|golden|port|prism-box).*|"
            + notOffered;
    List<String> checked = new ArrayList<>();
    for (Path file : files("src/main/resources/org/ranok/messages")) {
      String bundle = FileNames.stem(file);
      Language language = file.getParent().endsWith("ru") ? Language.RUSSIAN : Language.ENGLISH;
      for (String key : language.during(() -> Bundles.named(bundle)).stringPropertyNames()) {
        Message message = new Message(bundle + "." + key, Collections.nCopies(9, 1));
        if (!message.key().matches(ofCommands) && !bundle.matches("page|builtins")) {
          assertThat(language.during(() -> frontEnd.during(message::text)))
              .as(message.key())
              .doesNotContainPattern("--[a-z]");
          checked.add(key);
        }
      }
    }
    assertThat(checked).hasSizeGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({"STUDIO, see Figure.", "API, see .", "REPL, see --box 7.", "COMMAND, see --box 7."})
  void aFrontEndChoosesItsOwnAdvice(FrontEnd frontEnd, String text) {
    String pattern = "see {frontend, select, studio {Figure} api {} other {--box {0}}}.";

    assertThat(frontEnd.during(() -> MessagePattern.format(pattern, List.of(7)))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"0; 0 lines in a{b}", "1; 1 line in a{b}", "2000; 2,000 lines in a{b}"})
  void aCountChoosesItsFormAndAnArgumentStaysText(int count, String text) {
    assertThat(
            MessagePattern.format(
                "{0, plural, one {# line} other {# lines}} in {1}", List.of(count, "a{b}")))
        .isEqualTo(text);
  }

  private static int commasUntilClosed(String code, int from) {
    Matcher signs =
        Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|[(),]")
            .matcher(code)
            .region(from, code.length());
    int commas = 0;
    for (int depth = 1; depth > 0 && signs.find(); ) {
      depth += signs.group().equals("(") ? 1 : signs.group().equals(")") ? -1 : 0;
      commas += depth == 1 && signs.group().equals(",") ? 1 : 0;
    }
    return commas;
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
