package org.ranok.compile;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What functions are called in other languages and in print, and how they are written here. */
final class ForeignNames {
  private static final Map<String, String> OURS =
      Map.of(
          "not",
          "-a",
          "sqr",
          "a^2 for the square, or SQRT(a) for the root",
          "cot",
          "CTG(a)",
          "lg",
          "LOG10(a)",
          "sh",
          "SINH(a)",
          "ch",
          "COSH(a)",
          "th",
          "TANH(a)",
          "sgn",
          "SIGN(a)",
          "power",
          "a^b",
          "arcctg",
          "PI/2 - ATAN(a)");

  private ForeignNames() {}

  static Optional<String> ours(String name) {
    return Optional.ofNullable(OURS.get(name.toLowerCase(Locale.ROOT)));
  }
}
