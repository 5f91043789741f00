package org.ranok.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Recognises a number that is written with a decimal comma, such as 0,5 for 0.5. */
public final class DecimalComma {
  private DecimalComma() {}

  /** Returns the error if the span starts at a comma that touches a whole number on both sides. */
  static @Nullable Diagnostic at(Span comma) {
    String text = comma.source().text();
    int start = comma.start();
    int end = start + 1;
    while (start > 0 && isDigit(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    boolean isInLongerToken =
        Character.isLetter(before) || before == '_' || before == '.' || text.startsWith(".", end);
    if (!text.startsWith(",", comma.start())
        || start == comma.start()
        || end == comma.start() + 1
        || isInLongerToken) {
      return null;
    }
    Span number = new Span(comma.source(), start, end);
    String withPoint = number.text().replace(',', '.');
    Message problem = Message.of("syntax.decimal-comma", Text.quote(number.text()));
    return Diagnostic.error(number, problem, Message.of("syntax.decimal-comma-hint", withPoint))
        .fixedBy(withPoint);
  }

  /** Returns the error for the first decimal comma in a list of arguments, if there is one. */
  public static @Nullable Diagnostic among(List<Expr> arguments) {
    for (Expr argument : arguments) {
      Diagnostic found = at(argument.span().after());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
