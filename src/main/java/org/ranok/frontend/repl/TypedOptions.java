package org.ranok.frontend.repl;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.ViewOption;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * What follows :show or :render, divided at the first option, as in {@code solid --up y}.
 *
 * @param rest what stands before the options
 */
record TypedOptions(String rest, Map<ViewOption, String> values) {
  private static final Pattern OPTION = Pattern.compile("(?:^|\\s+)--([a-z]+)(?:\\s+|=|$)");

  /** A formula may hold two minus signs as well, so the first option must be a known one. */
  static TypedOptions of(String typed) {
    Matcher option = OPTION.matcher(typed);
    boolean found = option.find();
    while (found && ViewOption.find(option.group(1)).isEmpty()) {
      found = option.find();
    }
    String rest = found ? typed.substring(0, option.start()) : typed;
    Map<ViewOption, String> values = new LinkedHashMap<>();
    for (String words :
        found
            ? typed.substring(option.start()).strip().split("\\s+(?=--[a-z])", -1)
            : new String[0]) {
      String[] parts = words.substring(2).split("\\s+|=", 2);
      ViewOption known = named(parts[0]);
      if (known.takesValue() != (parts.length > 1)) {
        throw new InputException(
            known.takesValue()
                ? Message.of("repl.typed-options.needs-value", parts[0])
                : Message.of("repl.typed-options.takes-no-value", parts[0]));
      }
      values.put(known, parts.length > 1 ? Commands.unquoted(parts[1]) : "");
    }
    return new TypedOptions(rest, values);
  }

  RenderOptions applyTo(RenderOptions options) {
    return ViewOption.applyAll(options, values);
  }

  private static ViewOption named(String label) {
    return ViewOption.find(label)
        .orElseThrow(
            () ->
                new InputException(
                    Message.of(
                        "repl.typed-options.no-option",
                        label,
                        Arrays.stream(ViewOption.values())
                            .map(each -> "--" + each.label())
                            .collect(Collectors.joining(", ")))));
  }
}
