package org.ranok.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.compile.Builtin;
import org.ranok.compile.Builtins;

/**
 * The help on one statement, operator or built-in. The REPL, the studio and the reference page all
 * show these.
 *
 * @param example a formula, after any statements and a semicolon, then "is" and its value at x = 3,
 *     y = 4
 * @param source its definition, if it is written in RANOK
 */
public record HelpEntry(
    String topic,
    String name,
    List<String> aliases,
    String form,
    String help,
    String example,
    String source) {
  private static final List<HelpEntry> CORE =
      List.of(
          statement(
              "RECTANGLE(x0, y0, x1, y1)",
              "The part of the plane that is drawn.",
              "RECTANGLE(0, 0, 6, 6); x is 3"),
          statement(
              "RECTBMP(width, height)", "The image size in voxels.", "RECTBMP(800, 600); y is 4"),
          statement(
              "ARGUMENT x, y",
              "The coordinates, by any names. u(4) has the range -4..4, and u(0, 10) has 0..10.",
              "ARGUMENT u, v; u*v is 12",
              "ARG"),
          statement("CONSTANT name = formula", "A number.", "CONSTANT r = 2; r*x is 6", "CONST"),
          statement(
              "FUNCTION name = formula",
              "A function of the arguments. It may have parameters.",
              "FUNCTION twice(a) = 2*a; twice(y) is 8",
              "VARIABLE",
              "VAR"),
          statement(
              "CURVE name = curve", "A curve.", "CURVE c = POLYLINE(0, 0, 9, 0); DISTANCE(c) is 4"),
          statement(
              "RSYSTEM(alpha)",
              "The alpha of & and | from here on: 0 is the default, and 1 gives MIN and MAX.",
              "RSYSTEM(1); x & y is 3"),
          statement(
              "INCLUDE \"file\"",
              "That file's definitions, without its domain or RETURN.",
              "INCLUDE \"parts.ranok\"; ring(4, 6) is 0.585786"),
          statement(
              "RETURN formula",
              "The model. Its shape is where it is positive.",
              "25 - x^2 - y^2 is 0"),
          operator("&", "a & b", "Intersection: a + b - SQRT(a^2 + b^2).", "x & y is 2", "∧"),
          operator("|", "a | b", "Union: a + b + SQRT(a^2 + b^2).", "x | y is 12", "∨"),
          operator("-", "-a", "Negation: all that is outside a.", "-x is -3", "¬"),
          operator(
              "<",
              "a < b",
              "b - a, which is positive where the comparison holds. Likewise <=, > and >=.",
              "0 < x < 7 is 2",
              "<=",
              ">",
              ">="),
          operator("^", "a^b", "The power. It groups to the right.", "2^3^2 is 512"),
          operator(
              "FOR",
              "UNION(formula FOR i = 1 TO n)",
              "A loop, in UNION, INTERSECT, SUM, MIN or MAX.",
              "SUM(i*x FOR i = 1 TO 2) is 9",
              "TO"));

  public static List<HelpEntry> all() {
    List<HelpEntry> all = new ArrayList<>(CORE);
    for (Builtins.Topic topic : Builtins.topics()) {
      for (Builtin each : topic.builtins()) {
        all.add(
            new HelpEntry(
                topic.title().text(),
                each.name(),
                each.aliases(),
                each.signature(),
                each.help(),
                each.example(),
                each.source()));
      }
    }
    return all;
  }

  public static Optional<HelpEntry> find(String name) {
    return all().stream()
        .filter(
            entry ->
                entry.name.equalsIgnoreCase(name)
                    || entry.aliases.stream().anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  public String exampleFormula() {
    return example.substring(0, example.lastIndexOf(" is "));
  }

  public String exampleValue() {
    return example.substring(example.lastIndexOf(" is ") + " is ".length());
  }

  private static HelpEntry statement(String form, String help, String example, String... aliases) {
    return new HelpEntry(
        "Statements", form.split("[ (]", 2)[0], List.of(aliases), form, help, example, "");
  }

  private static HelpEntry operator(
      String name, String form, String help, String example, String... aliases) {
    return new HelpEntry("Operators", name, List.of(aliases), form, help, example, "");
  }
}
