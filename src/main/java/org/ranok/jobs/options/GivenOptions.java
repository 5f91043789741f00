package org.ranok.jobs.options;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** The options that a user gave for one job, read and checked against the job's table. */
public final class GivenOptions {
  /** The texts that count, by the option's name. Each is known to be readable. */
  private final Map<String, List<String>> texts = new HashMap<>();

  private final List<Message> warnings = new ArrayList<>();

  /**
   * Throws {@link OptionException} for a value that cannot be read, or an option that is refused.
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
          texts.put(option.name(), counting(option, name, own));
        } catch (InputException e) {
          throw new OptionException(Message.of("options.bad-value", name, e.message()));
        }
      }
    }
    for (Option<?> option : table) {
      if (has(option) && option.rule().isPresent()) {
        enforce(option.rule().get(), option, spelling.apply(option));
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

  private List<String> counting(Option<?> option, Object name, List<String> typed) {
    String last = typed.get(typed.size() - 1);
    List<String> counting =
        switch (option.repeats()) {
          case EACH, POINTS -> typed;
          case JOINED -> List.of(joined(option, name, typed));
          case LAST -> List.of(last);
        };
    if (option.repeats() == Option.Repeats.LAST && !typed.stream().allMatch(last::equals)) {
      warnings.add(Message.of("options.given-twice", name, Text.quote(last)));
    }
    counting.forEach(text -> requireNonNull(option.reader().apply(text)));
    return counting;
  }

  /** Version 1.0 read only the last list, so that one still counts if they cannot be joined. */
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

  private void enforce(Option.Rule rule, Option<?> option, Object name) {
    if (rule.applies().test(this)) {
      return;
    }
    if (rule.refuses()) {
      throw new OptionException(rule.objection().apply(name));
    }
    warnings.add(rule.objection().apply(name));
    texts.remove(option.name());
  }
}
