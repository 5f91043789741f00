package org.ranok.jobs.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ranok.fixtures.Docs;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.testing.Expectation;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;

/** The manual says what the product does. */
class DocsTest {
  @Test
  void everyScriptCompilesAndMeetsItsExpectations() throws IOException {
    List<String> scripts = Docs.blocks("ranok");
    List<Expectation> checked = new ArrayList<>();
    long written = 0;
    for (String script : scripts) {
      Program program = Scripts.compile(script, Path.of("scripts"));
      assertThat(program.warnings()).as(script).isEmpty();
      checked.addAll(
          Expectation.check(new Source("docs", script, Path.of("")), program.function()));
      written += script.lines().filter(line -> line.contains("// expect ")).count();
    }

    assertThat(scripts).hasSizeGreaterThan(10);
    assertThat(checked).hasSizeGreaterThan(20).hasSize((int) written).allMatch(Expectation::isMet);
  }

  @Test
  void everyReplExampleGivesTheAnswersShown() throws IOException {
    for (String block : Docs.blocks("repl")) {
      Map<Boolean, List<String>> lines =
          block.lines().collect(Collectors.partitioningBy(line -> line.startsWith("ranok> ")));
      assertThat(
              Run.withInput(String.join("\n", lines.get(true)).replace("ranok> ", ""))
                  .succeeded()
                  .out()
                  .lines())
          .containsExactlyElementsOf(lines.get(false));
    }
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    Pattern links = Pattern.compile("(?:]\\(|src=\")([^)\"#]*)#?([^)\"]*)");
    for (Path page : Docs.pages()) {
      for (MatchResult link : links.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in " + page).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(anchors(target)).as("in " + page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^-\\p{L}\\d ]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  /** If it is out of date, copy target/builtins.md over it. */
  @Test
  void theReferenceIsTheHelpTable() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Reference\n\nThe table behind `:help` and the studio's reference. Examples are at x = 3, y = 4.\n");
    String topic = "";
    for (HelpEntry entry : HelpEntry.all()) {
      page.append(
          entry.topic().equals(topic)
              ? ""
              : "\n## " + entry.topic() + "\n\n| Form | Meaning | Example |\n|---|---|---|\n");
      topic = entry.topic();
      String forms =
          Stream.concat(Stream.of(entry.form()), entry.aliases().stream())
              .map(form -> "`" + form + "`")
              .collect(Collectors.joining(", "));
      String meaning =
          entry.help().replace("*", "\\*")
              + (entry.source().isEmpty() ? "" : " `" + entry.source().split(" = ", 2)[1] + "`");
      page.append(
          Stream.of(forms, meaning, "`" + entry.exampleFormula() + "` is " + entry.exampleValue())
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    assertThat(Path.of("docs/builtins.md"))
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(Files.writeString(Path.of("target/builtins.md"), page), UTF_8);
  }
}
