package org.ranok.frontend.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionWords;

/**
 * The arguments of a REPL command, split at the first option, as in {@code solid --up y}. The
 * options are those of the command line, but a value of several words needs no quotes.
 */
final class TypedOptions {
  /** This also matches quoted text, so that anything like an option inside quotes is skipped. */
  private static final Pattern OPTION =
      Pattern.compile("\"[^\"]*\"|(?:^|\\s+)--([a-z]+)(?:=|(?=\\s)|$)");

  /** The text before the first option. */
  final String rest;

  private final OptionWords words;

  /** Splits at the first option that the table has, since a formula may contain "--" too. */
  TypedOptions(String typed, List<Option<?>> table) {
    List<String> names = table.stream().map(Option::name).toList();
    List<MatchResult> found =
        OPTION
            .matcher(typed)
            .results()
            .filter(match -> match.group(1) != null)
            .dropWhile(match -> !names.contains(match.group(1)))
            .toList();
    List<String> all = new ArrayList<>();
    for (int k = 0; k < found.size(); k++) {
      int end = k + 1 < found.size() ? found.get(k + 1).start() : typed.length();
      String value = typed.substring(found.get(k).end(), end).strip();
      all.add(
          "--" + found.get(k).group(1) + (value.isEmpty() ? "" : "=" + Commands.unquoted(value)));
    }
    rest = found.isEmpty() ? typed : typed.substring(0, found.get(0).start());
    words = new OptionWords(table, all);
  }

  boolean has(Option<?> option) {
    return words.has(option);
  }

  /** Sets an option from a short form, such as the 64 of {@code :mesh a.stl 64}. */
  void assume(Option<?> option, @Nullable String text) {
    if (text != null) {
      words.assume(option, text);
    }
  }

  /** Reads the values, and shows any warnings about them. */
  GivenOptions given(Repl repl) {
    GivenOptions given = words.given(List.of(), 0);
    given.warnings().forEach(repl::warn);
    return given;
  }
}
