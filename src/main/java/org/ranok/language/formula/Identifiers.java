package org.ranok.language.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Maps a script's names to distinct ASCII identifiers that the target language leaves free. */
final class Identifiers {
  private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
  private static final List<String> FOR_CYRILLIC =
      List.of(
          "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya"
              .split(" ", -1));

  /** These are in Unicode order from α on, in which sigma has two forms. */
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  private final Predicate<String> isReserved;
  private final Map<String, String> byName = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  Identifiers(Predicate<String> isReserved) {
    this.isReserved = isReserved;
  }

  String of(String name) {
    return byName.computeIfAbsent(name, this::fresh);
  }

  private String fresh(String name) {
    String stem = inLatin(name).replaceAll("_+", "_").replaceAll("^_|_$", "");
    if (!stem.matches("[A-Za-z].*") || isReserved.test(stem)) {
      stem = stem.isEmpty() ? "v" : "v_" + stem;
    }
    String free = stem;
    for (int k = 2; !taken.add(free); k++) {
      free = stem + "_" + k;
    }
    return free;
  }

  /** Transliterates Cyrillic letters, spells out Greek ones, and writes u for any other. */
  static String inLatin(String name) {
    return name.chars().mapToObj(Identifiers::letterInLatin).collect(Collectors.joining());
  }

  /** Returns the name of a Greek letter, which is capitalised if the letter is a capital. */
  static Optional<String> ofGreek(int letter) {
    int small = Character.toLowerCase(letter);
    return small >= 'α' && small <= 'ω'
        ? Optional.of(inCaseOf(letter, GREEK.get(small - 'α')))
        : Optional.empty();
  }

  private static String letterInLatin(int letter) {
    if (letter < 128) {
      return String.valueOf((char) letter);
    }
    int index = CYRILLIC.indexOf(Character.toLowerCase(letter));
    return index >= 0 ? inCaseOf(letter, FOR_CYRILLIC.get(index)) : ofGreek(letter).orElse("u");
  }

  private static String inCaseOf(int letter, String small) {
    return Character.isUpperCase(letter) && !small.isEmpty()
        ? small.substring(0, 1).toUpperCase(Locale.ROOT) + small.substring(1)
        : small;
  }
}
