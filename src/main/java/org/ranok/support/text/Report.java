package org.ranok.support.text;

import java.util.List;
import java.util.function.Function;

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
  public record Figure(String name, Object value) {
    /** Its name in the current language. */
    public String label() {
      return Language.current() == Language.ENGLISH
          ? name
          : Bundles.named("figures").getProperty(name, name);
    }
  }

  /** Of sentences alone. */
  public static Report of(List<Message> notes) {
    return new Report(List.of(), 0, notes);
  }

  /** One line for each figure. Programs read it, so it is in English. */
  public List<String> table() {
    return Language.ENGLISH.during(() -> lines(Figure::name));
  }

  /** The same for a person, in the current language. */
  public List<String> translatedTable() {
    return lines(Figure::label);
  }

  private List<String> lines(Function<Figure, String> name) {
    int width =
        Math.max(
            column,
            Language.current() == Language.ENGLISH
                ? 0
                : figures.stream()
                    .mapToInt(figure -> name.apply(figure).length() + 2)
                    .max()
                    .orElse(0));
    return figures.stream()
        .map(
            figure ->
                name.apply(figure)
                    + " ".repeat(Math.max(2, width - name.apply(figure).length()))
                    + figure.value)
        .toList();
  }
}
