package org.ranok.frontend.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ranok.jobs.options.OptionException;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Chooses the language of messages. --lang comes first, then RANOK_LANG, then the system's. */
final class LanguageChoice {
  private static final String OPTION = "--lang";

  private LanguageChoice() {}

  /** Removes --lang from the words. It is read first, as errors in the rest use its language. */
  static Optional<Language> takeFrom(List<String> words) {
    Optional<Language> asked =
        Optional.ofNullable(System.getenv("RANOK_LANG")).flatMap(Language::find);
    int k = 0;
    while (k < words.size() && !words.get(k).equals("--")) {
      String tag;
      if (words.get(k).startsWith(OPTION + "=")) {
        tag = words.remove(k).substring(OPTION.length() + 1);
      } else if (words.get(k).equals(OPTION)) {
        words.remove(k);
        tag = k < words.size() ? words.remove(k) : "";
      } else {
        k++;
        continue;
      }
      asked = Language.find(tag);
      if (asked.isEmpty()) {
        throw new OptionException(Message.of("cli.unknown-language", Text.quote(tag)));
      }
    }
    return asked;
  }

  static Language ofSystem() {
    return Language.find(Locale.getDefault(Locale.Category.DISPLAY).getLanguage())
        .orElse(Language.ENGLISH);
  }
}
