package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.ranok.language.syntax.generated.RanokLexer;

/** A token as other packages see it, for syntax highlighting and for reading comments. */
public record Lexeme(Kind kind, Span span) {
  /** The kind of a token. It ignores context, so a keyword that is used as a name stays KEYWORD. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    FILE_NAME,
    COMMENT,
    UNCLOSED_COMMENT,
    OPERATOR,
    OPEN,
    CLOSE,
    OTHER
  }

  /** These are all the words that begin statements or belong to loops, with the aliases last. */
  public static final List<String> KEYWORDS =
      List.of(
          "RECTANGLE",
          "RECTBMP",
          "RSYSTEM",
          "ARGUMENT",
          "CONSTANT",
          "FUNCTION",
          "CURVE",
          "INCLUDE",
          "RETURN",
          "FOR",
          "TO",
          "ARG",
          "CONST",
          "VARIABLE",
          "VAR");

  public static List<Lexeme> allOf(Source source) {
    Tokens tokens = new Tokens(source);
    RanokLexer lexer = tokens.lexer();
    List<Lexeme> lexemes = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      lexemes.add(new Lexeme(kindOf(token), tokens.span(token)));
    }
    return lexemes;
  }

  private static Kind kindOf(Token token) {
    return switch (token.getType()) {
      case RanokLexer.NAME -> Kind.NAME;
      case RanokLexer.NUMBER -> Kind.NUMBER;
      case RanokLexer.STRING -> Kind.FILE_NAME;
      case RanokLexer.COMMENT, RanokLexer.BLOCK_COMMENT -> Kind.COMMENT;
      case RanokLexer.UNCLOSED_COMMENT -> Kind.UNCLOSED_COMMENT;
      case RanokLexer.OPEN -> Kind.OPEN;
      case RanokLexer.CLOSE -> Kind.CLOSE;
      case RanokLexer.SEMICOLON, RanokLexer.UNKNOWN, RanokLexer.SUPERSCRIPT -> Kind.OTHER;
      default -> Tokens.isWord(token) ? Kind.KEYWORD : Kind.OPERATOR;
    };
  }
}
