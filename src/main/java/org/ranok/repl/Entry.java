package org.ranok.repl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Statement;
import org.ranok.syntax.Statement.Keyword;

/**
 * One statement of a notebook.
 *
 * @param defines its names; one that takes parameters ends in a bracket
 * @param uses the names that it reads, written likewise
 * @param system the RSYSTEM statement in force for it
 * @param above the comments before it
 * @param beside the comment after it on its line
 */
record Entry(
    Keyword keyword,
    List<String> defines,
    Set<String> uses,
    String text,
    RSystem system,
    String above,
    String beside) {
  /** An RSYSTEM statement, and the names that it reads. */
  record RSystem(String text, Set<String> uses) {
    static final RSystem DEFAULT = new RSystem("RSYSTEM(0)", Set.of());
  }

  static Entry of(Statement statement, RSystem system) {
    String written = statement.span().text();
    if (statement instanceof Statement.Definition definition) {
      Set<String> uses = usesOf(List.of(definition.body()));
      definition.parameters().forEach(parameter -> uses.remove(parameter.text()));
      String key = definition.name().text() + (definition.parameters().isEmpty() ? "" : "(");
      return new Entry(
          definition.kind(), List.of(key), uses, definition.kind() + " " + written, system, "", "");
    }
    if (statement instanceof Statement.Coordinate coordinate) {
      return new Entry(
          Keyword.ARGUMENT,
          List.of(coordinate.name().text()),
          usesOf(coordinate.range()),
          "ARGUMENT " + written,
          system,
          "",
          "");
    }
    if (statement instanceof Statement.Setting setting) {
      return new Entry(
          setting.keyword(), List.of(), usesOf(setting.arguments()), written, system, "", "");
    }
    if (statement instanceof Statement.Result result) {
      return new Entry(
          Keyword.RETURN,
          List.of(),
          usesOf(List.of(result.body())),
          "RETURN " + bodyText(result),
          system,
          "",
          "");
    }
    return new Entry(Keyword.INCLUDE, List.of(), Set.of(), written, system, "", "");
  }

  /** Two arguments of one ARGUMENT statement. */
  Entry joinedWith(Entry next) {
    Set<String> allUses = new HashSet<>(uses);
    allUses.addAll(next.uses);
    return new Entry(
        keyword,
        Stream.concat(defines.stream(), next.defines.stream()).toList(),
        allUses,
        text + "," + next.text.substring(Keyword.ARGUMENT.name().length()),
        system,
        above + next.above,
        beside);
  }

  /** This RSYSTEM statement, as the system of those that follow. */
  RSystem asSystem() {
    return new RSystem(text, uses);
  }

  Entry under(RSystem other) {
    return new Entry(keyword, defines, uses, text, other, above, beside);
  }

  /** All that must be defined above it. */
  Set<String> needs() {
    Set<String> needs = new HashSet<>(uses);
    needs.addAll(system.uses);
    return needs;
  }

  Entry commented(String newAbove, String newBeside) {
    return new Entry(keyword, defines, uses, text, system, newAbove, newBeside);
  }

  /** Whether typing this entry does away with the other. */
  boolean replaces(Entry other) {
    return switch (keyword) {
      case RECTANGLE, RECTBMP, ARGUMENT, RETURN -> other.keyword == keyword;
      case INCLUDE, RSYSTEM -> false;
      default ->
          other.keyword != Keyword.ARGUMENT
              && other.defines.equals(defines)
              && !uses.contains(defines.get(0));
    };
  }

  /** With its own outer brackets, which the formula's span leaves out. */
  private static String bodyText(Statement.Result result) {
    String text = result.span().text();
    return text.regionMatches(true, 0, "RETURN", 0, "RETURN".length())
            && result.span().start() < result.body().span().start()
        ? text.substring("RETURN".length()).strip()
        : text;
  }

  private static Set<String> usesOf(List<Expr> formulas) {
    Set<String> uses = new HashSet<>();
    for (Expr formula : formulas) {
      for (Expr part : formula.descendants()) {
        if (part instanceof Expr.Name name) {
          uses.add(name.text());
        } else if (part instanceof Expr.Call call) {
          uses.add(call.name().text() + "(");
        }
      }
    }
    return uses;
  }
}
