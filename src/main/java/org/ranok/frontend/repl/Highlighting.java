package org.ranok.frontend.repl;

import java.util.List;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.ranok.jobs.notebook.Workspace;
import org.ranok.language.syntax.Lexeme;
import org.ranok.library.Builtins;
import org.ranok.support.text.Text;

/** Colours a line as it is typed, using the language's own lexer. */
final class Highlighting extends DefaultHighlighter {
  @Override
  public AttributedString highlight(LineReader reader, String line) {
    // The lexer's offsets refer to normalized text, so any other line stays uncoloured.
    return Text.normalize(line).equals(line) ? coloured(line) : new AttributedString(line);
  }

  static AttributedString coloured(String line) {
    AttributedStringBuilder coloured = new AttributedStringBuilder();
    if (line.startsWith(":")) {
      int end = (line + " ").indexOf(' ');
      return coloured
          .append(line.substring(0, end), AttributedStyle.BOLD)
          .append(line.substring(end))
          .toAttributedString();
    }
    int done = 0;
    for (Lexeme lexeme :
        line.isEmpty() ? List.<Lexeme>of() : Lexeme.allOf(Workspace.source(line))) {
      coloured
          .append(line.substring(done, lexeme.span().start()))
          .append(lexeme.span().text(), style(lexeme));
      done = lexeme.span().end();
    }
    return coloured.append(line.substring(done)).toAttributedString();
  }

  private static AttributedStyle style(Lexeme lexeme) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (lexeme.kind()) {
      case KEYWORD -> plain.bold().foreground(AttributedStyle.MAGENTA);
      case NAME ->
          Builtins.entry(lexeme.span().text()).isPresent()
              ? plain.foreground(AttributedStyle.CYAN)
              : plain;
      case NUMBER, FILE_NAME -> plain.foreground(AttributedStyle.GREEN);
      case COMMENT, UNCLOSED_COMMENT -> plain.faint();
      case OPERATOR -> plain.bold();
      default -> plain;
    };
  }
}
