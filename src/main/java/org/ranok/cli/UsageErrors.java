package org.ranok.cli;

import java.util.Set;
import org.ranok.text.InputException;
import org.ranok.text.Spelling;
import org.ranok.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints in the user's terms. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(RuntimeException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> options = unmatched.getCommandLine().getCommandSpec().optionsMap().keySet();
      return word.startsWith("-")
          ? "there is no option "
              + Text.quote(word)
              + Spelling.nearest(word, options)
                  .map(meant -> "; did you mean " + meant + "?")
                  .orElse("")
          : Text.quote(word)
              + " is one word too many; put a name with spaces in quotes, and no spaces in a list";
    }
    if (failure instanceof ParameterException wrong
        && wrong.getCause() instanceof InputException cause
        && wrong.getArgSpec() instanceof CommandLine.Model.OptionSpec option) {
      return option.longestName() + ": " + cause.getMessage();
    }
    return String.valueOf(failure.getMessage()).replace("is not an int", "is not a whole number");
  }
}
