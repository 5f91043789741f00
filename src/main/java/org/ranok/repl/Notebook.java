package org.ranok.repl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.ranok.syntax.Lexeme;
import org.ranok.syntax.Source;
import org.ranok.syntax.Span;
import org.ranok.syntax.Statement;
import org.ranok.syntax.Statement.Keyword;

/**
 * The script that the REPL has built so far. It is immutable, which makes undoing simple.
 *
 * @param system the RSYSTEM statement for what is typed next
 * @param closing the comments after the last statement
 */
record Notebook(List<Entry> entries, Entry.RSystem system, String closing) {
  static final Notebook EMPTY = new Notebook(List.of(), Entry.RSystem.DEFAULT, "");

  /** A whole script, comments and all, with its definitions kept as they stand. */
  static Notebook of(Source source, List<Statement> statements) {
    Deque<Span> comments =
        Lexeme.allOf(source).stream()
            .filter(each -> each.kind() == Lexeme.Kind.COMMENT)
            .map(Lexeme::span)
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<Entry> entries = new ArrayList<>();
    Entry.RSystem system = Entry.RSystem.DEFAULT;
    StringBuilder above = new StringBuilder();
    for (Statement statement : statements) {
      while (!comments.isEmpty() && comments.element().start() < statement.span().end()) {
        Span comment = comments.remove();
        above.append(comment.start() < statement.span().start() ? comment.text() + "\n" : "");
      }
      Entry entry = Entry.of(statement, system);
      if (entry.keyword() == Keyword.RSYSTEM) {
        system = entry.asSystem();
        continue;
      }
      boolean hasBeside =
          !comments.isEmpty()
              && source
                  .text()
                  .substring(statement.span().end(), comments.element().start())
                  .matches("[ \\t;]*");
      addJoiningArguments(
          entries,
          entry.commented(above.toString(), hasBeside ? "  " + comments.remove().text() : ""));
      above.setLength(0);
    }
    return new Notebook(
        entries,
        system,
        above
            + comments.stream()
                .map(comment -> comment.text() + "\n")
                .collect(Collectors.joining()));
  }

  /** With typed statements, each of which replaces the earlier one of its name or kind. */
  Notebook with(List<Statement> statements) {
    List<Entry> typed = new ArrayList<>();
    Entry.RSystem inForce = system;
    for (Statement statement : statements) {
      Entry entry = Entry.of(statement, inForce);
      if (entry.keyword() == Keyword.RSYSTEM) {
        inForce = entry.asSystem();
      } else {
        addJoiningArguments(typed, entry);
      }
    }
    List<Entry> result = entries;
    for (Entry entry : typed) {
      result = Placement.place(entry, result);
    }
    return new Notebook(result, inForce, closing);
  }

  Notebook withoutResult() {
    return new Notebook(
        entries.stream().filter(entry -> entry.keyword() != Keyword.RETURN).toList(),
        system,
        closing);
  }

  /** The definitions that read an earlier version of this name than the last. */
  List<String> readersOfOld(String name) {
    return entries.stream()
        .filter(entry -> entry.uses().contains(name) && !entry.defines().contains(name))
        .flatMap(entry -> entry.defines().stream())
        .toList();
  }

  boolean hasResult() {
    return entries.stream().anyMatch(entry -> entry.keyword() == Keyword.RETURN);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    Entry.RSystem inForce = Entry.RSystem.DEFAULT;
    for (Entry entry : entries) {
      text.append(entry.above())
          .append(change(inForce, entry.system()))
          .append(entry.text())
          .append(entry.beside())
          .append('\n');
      inForce = entry.system();
    }
    return text + change(inForce, system) + closing;
  }

  private static String change(Entry.RSystem from, Entry.RSystem to) {
    return from.text().equals(to.text()) ? "" : to.text() + "\n";
  }

  private static void addJoiningArguments(List<Entry> entries, Entry entry) {
    int last = entries.size() - 1;
    if (last >= 0
        && entry.keyword() == Keyword.ARGUMENT
        && entries.get(last).keyword() == Keyword.ARGUMENT) {
      entries.set(last, entries.get(last).joinedWith(entry));
    } else {
      entries.add(entry);
    }
  }
}
