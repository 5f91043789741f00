package org.ranok.language.syntax;

import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.support.text.Text;

/** Makes the lexer for one source, and answers questions about the tokens that it gives. */
record Tokens(Source source) {
  private static final Pattern BETWEEN_POINTS = Pattern.compile("\\)\\s*,\\s*\\(");

  RanokLexer lexer() {
    RanokLexer lexer = new RanokLexer(CharStreams.fromString(oneCharEach(source.text())));
    lexer.removeErrorListeners();
    return lexer;
  }

  Span span(Token token) {
    return span(token, token);
  }

  Span span(List<Token> run) {
    return span(run.get(0), run.get(run.size() - 1));
  }

  Span span(Token first, Token last) {
    int length = source.text().length();
    return new Span(
        source,
        Math.min(first.getStartIndex(), length),
        Math.min(Math.max(last.getStartIndex(), last.getStopIndex() + 1), length));
  }

  String text(Token token) {
    return span(token).text();
  }

  String quoted(Token token) {
    return Text.quote(text(token));
  }

  boolean hasBracketedPoints(List<Token> run) {
    return BETWEEN_POINTS.matcher(span(run).text()).find();
  }

  /** Returns a token of another type at the same place. */
  static Token retyped(Token token, int type) {
    CommonToken copy = new CommonToken(token);
    copy.setType(type);
    return copy;
  }

  static boolean isWord(Token token) {
    return switch (token.getType()) {
      case RanokLexer.NAME, RanokLexer.FOR, RanokLexer.TO -> true;
      default -> keyword(token) != null;
    };
  }

  /** Tells whether an operand is expected after this token, given whether one was before it. */
  static boolean expectsOperandAfter(Token token, boolean wasExpected) {
    return switch (token.getType()) {
      case RanokLexer.FOR, RanokLexer.TO -> !wasExpected;
      case RanokLexer.NUMBER,
          RanokLexer.STRING,
          RanokLexer.CLOSE,
          RanokLexer.SUPERSCRIPT,
          RanokLexer.UNKNOWN ->
          false;
      default -> !isWord(token);
    };
  }

  static @Nullable Keyword keyword(Token token) {
    return switch (token.getType()) {
      case RanokLexer.RECTANGLE -> Keyword.RECTANGLE;
      case RanokLexer.RECTBMP -> Keyword.RECTBMP;
      case RanokLexer.RSYSTEM -> Keyword.RSYSTEM;
      case RanokLexer.ARGUMENT -> Keyword.ARGUMENT;
      case RanokLexer.CONSTANT -> Keyword.CONSTANT;
      case RanokLexer.FUNCTION -> Keyword.FUNCTION;
      case RanokLexer.CURVE -> Keyword.CURVE;
      case RanokLexer.INCLUDE -> Keyword.INCLUDE;
      case RanokLexer.RETURN -> Keyword.RETURN;
      default -> null;
    };
  }

  /** Replaces each surrogate with a plain char, since ANTLR counts code points and spans chars. */
  private static String oneCharEach(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isSurrogate(chars[i])) {
        int start = Character.isLowSurrogate(chars[i]) && i > 0 ? i - 1 : i;
        chars[i] = Character.isLetter(text.codePointAt(start)) ? 'ª' : '\uFFFD';
      } else if (chars[i] == 'ˆ' && isPowerSign(text, i)) {
        chars[i] = '^';
      }
    }
    return new String(chars);
  }

  /** Text from a PDF has the accent ˆ for ^. It is a letter, and stays one at the end of a name. */
  private static boolean isPowerSign(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && (!Character.isLetter(text.charAt(at - 1))
            || Character.isLetterOrDigit(text.charAt(at + 1))
            || text.charAt(at + 1) == '(');
  }
}
