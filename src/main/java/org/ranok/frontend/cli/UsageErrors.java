package org.ranok.frontend.cli;

import java.util.Set;
import java.util.stream.Collectors;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints in the user's terms. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(RuntimeException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unmatched(
              unmatched.getUnmatched().get(0),
              unmatched.getCommandLine().getCommandSpec().optionsMap().keySet())
          .text();
    }
    if (failure instanceof ParameterException wrong
        && wrong.getArgSpec() instanceof CommandLine.Model.OptionSpec option) {
      if (wrong.getCause() instanceof InputException cause) {
        return option.longestName() + ": " + cause.getMessage();
      }
      if (wrong.getValue() != null
          && (option.type() == int.class || option.type() == Integer.class)) {
        return Message.of(
                "cli.usage-errors.not-whole-number",
                option.longestName(),
                Text.quote(wrong.getValue()))
            .text();
      }
    }
    if (failure instanceof CommandLine.MissingParameterException lacking) {
      return missing(lacking).text();
    }
    if (failure instanceof ParameterException wrong
        && wrong.getArgSpec() instanceof CommandLine.Model.OptionSpec option
        && option.type() == boolean.class) {
      return Message.of("cli.usage-errors.takes-no-value", option.longestName()).text();
    }
    return String.valueOf(failure.getMessage());
  }

  private static Message missing(CommandLine.MissingParameterException failure) {
    String forms =
        failure.getMissing().stream()
            .map(
                each ->
                    each instanceof CommandLine.Model.OptionSpec option
                        ? option.shortestName() + " " + option.paramLabel()
                        : each.paramLabel())
            .collect(Collectors.joining(", "));
    return Message.of("cli.usage-errors.missing", forms);
  }

  private static Message unmatched(String word, Set<String> options) {
    return word.startsWith("-")
        ? Message.of(
            "cli.usage-errors.no-option",
            Text.quote(word),
            Spelling.didYouMean(word, options, Message.of("cli.cli.help-lists-them")))
        : Message.of("cli.usage-errors.word-too-many-put", Text.quote(word));
  }
}
