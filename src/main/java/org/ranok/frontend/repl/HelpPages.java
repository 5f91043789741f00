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

/** Prints the answers to :help, which fit in 80 columns. */
record HelpPages(Repl repl) {

  void show(String name) {
    PrintWriter out = repl.out;
    if (name.isEmpty()) {
      out.println(Message.of("repl.help-page.heading"));
      repl.commands.actions.forEach(this::show);
      out.println(Message.of("repl.help-page.footer"));
      return;
    }
    if (name.equalsIgnoreCase("names")) {
      Map<String, StringJoiner> topics = new LinkedHashMap<>();
      for (HelpEntry entry : HelpEntry.all()) {
        topics.computeIfAbsent(entry.topic(), key -> new StringJoiner(" ")).add(entry.name());
      }
      topics.forEach(
          (topic, names) -> HelpEntry.wrapped(topic + ": " + names, "").forEach(out::println));
      return;
    }
    Optional<HelpEntry> entry = HelpEntry.find(name);
    Optional<Commands.Action> action = repl.commands.find(name.startsWith(":") ? name : ":" + name);
    if (entry.isEmpty() && action.isEmpty()) {
      List<String> known = HelpEntry.all().stream().map(HelpEntry::name).toList();
      Message hint = Spelling.didYouMean(name, known, Message.of("repl.hint.help-names"));
      throw new InputException(Message.of("repl.unknown-help-topic", Text.quote(name), hint));
    }
    entry.ifPresent(found -> found.lines().forEach(out::println));
    action.ifPresent(this::show);
  }

  private void show(Commands.Action action) {
    repl.out.printf("  %-20s%s%n", action.name() + " " + action.form(), action.help());
  }
}
