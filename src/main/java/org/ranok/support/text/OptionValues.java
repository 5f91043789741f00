package org.ranok.support.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Parses the value of an option. The caller adds the option's name to an error. */
public final class OptionValues {
  private OptionValues() {}

  /** Returns the choice that has this name, ignoring case. */
  public static <E extends Enum<E>> E choice(E[] choices, String text) {
    List<String> names =
        Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int found = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (found < 0) {
      int last = names.size() - 1;
      throw new InputException(
          Message.of(
              "text.option-values.choice",
              String.join(", ", names.subList(0, last)),
              names.get(last),
              Text.quote(text)));
    }
    return choices[found];
  }

  /** Returns the choice that has this name, and names the parameter in an error. */
  public static <E extends Enum<E>> E choice(String parameter, E[] choices, String text) {
    try {
      return choice(choices, text);
    } catch (InputException e) {
      throw new InputException(Message.of("text.place.file", parameter, e.message()), e);
    }
  }

  /** Parses {@code min} to {@code max} numbers. An error describes them by {@code form}. */
  public static double[] numbers(String text, int min, int max, Message form) {
    return NumberLists.parse(text, min, max)
        .orElseThrow(
            () ->
                new InputException(
                    Message.of("text.option-values.numbers", form, Text.quote(text))));
  }
}
