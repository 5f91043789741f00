package org.ranok;

import java.util.List;
import java.util.Optional;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * An error or a warning, with its place in a script or a data file.
 *
 * @param isError true for an error, which stops the work, and false for a warning
 * @param message what is wrong
 * @param hint what to do about it
 * @param file the name of the script or the data file
 * @param line counted from 1; 0 if the problem is not on a line
 * @param column counted from 1; 0 in a data file
 * @param fix an edit that corrects it, if one is obvious
 */
public record Problem(
    boolean isError,
    String message,
    Optional<String> hint,
    String file,
    long line,
    int column,
    Optional<Edit> fix) {
  /**
   * A change to the text of the file, whose offsets count characters from 0 in the text as it was
   * given.
   *
   * @param start the first character to replace
   * @param end the character after the last; equal to the start for an insertion
   * @param replacement the new text
   */
  public record Edit(int start, int end, String replacement) {
    /**
     * {@return the text with this change}
     *
     * @param text the text in which the problem was found
     */
    public String applyTo(String text) {
      return text.substring(0, start) + replacement + text.substring(end);
    }
  }

  static Problem of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return new Problem(
        diagnostic.isError(),
        diagnostic.message().text(),
        Optional.ofNullable(diagnostic.hint()).map(Message::text),
        span.source().name(),
        span.line(),
        span.column(),
        Optional.ofNullable(diagnostic.fix()).map(Problem::editOf));
  }

  private static Edit editOf(Diagnostic.Fix fix) {
    return new Edit(fix.span().originalStart(), fix.span().originalEnd(), fix.replacement());
  }

  static List<Problem> in(InputException failure) {
    if (failure instanceof ScriptException script) {
      return script.diagnostics().stream().map(Problem::of).toList();
    }
    if (failure instanceof DataFileException data) {
      DataPlace place = data.place();
      boolean isLine = place.unit() == DataPlace.Unit.LINE || place.unit() == DataPlace.Unit.ROW;
      return List.of(
          new Problem(
              true,
              data.message().text(),
              Optional.empty(),
              place.file(),
              isLine ? place.number() : 0,
              0,
              Optional.empty()));
    }
    return List.of();
  }
}
