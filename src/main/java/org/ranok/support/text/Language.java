package org.ranok.support.text;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A language of messages. Each thread has its own, which the threads that it starts inherit; it is
 * English until one is chosen.
 */
public enum Language {
  ENGLISH("en"),
  RUSSIAN("ru");

  private static final InheritableThreadLocal<Language> CHOSEN = new InheritableThreadLocal<>();

  /** This is the two-letter code of ISO 639. */
  public final String code;

  Language(String code) {
    this.code = code;
  }

  public static Language current() {
    Language chosen = CHOSEN.get();
    return chosen == null ? ENGLISH : chosen;
  }

  /** Finds the language of a tag such as ru, ru-RU or ru_RU.UTF-8. */
  public static Optional<Language> find(String tag) {
    for (Language language : values()) {
      if (tag.regionMatches(true, 0, language.code, 0, 2)
          && (tag.length() == 2 || !Character.isLetter(tag.charAt(2)))) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** Makes this the language of the current thread, and returns the earlier one. */
  public Language choose() {
    Language earlier = current();
    CHOSEN.set(this);
    return earlier;
  }

  public <T> T during(Supplier<T> work) {
    Language earlier = choose();
    try {
      return work.get();
    } finally {
      earlier.choose();
    }
  }

  /** Returns where this language's files lie within a folder that holds the English ones. */
  public String subfolder() {
    return this == ENGLISH ? "" : code + "/";
  }

  /** Returns the plural category of a whole number, as Unicode's CLDR names it. */
  String pluralCategory(long count) {
    if (this == ENGLISH) {
      return count == 1 ? "one" : "other";
    }
    long last = Math.abs(count) % 100 / 10 == 1 ? 0 : Math.abs(count) % 10;
    return last == 1 ? "one" : last >= 2 && last <= 4 ? "few" : "many";
  }
}
