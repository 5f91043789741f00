package org.ranok.support.text;

import java.util.Optional;
import java.util.OptionalDouble;

/** Parses a list of numbers that a person has typed. */
public final class NumberLists {
  private NumberLists() {}

  /**
   * Parses numbers that are separated by commas, or else by spaces, and may be in brackets. Returns
   * nothing if the text is no such list, or its length is not from {@code min} to {@code max}.
   */
  public static Optional<double[]> parse(String text, int min, int max) {
    String bare = text.strip();
    if (bare.startsWith("(") && bare.endsWith(")")) {
      bare = bare.substring(1, bare.length() - 1).strip();
    }
    String[] words = bare.split(bare.contains(",") ? "," : "\\s+", -1);
    double[] numbers = new double[words.length];
    for (int k = 0; k < words.length; k++) {
      OptionalDouble number = Numbers.parse(words[k]);
      if (number.isEmpty()) {
        return Optional.empty();
      }
      numbers[k] = number.getAsDouble();
    }
    return numbers.length >= min && numbers.length <= max ? Optional.of(numbers) : Optional.empty();
  }
}
