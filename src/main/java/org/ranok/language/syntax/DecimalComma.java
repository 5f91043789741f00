package org.ranok.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Recognises 0,5 written for 0.5. */
public final class DecimalComma {
  private DecimalComma() {}

  /** The error, if the span starts with a comma that has whole numbers right against both sides. */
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
    boolean partOfMore =
        Character.isLetter(before) || before == '_' || before == '.' || text.startsWith(".", end);
    if (!text.startsWith(",", comma.start())
        || start == comma.start()
        || end == comma.start() + 1
        || partOfMore) {
      return null;
    }
    Span number = new Span(comma.source(), start, end);
    return Diagnostic.error(
            number,
            Message.of("syntax.decimal-comma", Text.quote(number.text())),
            Message.of("syntax.decimal-comma-hint", number.text().replace(',', '.')))
        .fixedBy(number.text().replace(',', '.'));
  }

  /** The error for the first such comma in a list that has too many values, if there is one. */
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
