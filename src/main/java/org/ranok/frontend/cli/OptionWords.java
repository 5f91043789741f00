package org.ranok.frontend.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Pairs a command's options with their values before picocli reads them. Left to itself, picocli
 * would read -output as -o utput, take the title -h(x) for -h, and refuse a value that a later one
 * replaces.
 */
final class OptionWords {
  /** A word of this length, such as -out, may be the start of a long option. */
  private static final int MIN_ABBREVIATION = 4;

  /** The words of one option, or one word that is no option. */
  private record Item(@Nullable OptionSpec option, List<String> words, String value) {}

  private final CommandSpec command;
  private final List<Item> items = new ArrayList<>();
  private boolean asksForHelp;

  /** The words are those after the command's name. */
  OptionWords(CommandSpec command, List<String> words) {
    this.command = command;
    int next = 0;
    while (next < words.size()) {
      Item item = firstOf(words.subList(next, words.size()));
      items.add(item);
      next += item.words.size();
    }
  }

  /** Returns the words that count. Of an option that takes one value, that is the last. */
  List<String> effective() {
    if (asksForHelp) {
      return List.of("--help");
    }
    Map<OptionSpec, Item> last = lastItems();
    List<String> words = new ArrayList<>();
    for (Item item : items) {
      if (last.getOrDefault(item.option, item).equals(item)) {
        words.addAll(item.words);
      }
    }
    return words;
  }

  /** Returns a remark for each option that was given different values. */
  List<Remark> remarks() {
    Map<OptionSpec, Item> last = lastItems();
    Map<OptionSpec, Remark> remarks = new LinkedHashMap<>();
    for (Item item : items) {
      Item counting = last.getOrDefault(item.option, item);
      if (item.option != null && !counting.value.equals(item.value)) {
        remarks.put(
            item.option,
            Remark.warning(
                Message.of(
                    "cli.option-words.given-twice",
                    item.option.longestName(),
                    Text.quote(counting.value))));
      }
    }
    return List.copyOf(remarks.values());
  }

  private Map<OptionSpec, Item> lastItems() {
    Map<OptionSpec, Item> last = new HashMap<>();
    for (Item item : items) {
      if (item.option != null && !item.option.isMultiValue()) {
        last.put(item.option, item);
      }
    }
    return last;
  }

  private Item firstOf(List<String> words) {
    String word = words.get(0);
    if (word.equals("--")) {
      return new Item(null, words, "");
    }
    String name = nameIn(word);
    OptionSpec option = command.optionsMap().get(name);
    if (option == null && word.matches("(?s)-[A-Za-z].+")) {
      refuseLongOptionWithOneDash(word);
      // A short option may be joined to its value, as in -oring.png.
      name = word.substring(0, 2);
      option = command.optionsMap().get(name);
    }
    if (option == null || option.arity().max() == 0 || option.type() == boolean.class) {
      asksForHelp |= option != null && option.usageHelp() && word.equals(name);
      return new Item(null, List.of(word), "");
    }
    if (!word.equals(name)) {
      return new Item(option, List.of(word), word.substring(name.length()).replaceFirst("^=", ""));
    }
    if (words.size() == 1 || command.optionsMap().containsKey(nameIn(words.get(1)))) {
      throw new UsageException(
          Message.of(
              "cli.usage-errors.missing", option.shortestName() + " " + option.paramLabel()));
    }
    return new Item(option, words.subList(0, 2), words.get(1));
  }

  private void refuseLongOptionWithOneDash(String word) {
    String name = nameIn(word);
    List<String> known =
        command.optionsMap().keySet().stream().filter(each -> each.startsWith("--")).toList();
    Optional<String> meant =
        known.stream()
            .filter(
                each ->
                    each.equals("-" + name)
                        || (name.length() >= MIN_ABBREVIATION && each.startsWith("-" + name)))
            .findFirst()
            .or(() -> word.equals(name) ? Optional.empty() : Spelling.nearest("-" + name, known));
    if (meant.isPresent()) {
      throw new UsageException(
          Message.of("cli.option-words.one-dash", Text.quote(name), meant.get()));
    }
  }

  private static String nameIn(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }
}
