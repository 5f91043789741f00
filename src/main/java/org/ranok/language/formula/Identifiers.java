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

/** A script's names in ASCII, all different, and none that a language has a use for. */
final class Identifiers {
  private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
  private static final List<String> FOR_CYRILLIC =
      List.of(
          "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya"
              .split(" ", -1));

  /** From α on; sigma has two forms. */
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
    return byName.computeIfAbsent(
        name,
        key -> {
          String plain = inLatin(name).replaceAll("_+", "_").replaceAll("^_|_$", "");
          String stem =
              plain.matches("[A-Za-z].*") && !isReserved.test(plain)
                  ? plain
                  : plain.isEmpty() ? "v" : "v_" + plain;
          String free = stem;
          for (int k = 2; !taken.add(free); k++) {
            free = stem + "_" + k;
          }
          return free;
        });
  }

  /** Transliterates Cyrillic letters, spells out Greek ones, and writes u for any other. */
  static String inLatin(String name) {
    return name.chars().mapToObj(Identifiers::letterInLatin).collect(Collectors.joining());
  }

  /** The name of a Greek letter, with a capital for a capital. */
  static Optional<String> ofGreek(int letter) {
    int small = Character.toLowerCase(letter);
    return small >= 'α' && small <= 'ω'
        ? Optional.of(inCaseOf(letter, GREEK.get(small - 'α')))
        : Optional.empty();
  }

  private static String letterInLatin(int letter) {
    int cyrillic = CYRILLIC.indexOf(Character.toLowerCase(letter));
    return letter < 128
        ? String.valueOf((char) letter)
        : cyrillic >= 0
            ? inCaseOf(letter, FOR_CYRILLIC.get(cyrillic))
            : ofGreek(letter).orElse("u");
  }

  private static String inCaseOf(int letter, String small) {
    return Character.isUpperCase(letter) && !small.isEmpty()
        ? small.substring(0, 1).toUpperCase(Locale.ROOT) + small.substring(1)
        : small;
  }
}
