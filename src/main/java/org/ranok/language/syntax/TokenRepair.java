package org.ranok.language.syntax;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.support.text.Message;

/**
 * Finds notation from print or from other languages in one statement's tokens, such as 2x, x² or
 * {@code a && b}. Each slip is reported as an error and then repaired, so that the rest of the
 * statement is still checked.
 */
final class TokenRepair {

  /** The search for a bracketed point covers these numbers of tokens around a comma. */
  private static final int TOKENS_BEFORE_COMMA = 6;

  private static final int TOKENS_AFTER_COMMA = 4;

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final SyntaxErrors errors;
  private final List<Token> in;
  private final List<Token> out = new ArrayList<>();

  /** This stack tells for each open bracket whether it holds a list, where commas belong. */
  private final Deque<Boolean> holdsList = new ArrayDeque<>();

  private boolean expectsOperand = true;
  private int next;

  private TokenRepair(SyntaxErrors errors, List<Token> in) {
    this.errors = errors;
    tokens = errors.tokens();
    diagnostics = errors.diagnostics();
    this.in = in;
  }

  /** Returns the repaired tokens of a statement, whose first token must be its keyword. */
  static List<Token> repaired(SyntaxErrors errors, List<Token> in) {
    TokenRepair repair = new TokenRepair(errors, in);
    repair.out.add(in.get(repair.next++));
    while (repair.next < in.size()) {
      repair.take(in.get(repair.next++));
    }
    return repair.out;
  }

  /** Tells whether the token is the word AND or OR in a place where an operator is expected. */
  static boolean isOperatorWord(Tokens tokens, Token token, boolean expectsOperand) {
    return !expectsOperand
        && token.getType() == RanokLexer.NAME
        && (tokens.text(token).equalsIgnoreCase("and")
            || tokens.text(token).equalsIgnoreCase("or"));
  }

  private void take(Token token) {
    int type = token.getType();
    if (repeatsAcrossLines(token)) {
      if (type == RanokLexer.MINUS) {
        errors.report(
            token,
            Message.of("syntax.operator.repeated-minus"),
            Message.of("syntax.operator.repeated-minus-hint"));
      }
    } else if (type == RanokLexer.FOREIGN_OPERATOR
        || isOperatorWord(tokens, token, expectsOperand)) {
      foreignOperator(token);
    } else if (type == RanokLexer.SUPERSCRIPT) {
      String digits =
          Normalizer.normalize(tokens.text(token), Normalizer.Form.NFKC).replace('−', '-');
      String base = expectsOperand ? "x" : tokens.text(last());
      errors.report(
          token,
          Message.of("syntax.operator.superscript"),
          Message.of("syntax.operator.superscript-hint", base, digits),
          "^" + digits);
    } else if (isSystemIndex(token)) {
      errors.report(
          token, Message.of("syntax.operator.index"), Message.of("syntax.operator.index-hint"), "");
    } else if (isNotWord(token)) {
      errors.report(
          token,
          Message.of("syntax.operator.not-word", tokens.quoted(token)),
          Message.of("syntax.sign.negation-hint"),
          "-");
    } else if (type == RanokLexer.COMMA && isDecimalComma(token)) {
      next++;
    } else {
      if (!expectsOperand && beginsOperand(token) && !expectsEquals()) {
        missingOperator(token);
      }
      keep(token);
    }
  }

  private void keep(Token token) {
    if (token.getType() == RanokLexer.OPEN) {
      boolean afterSettingKeyword = out.size() == 1 && last().getType() != RanokLexer.RETURN;
      holdsList.push(afterSettingKeyword || !expectsOperand);
    } else if (token.getType() == RanokLexer.CLOSE) {
      holdsList.poll();
    }
    expectsOperand = Tokens.expectsOperandAfter(token, expectsOperand);
    out.add(token);
  }

  /** Tells whether an operator ends one line and is repeated on the next, as it is in print. */
  private boolean repeatsAcrossLines(Token token) {
    return switch (token.getType()) {
      case RanokLexer.PLUS, RanokLexer.MINUS, RanokLexer.TIMES, RanokLexer.AND, RanokLexer.OR ->
          next > 1
              && in.get(next - 2).getType() == token.getType()
              && in.get(next - 2).getLine() < token.getLine();
      default -> false;
    };
  }

  private void foreignOperator(Token token) {
    switch (tokens.text(token).toLowerCase(Locale.ROOT)) {
      case "**" -> replace(token, RanokLexer.POWER, "^", Message.of("syntax.sign.power-hint"));
      case "&&", "and" ->
          replace(token, RanokLexer.AND, "&", Message.of("syntax.sign.intersection-hint"));
      default -> replace(token, RanokLexer.OR, "|", Message.of("syntax.sign.union-hint"));
    }
  }

  private void replace(Token token, int type, String sign, Message hint) {
    errors.report(
        token, Message.of("syntax.operator.foreign", tokens.quoted(token), sign), hint, sign);
    keep(Tokens.retyped(token, type));
  }

  /** Tells whether the token is the index of an R-system, such as the 0 in Rvachev's a ∧0 b. */
  private boolean isSystemIndex(Token token) {
    return token.getType() == RanokLexer.NUMBER
        && (last().getType() == RanokLexer.AND || last().getType() == RanokLexer.OR)
        && last().getStopIndex() + 1 == token.getStartIndex()
        && next < in.size()
        && in.get(next).getStartIndex() > token.getStopIndex() + 1
        && (in.get(next).getType() == RanokLexer.NAME || in.get(next).getType() == RanokLexer.OPEN);
  }

  private boolean isNotWord(Token token) {
    return expectsOperand
        && next < in.size()
        && in.get(next).getType() == RanokLexer.NAME
        && tokens.text(token).equalsIgnoreCase("not");
  }

  private boolean isDecimalComma(Token comma) {
    if (Boolean.TRUE.equals(holdsList.peek()) || isInPointOfList()) {
      return false;
    }
    Diagnostic found = DecimalComma.at(tokens.span(comma));
    if (found != null) {
      diagnostics.add(found);
    }
    return found != null;
  }

  /** Tells whether the current comma is within a point, as in {@code POLYGON((0,0), (1,0))}. */
  private boolean isInPointOfList() {
    int from = Math.max(0, next - TOKENS_BEFORE_COMMA);
    int to = Math.min(in.size(), next + TOKENS_AFTER_COMMA + 1);
    return holdsList.size() > 1 && tokens.hasBracketedPoints(in.subList(from, to));
  }

  /** Tells whether a definition's name was just read. The parser has the better message there. */
  private boolean expectsEquals() {
    int keyword = out.get(0).getType();
    return out.size() == 2
        && (keyword == RanokLexer.CONSTANT
            || keyword == RanokLexer.FUNCTION
            || keyword == RanokLexer.CURVE);
  }

  private boolean beginsOperand(Token token) {
    return switch (token.getType()) {
      case RanokLexer.NUMBER, RanokLexer.NAME -> last().getType() != RanokLexer.UNKNOWN;
      case RanokLexer.OPEN ->
          last().getType() == RanokLexer.NUMBER || last().getType() == RanokLexer.CLOSE;
      default -> false;
    };
  }

  private void missingOperator(Token token) {
    String first = tokens.quoted(last());
    String second = tokens.quoted(token);
    Span place = tokens.span(token);
    Span afterLast = tokens.span(last()).after();
    boolean beginsDefinition = next < in.size() && in.get(next).getType() == RanokLexer.EQUALS;
    boolean inArgumentList = out.get(0).getType() == RanokLexer.ARGUMENT;
    if (holdsList.isEmpty() && (beginsDefinition || inArgumentList)) {
      diagnostics.add(
          Diagnostic.error(
                  place,
                  Message.of("syntax.comma.missing", first, second),
                  Message.of("syntax.comma.missing-hint"))
              .fixedBy(afterLast, ","));
      keep(Tokens.retyped(token, RanokLexer.COMMA));
      return;
    }
    String left = last().getType() == RanokLexer.CLOSE ? "(...)" : tokens.text(last());
    String right = token.getType() == RanokLexer.OPEN ? "(...)" : tokens.text(token);
    if (last().getType() == RanokLexer.NUMBER && token.getType() == RanokLexer.NUMBER) {
      errors.report(
          token,
          Message.of("syntax.number.adjacent", first, second),
          Message.of("syntax.number.adjacent-hint"));
    } else if (last().getType() == RanokLexer.NUMBER && right.matches("[еЕ]\\d*")) {
      errors.report(
          token,
          Message.of("syntax.number.cyrillic-e", right.charAt(0)),
          Message.of("syntax.number.cyrillic-e-hint"),
          "e" + right.substring(1));
    } else {
      Message missing = Message.of("syntax.times.missing", first, second);
      if (Tokens.isWord(last())) {
        // This may also be a call without its brackets, so no fix is offered.
        errors.report(token, missing, Message.of("syntax.times.or-call-hint", left, right));
      } else {
        Message hint = Message.of("syntax.times.missing-hint", left, right);
        diagnostics.add(Diagnostic.error(place, missing, hint).fixedBy(afterLast, "*"));
      }
    }
    keep(Tokens.retyped(token, RanokLexer.TIMES));
  }

  private Token last() {
    return out.get(out.size() - 1);
  }
}
