package org.ranok.jobs.notebook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.syntax.Lexeme;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;

/**
 * A script taken apart into entries, so that they can be moved, and put together again.
 *
 * @param system the RSYSTEM statement for what is typed next, or null for the default
 * @param closing the comments after the last statement
 */
record Layout(List<Entry> entries, @Nullable Entry system, String closing) {
  static Layout of(CompileResult compiled) {
    int end = compiled.source().text().length();
    return of(compiled, Entry.Names.of(compiled), compiled.statements().size(), end);
  }

  /** Takes apart the first {@code count} statements, with all the comments up to {@code end}. */
  static Layout of(CompileResult compiled, List<Entry.Names> names, int count, int end) {
    String text = compiled.source().text();
    Deque<Span> comments =
        Lexeme.allOf(compiled.source()).stream()
            .filter(each -> each.kind() == Lexeme.Kind.COMMENT && each.span().start() < end)
            .map(Lexeme::span)
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Entry> entries = new ArrayList<>();
    Entry system = null;
    int index = 0;
    int done = 0;
    for (List<Statement> group : Entry.grouped(compiled.statements().subList(0, count))) {
      Span span = group.get(0).span().through(group.get(group.size() - 1).span());
      String above = between(text, comments, done, span.start());
      while (!comments.isEmpty() && comments.element().start() < span.end()) {
        comments.remove();
      }
      done = span.end();
      String beside = "";
      if (!comments.isEmpty()
          && text.substring(done, comments.element().start()).matches("[ \\t;,]*")) {
        done = comments.element().end();
        beside = "  " + comments.remove().text();
      }
      Entry.Names own =
          names.subList(index, index + group.size()).stream()
              .reduce(Entry.Names::plus)
              .orElseThrow();
      index += group.size();
      Entry entry = Entry.of(entries.size(), group, own, system).commented(above, beside);
      entries.add(entry);
      if (entry.keyword() == Keyword.RSYSTEM) {
        system = entry.under(null);
      }
    }
    String closing =
        comments.isEmpty() ? "" : between(text, comments, done, comments.getLast().end());
    return new Layout(entries, system, closing);
  }

  /** Takes the comments and blank lines of a gap between statements, each on its own line. */
  private static String between(String text, Deque<Span> comments, int from, int to) {
    StringBuilder kept = new StringBuilder();
    int done = from;
    while (true) {
      boolean more = !comments.isEmpty() && comments.element().start() < to;
      if (text.substring(done, more ? comments.element().start() : to).contains("\n\n")) {
        kept.append('\n');
      }
      if (!more) {
        return kept.toString();
      }
      done = comments.element().end();
      kept.append(comments.remove().text()).append('\n');
    }
  }

  Layout with(Entry typed) {
    return new Layout(
        Placement.place(typed.under(system), entries),
        typed.keyword() == Keyword.RSYSTEM ? typed : system,
        closing);
  }

  /** Returns the entry that {@link #with} has placed. */
  Entry typed() {
    return entries.stream()
        .filter(entry -> entry.number() == Entry.TYPED)
        .findFirst()
        .orElseThrow();
  }

  /** Removes the RETURN statement, but keeps its comments. */
  Layout withoutResult() {
    String comments =
        entries.stream()
            .filter(entry -> entry.keyword() == Keyword.RETURN)
            .map(Entry::commentLines)
            .collect(Collectors.joining());
    return new Layout(
        entries.stream().filter(entry -> entry.keyword() != Keyword.RETURN).toList(),
        system,
        comments + closing);
  }

  String text() {
    ScriptWriter writer = new ScriptWriter(entries);
    entries.forEach(writer::write);
    return writer.finish(system) + closing;
  }
}
