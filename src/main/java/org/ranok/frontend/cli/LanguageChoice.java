package org.ranok.frontend.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ranok.jobs.options.OptionException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Finds the language of messages: by --lang, else by RANOK_LANG, else the system's. */
final class LanguageChoice {
  private static final String OPTION = "--lang";

  private LanguageChoice() {}

  /**
   * Takes the option out of the words, since even an error in the others is shown in that language.
   */
  static Optional<Language> takeFrom(List<String> words) {
    Optional<Language> asked =
        Optional.ofNullable(System.getenv("RANOK_LANG")).flatMap(Language::find);
    for (int k = 0; k < words.size() && !words.get(k).equals("--"); ) {
      if (words.get(k).equals(OPTION) || words.get(k).startsWith(OPTION + "=")) {
        String word = words.remove(k);
        String tag =
            word.equals(OPTION)
                ? (k < words.size() ? words.remove(k) : "")
                : word.substring(OPTION.length() + 1);
        asked = Language.find(tag);
        if (asked.isEmpty()) {
          throw new OptionException(Message.of("cli.language-choice.unknown", Text.quote(tag)));
        }
      } else {
        k++;
      }
    }
    return asked;
  }

  static Language ofSystem() {
    return Language.find(Locale.getDefault(Locale.Category.DISPLAY).getLanguage())
        .orElse(Language.ENGLISH);
  }
}
