package org.ranok.jobs.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.library.BuiltinEntry;
import org.ranok.library.Builtins;
import org.ranok.support.text.Message;

/**
 * The help on one statement, operator or built-in. The REPL, the studio and the reference page all
 * show these.
 *
 * @param example a formula, after any statements and a semicolon, then "is" and its value at x = 3,
 *     y = 4
 * @param source its definition if it is written in RANOK, and otherwise empty
 */
public record HelpEntry(
    String topic,
    String name,
    List<String> aliases,
    String form,
    String help,
    String example,
    String source) {
  private static final int WIDTH = 79;

  private static List<HelpEntry> keywords() {
    return List.of(
        statement(
            "RECTANGLE(x0, y0, x1, y1)",
            Message.of("help.statement.rectangle"),
            "RECTANGLE(0, 0, 6, 6); x is 3"),
        statement(
            "RECTBMP(width, height)",
            Message.of("help.statement.rectbmp"),
            "RECTBMP(800, 600); y is 4"),
        statement(
            "ARGUMENT x, y",
            Message.of("help.statement.argument"),
            "ARGUMENT u, v; u*v is 12",
            "ARG"),
        statement(
            "CONSTANT name = formula",
            Message.of("help.statement.constant"),
            "CONSTANT r = 2; r*x is 6",
            "CONST"),
        statement(
            "FUNCTION name = formula",
            Message.of("help.statement.function"),
            "FUNCTION twice(a) = 2*a; twice(y) is 8",
            "VARIABLE",
            "VAR"),
        statement(
            "CURVE name = curve",
            Message.of("help.statement.curve"),
            "CURVE c = POLYLINE(0, 0, 9, 0); DISTANCE(c) is 4"),
        statement("RSYSTEM(alpha)", Message.of("help.statement.rsystem"), "RSYSTEM(1); x & y is 3"),
        statement(
            "INCLUDE \"file\"",
            Message.of("help.statement.include"),
            "INCLUDE \"parts.ranok\"; ring(4, 6) is 0.585786"),
        statement("RETURN formula", Message.of("help.statement.return"), "25 - x^2 - y^2 is 0"),
        operator("&", "a & b", Message.of("help.operator.and"), "x & y is 2", "∧"),
        operator("|", "a | b", Message.of("help.operator.or"), "x | y is 12", "∨"),
        operator("-", "-a", Message.of("help.operator.not"), "-x is -3", "¬"),
        operator("<", "a < b", Message.of("help.operator.less"), "0 < x < 7 is 2", "<=", ">", ">="),
        operator("^", "a^b", Message.of("help.operator.power"), "2^3^2 is 512"),
        operator(
            "FOR",
            "UNION(formula FOR i = 1 TO n)",
            Message.of("help.operator.for"),
            "SUM(i*x FOR i = 1 TO 2) is 9",
            "TO"));
  }

  public static List<HelpEntry> all() {
    List<HelpEntry> all = new ArrayList<>(keywords());
    for (Builtins.Topic topic : Builtins.topics()) {
      for (BuiltinEntry each : topic.builtins()) {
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

  /** Returns the whole entry as lines for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        aliases.isEmpty()
            ? form
            : Message.of("help.entry.aliases", form, String.join(", ", aliases)).text());
    lines.addAll(wrapped(help, "  "));
    lines.addAll(wrapped(Message.of("help.entry.example-point", exampleInWords()).text(), "  "));
    if (!source.isEmpty()) {
      lines.addAll(wrapped(source, "  "));
    }
    return lines;
  }

  /** Breaks a text into lines that fit 80 columns. Those after the first are indented further. */
  public static List<String> wrapped(String text, String indent) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(indent);
    for (String word : text.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        lines.add(line.toString().stripTrailing());
        line = new StringBuilder(indent + "  ");
      }
      line.append(word).append(' ');
    }
    lines.add(line.toString().stripTrailing());
    return lines;
  }

  public String exampleFormula() {
    return example.substring(0, example.lastIndexOf(" is "));
  }

  public Message exampleInWords() {
    return Message.of("help.entry.example", exampleFormula(), exampleValue());
  }

  public String exampleValue() {
    return example.substring(example.lastIndexOf(" is ") + " is ".length());
  }

  private static HelpEntry statement(String form, Message help, String example, String... aliases) {
    String topic = Message.of("help.statements").text();
    String name = form.split("[ (]", 2)[0];
    return new HelpEntry(topic, name, List.of(aliases), form, help.text(), example, "");
  }

  private static HelpEntry operator(
      String name, String form, Message help, String example, String... aliases) {
    String topic = Message.of("help.operators").text();
    return new HelpEntry(topic, name, List.of(aliases), form, help.text(), example, "");
  }
}
