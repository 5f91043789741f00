package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.language.syntax.generated.RanokParser;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;

/**
 * Parses a script into statements, in four stages.
 *
 * <ol>
 *   <li>{@link StatementSplitter} cuts the lexer's tokens into statements.
 *   <li>{@link TokenRepair} reports and repairs common slips in one statement's tokens.
 *   <li>ANTLR's {@code RanokParser} parses them. If it fails, {@link SyntaxErrors} says why.
 *   <li>{@link AstBuilder} turns ANTLR's parse tree into a {@link Statement}.
 * </ol>
 *
 * <p>After an error, parsing goes on with the next statement. The parser recurses on brackets, so a
 * caller should run it in {@link Workers#onDeepStack}.
 */
public final class Parser {

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final SyntaxErrors errors;
  private final AstBuilder builder;
  private final RanokParser parser;
  private final CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(List.of()));
  private final boolean keywordsOptional;

  private Parser(Source source, Diagnostics diagnostics, boolean keywordsOptional) {
    tokens = new Tokens(source);
    this.diagnostics = diagnostics;
    this.keywordsOptional = keywordsOptional;
    errors = new SyntaxErrors(tokens, diagnostics);
    builder = new AstBuilder(tokens, diagnostics);
    parser = new RanokParser(null);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  public static List<Statement> script(Source source, Diagnostics diagnostics) {
    return new Parser(source, diagnostics, /* keywordsOptional= */ false).statements();
  }

  /** Parses REPL input. A bare definition is a CONSTANT or FUNCTION, a bare formula a RETURN. */
  public static List<Statement> entry(Source source, Diagnostics diagnostics) {
    return new Parser(source, diagnostics, /* keywordsOptional= */ true).statements();
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    StatementSplitter splitter = new StatementSplitter(tokens);
    for (List<Token> next = splitter.next(); !next.isEmpty(); next = splitter.next()) {
      Cancelled.check();
      List<Statement> parsed = ensureKeyword(next) ? parse(next) : List.of();
      statements.addAll(parsed.isEmpty() ? List.of(broken(next)) : parsed);
    }
    return statements;
  }

  /** Inserts a missing keyword if it is clear which, and tells whether there is one now. */
  private boolean ensureKeyword(List<Token> statement) {
    Token first = statement.get(0);
    if (Tokens.keyword(first) != null && !(keywordsOptional && isUsedAsName(statement))) {
      return true;
    }
    boolean definition = isBareDefinition(statement);
    if (!definition && !keywordsOptional) {
      errors.noKeyword(statement);
      return false;
    }
    boolean plainNumber = statement.stream().skip(1).noneMatch(Tokens::isWord);
    int keyword = plainNumber ? RanokLexer.CONSTANT : RanokLexer.FUNCTION;
    if (!keywordsOptional) {
      diagnostics.add(
          Diagnostic.error(
                  tokens.span(first),
                  Message.of("syntax.keyword.missing", tokens.quoted(first)),
                  Message.of("syntax.keyword.missing-hint", tokens.text(first)))
              .fixedBy(tokens.span(first).before(), plainNumber ? "CONSTANT " : "FUNCTION "));
    }
    statement.add(0, Tokens.retyped(first, definition ? keyword : RanokLexer.RETURN));
    return true;
  }

  /** Tells whether the first word must be a name, because no keyword fits the token after it. */
  private static boolean isUsedAsName(List<Token> statement) {
    return switch (statement.size() < 2 ? Token.EOF : statement.get(1).getType()) {
      case RanokLexer.EQUALS,
          RanokLexer.AND,
          RanokLexer.OR,
          RanokLexer.TIMES,
          RanokLexer.DIVIDE,
          RanokLexer.POWER,
          RanokLexer.LESS,
          RanokLexer.GREATER ->
          true;
      case Token.EOF, RanokLexer.PLUS, RanokLexer.MINUS ->
          statement.get(0).getType() != RanokLexer.RETURN;
      default -> false;
    };
  }

  /** Tells whether a statement begins with {@code name =} or {@code name(a, b) =}. */
  private static boolean isBareDefinition(List<Token> statement) {
    int at = 1;
    if (statement.size() > 1 && statement.get(1).getType() == RanokLexer.OPEN) {
      do {
        at++;
      } while (at < statement.size()
          && (Tokens.isWord(statement.get(at)) || statement.get(at).getType() == RanokLexer.COMMA));
      at++;
    }
    return Tokens.isWord(statement.get(0))
        && at < statement.size()
        && statement.get(at).getType() == RanokLexer.EQUALS;
  }

  private List<Statement> parse(List<Token> written) {
    List<Token> statement = TokenRepair.repaired(errors, written);
    if (!errors.checkTokens(statement)) {
      return List.of();
    }
    stream.setTokenSource(new ListTokenSource(statement));
    parser.setTokenStream(stream);
    try {
      return builder.statements(parser.script());
    } catch (ParseCancellationException stop) {
      if (!(stop.getCause() instanceof RecognitionException cause)) {
        throw stop;
      }
      boolean equalsExpected = cause.getExpectedTokens().contains(RanokLexer.EQUALS);
      errors.unexpected(statement, cause.getOffendingToken().getTokenIndex(), equalsExpected);
      return List.of();
    }
  }

  /** Stands in for a statement that failed to parse, and guesses the names that it defines. */
  private Statement broken(List<Token> statement) {
    Statement.Keyword keyword = Tokens.keyword(statement.get(0));
    List<String> names = new ArrayList<>();
    for (int i = 1; i < statement.size(); i++) {
      boolean beforeEquals =
          i + 1 < statement.size() && statement.get(i + 1).getType() == RanokLexer.EQUALS;
      boolean defines =
          beforeEquals
              || (i == 1 && keyword != Statement.Keyword.RETURN)
              || keyword == Statement.Keyword.ARGUMENT
              || keyword == null;
      if (defines && Tokens.isWord(statement.get(i))) {
        names.add(tokens.text(statement.get(i)));
      }
    }
    return new Statement.Broken(tokens.span(statement), keyword, names);
  }
}
