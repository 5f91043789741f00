package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ranok.fixtures.Programs;
import org.ranok.fixtures.Run;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Language;

/** The shell offers only values that the options accept. */
class CompletionTest {
  private final String script = Run.of("completion").succeeded().out();

  @Test
  void everyOfferedValueIsAccepted() {
    int checked = 0;
    for (String command : Cli.COMMANDS) {
      String function =
          script.split("function _picocli_ranok_" + command + "\\(")[1].split("\n}")[0];
      for (MatchResult offer :
          Pattern.compile(
                  "(?m)^ +(?:\\S+\\|)?'?(--[a-z-]+)'?\\)\\n.*\\n.*?\\$\\{?(\\w+_option_args)")
              .matcher(function)
              .results()
              .toList()) {
        String values = function.split("local " + offer.group(2) + "=\\(")[1].split("\\)")[0];
        for (String value : values.replace("\"", "").split(" ")) {
          assertThat(isAccepted(command, offer.group(1), value))
              .as(offer.group(1) + value)
              .isTrue();
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  private static boolean isAccepted(String command, String name, String value) {
    if (name.equals("--lang")) {
      return Language.find(value).isPresent();
    }
    try {
      return Cli.command(command).options.stream()
          .filter(option -> option.spellings().contains(name))
          .anyMatch(option -> option.reader().apply(value) != null);
    } catch (InputException e) {
      return false;
    }
  }

  @Test
  void bashCompletesViewsAndLanguages(@TempDir Path folder) throws Exception {
    Programs.assumeWorks("bash", "--version");
    Files.writeString(
        folder.resolve("try.sh"),
        script
            + """
            offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_ranok 2>/dev/null; echo "${COMPREPLY[*]}"; }
            offer ranok render --view m-
            offer ranok measure --lang e
            offer ranok render --bits 1
            """);
    assertThat(Programs.run(folder, "bash", "try.sh").split("\\s+"))
        .containsExactly("m-images", "en", "16");
  }
}
