package org.ranok.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The result of a job for people to read: named figures, and notes about them. When the figures are
 * printed as a table, their values begin in the given column.
 */
public record Report(List<Figure> figures, int column, List<Message> notes) {
  /** A text or message under a name. Programs look for the name, so it stays in English. */
  public record Figure(String name, Object value) {
    /** Returns the name in the current language. */
    public String label() {
      return Language.current() == Language.ENGLISH
          ? name
          : Bundles.named("figures").getProperty(name, name);
    }
  }

  /** Returns a report that has notes but no figures. */
  public static Report of(List<Message> notes) {
    return new Report(List.of(), 0, notes);
  }

  /** Returns one line for each figure. Programs read these lines, so they are in English. */
  public List<String> table() {
    return Language.ENGLISH.during(() -> lines(Figure::name));
  }

  /** Returns one line for each figure, in the current language. */
  public List<String> translatedTable() {
    return lines(Figure::label);
  }

  private List<String> lines(Function<Figure, String> name) {
    int longest = figures.stream().map(name).mapToInt(String::length).max().orElse(0);
    int width = Language.current() == Language.ENGLISH ? column : Math.max(column, longest + 2);
    List<String> lines = new ArrayList<>();
    for (Figure figure : figures) {
      String label = name.apply(figure);
      lines.add(label + " ".repeat(Math.max(2, width - label.length())) + figure.value);
    }
    return List.copyOf(lines);
  }
}
