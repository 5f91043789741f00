package org.ranok.text;

import java.util.List;

/**
 * An answer for people: named figures, and what they should know of them.
 *
 * @param column where the values begin when the figures are printed as a table
 */
public record Report(List<Figure> figures, int column, List<Message> notes) {
  /**
   * The name is a word that programs may look for, and is not translated. The value is text or a
   * message.
   */
  public record Figure(String name, Object value) {}

  /** Of sentences alone. */
  public static Report of(List<Message> notes) {
    return new Report(List.of(), 0, notes);
  }

  /** One line for each figure. */
  public List<String> table() {
    return figures.stream()
        .map(
            figure ->
                figure.name + " ".repeat(Math.max(2, column - figure.name.length())) + figure.value)
        .toList();
  }
}
