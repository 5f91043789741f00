package org.ranok.jobs.options;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/**
 * Sorts the words of a command into options with their values, and operands. The command line and
 * the REPL both use it. picocli's parser does not serve, because it reads -output as -o utput, and
 * takes the title -h(x) for -h.
 */
public final class OptionWords {
  /** A word of this length, such as -out, may be the start of a long option. */
  private static final int MIN_ABBREVIATION = 4;

  private final List<Option<?>> table;
  private final Map<String, Option<?>> bySpelling = new LinkedHashMap<>();
  private final Deque<String> words;
  private final Map<String, List<String>> typed = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  /** Errors are thrown later, so that --help is answered whatever else the words hold. */
  private final List<Message> errors = new ArrayList<>();

  public OptionWords(List<Option<?>> table, List<String> all) {
    this.table = table;
    for (Option<?> option : table) {
      for (String spelling : option.spellings()) {
        bySpelling.put(spelling, option);
      }
    }
    words = new ArrayDeque<>(all);
    while (!words.isEmpty()) {
      read(words.pop());
    }
  }

  public boolean has(Option<?> option) {
    return typed.containsKey(option.name());
  }

  public List<String> operands() {
    return List.copyOf(operands);
  }

  /** Supplies an option's text, unless it was typed. The REPL's short forms come in this way. */
  public void assume(Option<?> option, String text) {
    typed.putIfAbsent(option.name(), List.of(text));
  }

  /**
   * Reads the values, or throws {@link OptionException}.
   *
   * @param required the names of the operands that must be there
   */
  public GivenOptions given(List<String> required, int maxOperands) {
    if (!errors.isEmpty()) {
      throw new OptionException(errors.get(0));
    }
    GivenOptions given = new GivenOptions(table, typed, option -> "--" + option.name());
    List<String> missing = new ArrayList<>();
    for (Option<?> option : table) {
      if (option.isRequired() && !has(option)) {
        missing.add(option.usage());
      }
    }
    missing.addAll(required.subList(Math.min(operands.size(), required.size()), required.size()));
    if (!missing.isEmpty()) {
      throw new OptionException(Message.of("options.missing", String.join(", ", missing)));
    }
    if (operands.size() > maxOperands) {
      throw new OptionException(
          Message.of("options.extra-word", Text.quote(operands.get(maxOperands))));
    }
    return given;
  }

  private void read(String word) {
    String name = nameIn(word);
    Option<?> option = bySpelling.get(name);
    if (word.equals("--")) {
      operands.addAll(words);
      words.clear();
    } else if (option != null) {
      take(option, word.equals(name) ? null : word.substring(name.length() + 1));
    } else if (word.length() < 2 || word.charAt(0) != '-' || Numbers.parse(word).isPresent()) {
      operands.add(word);
    } else {
      readUnknown(word);
    }
  }

  /** Reads a word that is no option's name. It may be a short option and more, as -oring.png is. */
  private void readUnknown(String word) {
    Optional<String> meant = longOptionMeantBy(word);
    Option<?> option = bySpelling.get(word.substring(0, 2));
    if (meant.isPresent()) {
      errors.add(Message.of("options.one-dash", Text.quote(nameIn(word)), meant.get()));
    } else if (option == null) {
      Message known = Message.of("options.known-options", String.join(", ", bySpelling.keySet()));
      Object hint = Spelling.didYouMean(word, bySpelling.keySet(), known);
      errors.add(Message.of("options.unknown", Text.quote(word), hint));
    } else if (option.isFlag()) {
      take(option, null);
      words.push("-" + word.substring(2));
    } else {
      take(option, word.substring(2));
    }
  }

  /** Records an option. A null value means that none was joined to its name. */
  private void take(Option<?> option, @Nullable String value) {
    if (option.isFlag()) {
      if (value != null && !value.matches("(?i)true|false|")) {
        errors.add(Message.of("options.flag-with-value", "--" + option.name()));
      } else if (value == null || Boolean.parseBoolean(value)) {
        typed.put(option.name(), List.of("true"));
      } else {
        typed.remove(option.name());
      }
      return;
    }
    if (value == null && (words.isEmpty() || bySpelling.containsKey(nameIn(words.getFirst())))) {
      errors.add(Message.of("options.missing", option.usage()));
      return;
    }
    List<String> values = typed.computeIfAbsent(option.name(), name -> new ArrayList<>());
    values.add(value == null ? words.pop() : value);
    while (option.repeats() == Option.Repeats.POINTS
        && !words.isEmpty()
        && words.getFirst().matches("[-+.\\deE]+,[-+.,\\deE]*")) {
      values.add(words.pop());
    }
  }

  /** Finds the long option that a word with one dash seems to be. */
  private Optional<String> longOptionMeantBy(String word) {
    if (!Character.isLetter(word.charAt(1))) {
      return Optional.empty();
    }
    String name = "-" + nameIn(word);
    List<String> known = table.stream().map(option -> "--" + option.name()).toList();
    for (String each : known) {
      if (each.equals(name) || (name.length() > MIN_ABBREVIATION && each.startsWith(name))) {
        return Optional.of(each);
      }
    }
    return word.contains("=") ? Spelling.nearest(name, known) : Optional.empty();
  }

  private static String nameIn(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }
}
