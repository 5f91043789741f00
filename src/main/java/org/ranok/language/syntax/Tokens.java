package org.ranok.language.syntax;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.support.text.Text;

/** The kinds and places of one source's tokens. */
record Tokens(Source source) {
  RanokLexer lexer() {
    RanokLexer lexer = new RanokLexer(CharStreams.fromString(oneCharEach(source.text())));
    lexer.removeErrorListeners();
    return lexer;
  }

  Span span(Token token) {
    return span(token, token);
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

  /** A token of another kind at the same place. */
  static Token retyped(Token token, int type) {
    CommonToken copy = new CommonToken(token);
    copy.setType(type);
    return copy;
  }

  static boolean isWord(Token token) {
    return token.getType() == RanokLexer.NAME || isLoopWord(token) || keyword(token) != null;
  }

  private static boolean isLoopWord(Token token) {
    return token.getType() == RanokLexer.FOR || token.getType() == RanokLexer.TO;
  }

  /** Whether an operand is due after this token, given whether one was due before it. */
  static boolean leavesOperandDue(Token token, boolean wasDue) {
    return switch (token.getType()) {
      case RanokLexer.FOR, RanokLexer.TO -> !wasDue;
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

  /** ANTLR counts code points and spans count chars, so each surrogate gets a stand-in. */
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

  /** A PDF has the accent ˆ for ^. It counts as a letter, and stays one at the end of a name. */
  private static boolean isPowerSign(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && (!Character.isLetter(text.charAt(at - 1))
            || Character.isLetterOrDigit(text.charAt(at + 1))
            || text.charAt(at + 1) == '(');
  }
}
