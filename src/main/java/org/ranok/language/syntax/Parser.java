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
 * Parses a source. Errors go to the diagnostics, and parsing goes on with the next statement. Deep
 * brackets need {@link Workers#onDeepStack}.
 */
public final class Parser {
  private enum Keywords {
    REQUIRED,
    OPTIONAL
  }

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final SyntaxErrors errors;
  private final TreeBuilder builder;
  private final RanokParser parser;
  private final CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(List.of()));
  private final boolean keywordsOptional;

  private Parser(Source source, Diagnostics diagnostics, Keywords keywords) {
    tokens = new Tokens(source);
    this.diagnostics = diagnostics;
    keywordsOptional = keywords == Keywords.OPTIONAL;
    errors = new SyntaxErrors(tokens, diagnostics);
    builder = new TreeBuilder(tokens, diagnostics);
    parser = new RanokParser(null);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  public static List<Statement> script(Source source, Diagnostics diagnostics) {
    return new Parser(source, diagnostics, Keywords.REQUIRED).statements();
  }

  /** As typed in the REPL: a bare definition is a CONSTANT or FUNCTION, a bare formula a RETURN. */
  public static List<Statement> entry(Source source, Diagnostics diagnostics) {
    return new Parser(source, diagnostics, Keywords.OPTIONAL).statements();
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    StatementSplitter splitter = new StatementSplitter(tokens);
    for (List<Token> next = splitter.next(); !next.isEmpty(); next = splitter.next()) {
      Cancelled.check();
      List<Statement> parsed = withKeyword(next) ? parse(next) : List.of();
      statements.addAll(parsed.isEmpty() ? List.of(broken(next)) : parsed);
    }
    return statements;
  }

  /** Puts in a missing keyword if it is clear which; returns whether there is one now. */
  private boolean withKeyword(List<Token> statement) {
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
    if (!keywordsOptional) {
      diagnostics.add(
          Diagnostic.error(
                  tokens.span(first),
                  Message.of("syntax.keyword.missing", tokens.quoted(first)),
                  Message.of("syntax.keyword.missing-hint", tokens.text(first)))
              .fixedBy(tokens.span(first).before(), plainNumber ? "CONSTANT " : "FUNCTION "));
    }
    int keyword =
        !definition ? RanokLexer.RETURN : plainNumber ? RanokLexer.CONSTANT : RanokLexer.FUNCTION;
    statement.add(0, Tokens.retyped(first, keyword));
    return true;
  }

  /** Whether what follows a statement's first word could not follow a keyword. */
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
    List<Token> statement = TokenRepair.repaired(tokens, diagnostics, written);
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
    return new Statement.Broken(
        tokens.span(statement.get(0), statement.get(statement.size() - 1)), keyword, names);
  }
}
