package org.ranok.language.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Finds where names are defined, to explain one that is used too early or within itself. */
final class ForwardReferences {

  private final List<List<Statement>> files = new ArrayList<>();
  private final Map<String, List<Statement>> definitions = new HashMap<>();
  private int indexedFiles;

  void add(List<Statement> file) {
    files.add(file);
  }

  /** Returns the first statement after this use, in the same file, that defines the name. */
  @Nullable Statement definitionBelow(Expr.Name use) {
    for (Statement statement : definitionsOf(use.text())) {
      if (statement.span().source().equals(use.span().source())
          && statement.span().start() > use.span().start()) {
        return statement;
      }
    }
    return null;
  }

  /** Returns the error for a name that is defined here or further down, and otherwise null. */
  @Nullable Diagnostic explain(Expr.Name use, boolean isCall) {
    List<String> cycle = cycleFrom(use);
    if (!cycle.isEmpty()) {
      String path = String.join(" -> ", cycle);
      Message problem =
          isCall
              ? Message.of("compile.call.recursive", path)
              : Message.of("compile.name.circular", path);
      Message hint =
          isCall
              ? Message.of("compile.call.recursive-hint")
              : Message.of("compile.name.circular-hint");
      return Diagnostic.error(use.span(), problem, hint);
    }
    Statement below = definitionBelow(use);
    return below == null
        ? null
        : Diagnostic.error(
            use.span(),
            Message.of("compile.name.defined-below", Text.quote(use.text()), below.span().line()),
            Message.of("compile.name.defined-below-hint"));
  }

  /** Finds the shortest cycle of definitions through this use, by breadth-first search. */
  private List<String> cycleFrom(Expr.Name use) {
    Map<String, String> reachedFrom = new HashMap<>(Map.of(use.text(), ""));
    Deque<String> waiting = new ArrayDeque<>(List.of(use.text()));
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      for (Statement statement : definitionsOf(name)) {
        Span span = statement.span();
        if (!(statement instanceof Statement.Definition definition)
            || !span.source().equals(use.span().source())
            || span.end() <= use.span().start()) {
          continue;
        }
        if (span.start() <= use.span().start()) {
          return chain(name, reachedFrom);
        }
        for (String next : definition.body().names()) {
          if (reachedFrom.putIfAbsent(next, name) == null) {
            waiting.add(next);
          }
        }
        break;
      }
    }
    return List.of();
  }

  private static List<String> chain(String last, Map<String, String> reachedFrom) {
    List<String> chain = new ArrayList<>();
    for (String name = last; !name.isEmpty(); name = reachedFrom.getOrDefault(name, "")) {
      chain.add(name);
    }
    chain.add(last);
    Collections.reverse(chain);
    return chain;
  }

  /** Returns a name's definitions. They are indexed lazily, since most scripts never ask. */
  private List<Statement> definitionsOf(String name) {
    while (indexedFiles < files.size()) {
      for (Statement statement : files.get(indexedFiles++)) {
        if (statement instanceof Statement.Named named) {
          definitions.computeIfAbsent(named.name().text(), key -> new ArrayList<>()).add(statement);
        }
      }
    }
    return definitions.getOrDefault(name, List.of());
  }
}
