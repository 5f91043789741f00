package org.ranok.frontend.repl;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.ranok.jobs.help.HelpEntry;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/** The answers to :help, which fit 80 columns. */
record HelpPages(PrintWriter out, List<Commands.Action> actions) {

  void show(String name) {
    if (name.isEmpty()) {
      out.println(Message.of("repl.help-pages.formula-x-y-drawn"));
      actions.forEach(this::show);
      out.println(Message.of("repl.help-pages.help-names-lists-keywords"));
      return;
    }
    if (name.equalsIgnoreCase("names")) {
      Map<String, StringJoiner> topics = new LinkedHashMap<>();
      HelpEntry.all()
          .forEach(
              entry ->
                  topics
                      .computeIfAbsent(entry.topic(), key -> new StringJoiner(" "))
                      .add(entry.name()));
      topics.forEach(
          (topic, names) -> HelpEntry.wrapped(topic + ": " + names, "").forEach(out::println));
      return;
    }
    Optional<HelpEntry> entry = HelpEntry.find(name);
    Optional<Commands.Action> action =
        actions.stream()
            .filter(each -> each.name().equals(name) || each.name().equals(":" + name))
            .findFirst();
    if (entry.isEmpty() && action.isEmpty()) {
      throw new InputException(
          Message.of(
              "repl.help-pages.no-help",
              Text.quote(name),
              Spelling.didYouMean(
                  name,
                  HelpEntry.all().stream().map(HelpEntry::name).toList(),
                  Message.of("repl.help-pages.help-names-lists-what"))));
    }
    entry.ifPresent(found -> found.lines().forEach(out::println));
    action.ifPresent(this::show);
  }

  private void show(Commands.Action action) {
    out.printf("  %-20s%s%n", action.name() + " " + action.form(), action.help());
  }
}
