package org.ranok.jobs.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;
import org.ranok.support.text.OptionValues;

/**
 * One option of a job, such as {@code --size WxH}. It is immutable; its methods return copies.
 *
 * @param name the command line's spelling, without the dashes
 * @param form what the help shows for its value, such as {@code WxH}; a flag has none
 * @param helpKey the key of its help line in the bundle {@code usage}
 * @param reader turns the typed text into a value, or throws {@link InputException}
 * @param words the fixed words that it accepts, which the shell offers for completion
 * @param <T> the type of its value
 */
public record Option<T>(
    String name,
    String form,
    String helpKey,
    Function<String, T> reader,
    Optional<T> defaultValue,
    boolean isRequired,
    Repeats repeats,
    List<String> words,
    Optional<Rule> rule) {
  /** What it means to give an option several times. */
  public enum Repeats {
    /** The last value counts. */
    LAST,
    /** The values are lists between commas, which are joined into one. */
    JOINED,
    /** Each value counts by itself. */
    EACH,
    /** Each value counts, and further points may follow the first without the option's name. */
    POINTS
  }

  /**
   * A condition on the other options, under which an option applies.
   *
   * @param objection says why it does not apply, given the option's name as the user spells it
   * @param refuses whether that is an error; otherwise the option is dropped with a warning
   */
  record Rule(
      Predicate<GivenOptions> applies, Function<Object, Message> objection, boolean refuses) {}

  /** Makes an option. A form such as {@code auto|a,b,...} lists the fixed words between bars. */
  public static <T> Option<T> of(
      String name, String form, String helpKey, Function<String, T> reader) {
    List<String> words = new ArrayList<>();
    for (String word : form.split("\\|", -1)) {
      if (form.contains("|") && !word.contains(",")) {
        words.add(word);
      }
    }
    Optional<T> noDefault = Optional.empty();
    return new Option<>(
        name, form, helpKey, reader, noDefault, false, Repeats.LAST, words, Optional.empty());
  }

  public static Option<Boolean> flag(String name, String helpKey) {
    return of(name, "", helpKey, Boolean::parseBoolean).orElse(false);
  }

  public static Option<String> text(String name, String form, String helpKey) {
    return of(name, form, helpKey, text -> text);
  }

  public static Option<Path> path(String name, String form, String helpKey) {
    return of(name, form, helpKey, FileNames::path);
  }

  /** Makes an option of one number. An error describes the number by {@code what}. */
  public static Option<Double> number(String name, String form, String helpKey, Message what) {
    return of(name, form, helpKey, text -> OptionValues.numbers(text, 1, 1, what)[0]);
  }

  public static Option<Integer> whole(String name, String helpKey, int min, int max) {
    return of(name, "N", helpKey, text -> OptionValues.whole(text, min, max));
  }

  public static <E extends Enum<E>> Option<E> choice(
      String name, String form, String helpKey, E[] choices) {
    return of(name, form, helpKey, text -> OptionValues.choice(choices, text))
        .offering(OptionValues.namesOf(choices));
  }

  /** Joins several lists of options into one table. */
  @SafeVarargs
  public static List<Option<?>> table(List<? extends Option<?>>... parts) {
    List<Option<?>> table = new ArrayList<>();
    for (List<? extends Option<?>> part : parts) {
      table.addAll(part);
    }
    return List.copyOf(table);
  }

  public Option<T> orElse(T value) {
    return new Option<>(
        name, form, helpKey, reader, Optional.of(value), isRequired, repeats, words, rule);
  }

  public Option<T> required() {
    return new Option<>(name, form, helpKey, reader, defaultValue, true, repeats, words, rule);
  }

  public Option<T> repeating(Repeats how) {
    return new Option<>(name, form, helpKey, reader, defaultValue, isRequired, how, words, rule);
  }

  public Option<T> offering(List<String> others) {
    return new Option<>(
        name, form, helpKey, reader, defaultValue, isRequired, repeats, others, rule);
  }

  /** Returns the same option with the help line that suits another job. */
  public Option<T> withHelp(String key) {
    return new Option<>(name, form, key, reader, defaultValue, isRequired, repeats, words, rule);
  }

  public Option<T> refusedUnless(Predicate<GivenOptions> applies, Message objection) {
    return with(new Rule(applies, spelled -> objection, /* refuses= */ true));
  }

  /**
   * Returns an option that is dropped with a warning where it does not apply. This is for options
   * that an earlier release accepted there, which must not become errors.
   */
  public Option<T> ignoredUnless(
      Predicate<GivenOptions> applies, Function<Object, Message> objection) {
    return with(new Rule(applies, objection, /* refuses= */ false));
  }

  private Option<T> with(Rule added) {
    return new Option<>(
        name, form, helpKey, reader, defaultValue, isRequired, repeats, words, Optional.of(added));
  }

  public boolean isFlag() {
    return form.isEmpty();
  }

  /** Returns its spellings on the command line, with the shortest first. */
  public List<String> spellings() {
    return switch (name) {
      case "output" -> List.of("-o", "--output");
      case "help" -> List.of("-h", "--help");
      case "version" -> List.of("-V", "--version");
      default -> List.of("--" + name);
    };
  }

  /** Returns how it is written with its value, such as {@code -o OUT}. */
  String usage() {
    return spellings().get(0) + " " + form;
  }
}
