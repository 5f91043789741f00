package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.ranok.language.syntax.generated.RanokLexer;

/**
 * Cuts a script's tokens into statements. Since no word is reserved, a keyword begins a statement
 * only where it cannot be a name: where a formula could have ended, or before another word.
 */
final class StatementSplitter {
  private final Tokens tokens;
  private final RanokLexer lexer;
  private Token current;
  private Token ahead;

  StatementSplitter(Tokens tokens) {
    this.tokens = tokens;
    lexer = tokens.lexer();
    current = read();
    ahead = read();
  }

  /** Returns the next statement's tokens, or an empty list at the end of the script. */
  List<Token> next() {
    while (current.getType() == RanokLexer.SEMICOLON) {
      advance();
    }
    List<Token> statement = new ArrayList<>();
    boolean expectsOperand = true;
    int depth = 0;
    while (current.getType() != Token.EOF) {
      if (!statement.isEmpty() && beginsStatement(statement, expectsOperand, depth)) {
        break;
      }
      Token token = advance();
      if (token.getType() == RanokLexer.OPEN) {
        depth++;
      } else if (token.getType() == RanokLexer.CLOSE) {
        depth--;
      }
      boolean isKeyword = statement.isEmpty() && Tokens.keyword(token) != null;
      expectsOperand =
          isKeyword
              || TokenRepair.isOperatorWord(tokens, token, expectsOperand)
              || Tokens.expectsOperandAfter(token, expectsOperand);
      statement.add(token);
    }
    return statement;
  }

  private boolean beginsStatement(List<Token> statement, boolean expectsOperand, int depth) {
    Token last = statement.get(statement.size() - 1);
    boolean startsLine = current.getLine() > last.getLine();
    if (current.getType() == RanokLexer.SEMICOLON) {
      // Within brackets, a semicolon more likely separates values, as it does in a spreadsheet.
      return depth <= 0 || ahead.getLine() > current.getLine() || Tokens.keyword(ahead) != null;
    }
    if (Tokens.keyword(current) != null) {
      boolean beforeOperand =
          ahead.getLine() == current.getLine()
              && (ahead.getType() == RanokLexer.NAME || ahead.getType() == RanokLexer.NUMBER);
      return !expectsOperand || (startsLine && beforeOperand);
    }
    if (expectsOperand
        || current.getType() != RanokLexer.NAME
        || TokenRepair.isOperatorWord(tokens, current, /* expectsOperand= */ false)) {
      return false;
    }
    // A name at the start of a line may begin a statement whose keyword is missing or misspelt.
    return startsLine && (depth <= 0 || ahead.getType() == RanokLexer.EQUALS);
  }

  private Token advance() {
    Token token = current;
    current = ahead;
    ahead = read();
    return token;
  }

  private Token read() {
    Token token = lexer.nextToken();
    while (token.getChannel() != Token.DEFAULT_CHANNEL) {
      token = lexer.nextToken();
    }
    return token;
  }
}
