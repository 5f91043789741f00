package org.ranok.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses the value of an option. The caller adds the option's name to an error. */
public final class OptionValues {
  private OptionValues() {}

  /** Returns the choices as users type them. */
  public static List<String> namesOf(Enum<?>[] choices) {
    List<String> names = new ArrayList<>();
    for (Enum<?> choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    return names;
  }

  public static int whole(String text, int min, int max) {
    int value;
    try {
      value = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new InputException(Message.of("text.option-values.not-whole", Text.quote(text)), e);
    }
    if (value < min || value > max) {
      throw new InputException(Message.of("text.option-values.out-of-range", min, max, value));
    }
    return value;
  }

  /** Returns the choice that has this name, ignoring case. */
  public static <E extends Enum<E>> E choice(E[] choices, String text) {
    List<String> names = namesOf(choices);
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
      throw new InputException(Message.of("text.option-values.named", parameter, e.message()), e);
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
