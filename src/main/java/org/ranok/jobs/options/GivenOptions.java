package org.ranok.jobs.options;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** The options that a user gave for one job, read and checked against the job's table. */
public final class GivenOptions {
  /** This holds the texts that count, by the option's name. Each was read without error. */
  private final Map<String, List<String>> texts = new HashMap<>();

  private final List<Message> warnings = new ArrayList<>();

  /**
   * Reads the options, and throws {@link OptionException} if one is unreadable or refused.
   *
   * @param typed the text of each occurrence, by the option's name; a flag's text is "true"
   * @param spelling gives an option's name as the front end shows it, for messages
   */
  public GivenOptions(
      List<Option<?>> table,
      Map<String, List<String>> typed,
      Function<Option<?>, Object> spelling) {
    for (Option<?> option : table) {
      List<String> own = typed.getOrDefault(option.name(), List.of());
      if (!own.isEmpty()) {
        Object name = spelling.apply(option);
        try {
          texts.put(option.name(), effective(option, name, own));
          all(option).forEach(Objects::requireNonNull); // Reading each value checks it.
        } catch (InputException e) {
          throw new OptionException(Message.of("options.bad-value", name, e.message()));
        }
      }
    }
    for (Option<?> option : table) {
      Option.Rule rule = option.rule().orElse(null);
      if (has(option) && rule != null && !rule.applies().test(this)) {
        Message objection = rule.objection().apply(spelling.apply(option));
        if (rule.refuses()) {
          throw new OptionException(objection);
        }
        warnings.add(objection);
        texts.remove(option.name());
      }
    }
  }

  /** Tells whether the option was given, even with the value of its default. */
  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  /** Returns the value that was given, or else the default, if there is one. */
  public <T> Optional<T> find(Option<T> option) {
    return has(option) ? Optional.of(all(option).get(0)) : option.defaultValue();
  }

  /** Returns the value of an option that is required or has a default. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> new OptionException(Message.of("options.missing", option.usage())));
  }

  public <T> List<T> all(Option<T> option) {
    return texts.getOrDefault(option.name(), List.of()).stream().map(option.reader()).toList();
  }

  /** Returns a warning for each option or value that was given and does not count. */
  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the texts that count, of those that were typed for one option. */
  private List<String> effective(Option<?> option, Object name, List<String> typed) {
    String last = typed.get(typed.size() - 1);
    if (option.repeats() == Option.Repeats.LAST && !typed.stream().allMatch(last::equals)) {
      warnings.add(Message.of("options.given-twice", name, Text.quote(last)));
    }
    return switch (option.repeats()) {
      case EACH, POINTS -> typed;
      case JOINED -> List.of(joined(option, name, typed));
      case LAST -> List.of(last);
    };
  }

  /** Joins the lists. If that fails, the last one counts, as it did in version 1.0. */
  private String joined(Option<?> option, Object name, List<String> lists) {
    String joined = String.join(",", lists);
    String last = lists.get(lists.size() - 1);
    try {
      requireNonNull(option.reader().apply(joined));
      return joined;
    } catch (InputException e) {
      warnings.add(Message.of("options.lists-disagree", name, Text.quote(last), e.message()));
      return last;
    }
  }
}
