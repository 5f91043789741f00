package org.ranok.jobs.notebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Writes entries as a script, and adds RSYSTEM lines so that moved entries keep their R-system. */
final class ScriptWriter {
  private static final String DEFAULT_SYSTEM = "RSYSTEM(0)";

  /**
   * The meaning of an RSYSTEM statement: its text, and the number of earlier definitions of the
   * names that it reads.
   */
  private record InForce(String text, long definitions) {}

  private final List<Entry> entries;
  private final StringBuilder text = new StringBuilder();
  private final List<Entry.Name> defined = new ArrayList<>();

  /** The keys are the numbers of the RSYSTEM entries. */
  private final Map<Integer, InForce> meanings = new HashMap<>();

  private InForce inForce = new InForce(DEFAULT_SYSTEM, 0);

  /** This RSYSTEM is written only when a statement follows, so that none is written in vain. */
  private InForce wanted = inForce;

  ScriptWriter(List<Entry> entries) {
    this.entries = entries;
  }

  void write(Entry entry) {
    if (entry.keyword() == Keyword.RSYSTEM) {
      wanted = meaningOf(entry);
      if (!(entry.above() + entry.beside()).isEmpty()) {
        inForce = wanted;
        append(entry);
      }
      return;
    }
    if (entry.usesSystem()) {
      restore(entry.system());
    }
    flush();
    append(entry);
    defined.addAll(entry.names().defined());
  }

  /** Returns the text, and makes sure that the given R-system is in force at its end. */
  String finish(@Nullable Entry system) {
    restore(system);
    flush();
    return text.toString();
  }

  /** Asks for an R-system again, or throws if its statement would mean something else here. */
  private void restore(@Nullable Entry system) {
    InForce meant = system == null ? new InForce(DEFAULT_SYSTEM, 0) : meaningOf(system);
    if (system != null
        && !meant.equals(wanted)
        && meant.definitions != count(defined.stream(), system)) {
      throw new InputException(
          Message.of("notebook.script-writer.rsystem-conflict", system.text()));
    }
    wanted = meant;
  }

  private InForce meaningOf(Entry system) {

    return meanings.computeIfAbsent(
        system.number(),
        number -> {
          Stream<Entry.Name> before =
              entries.stream()
                  .takeWhile(entry -> entry.number() != number)
                  .flatMap(entry -> entry.names().defined().stream());
          return new InForce(
              system.text(), system.names().read().isEmpty() ? 0 : count(before, system));
        });
  }

  private static long count(Stream<Entry.Name> names, Entry reader) {
    return names.filter(reader.names().read()::contains).count();
  }

  private void flush() {
    if (!wanted.equals(inForce)) {
      text.append(wanted.text).append('\n');
      inForce = wanted;
    }
  }

  private void append(Entry entry) {
    text.append(entry.above()).append(entry.text()).append(entry.beside()).append('\n');
  }
}
