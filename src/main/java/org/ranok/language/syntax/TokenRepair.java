package org.ranok.language.syntax;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.support.text.Message;

/**
 * Finds, in one statement's tokens, what is written as on paper or in other languages. Each slip is
 * reported and then repaired, so that the rest of the statement is still checked.
 */
final class TokenRepair {
  static final Pattern POINTS_IN_BRACKETS = Pattern.compile("\\)\\s*,\\s*\\(");

  /** How far around a comma its point's neighbours in a list are looked for. */
  private static final int TOKENS_BEFORE_COMMA = 6;

  private static final int TOKENS_AFTER_COMMA = 4;

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final List<Token> in;
  private final List<Token> out = new ArrayList<>();

  /** For each open bracket, whether it holds a list, in which commas are in order. */
  private final Deque<Boolean> lists = new ArrayDeque<>();

  private boolean operandDue = true;
  private int next;

  private TokenRepair(Tokens tokens, Diagnostics diagnostics, List<Token> in) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.in = in;
  }

  /** The statement's first token is its keyword. */
  static List<Token> repaired(Tokens tokens, Diagnostics diagnostics, List<Token> in) {
    TokenRepair repair = new TokenRepair(tokens, diagnostics, in);
    repair.out.add(in.get(repair.next++));
    while (repair.next < in.size()) {
      repair.take(in.get(repair.next++));
    }
    return repair.out;
  }

  /** AND or OR where an operator is due. */
  static boolean isOperatorWord(Tokens tokens, Token token, boolean operandDue) {
    return !operandDue
        && token.getType() == RanokLexer.NAME
        && (tokens.text(token).equalsIgnoreCase("and")
            || tokens.text(token).equalsIgnoreCase("or"));
  }

  private void take(Token token) {
    int type = token.getType();
    if (repeatsAcrossLines(token)) {
      if (type == RanokLexer.MINUS) {
        diagnostics.error(
            tokens.span(token),
            Message.of("syntax.operator.repeated-minus"),
            Message.of("syntax.operator.repeated-minus-hint"));
      }
    } else if (type == RanokLexer.FOREIGN_OPERATOR || isOperatorWord(tokens, token, operandDue)) {
      foreignOperator(token);
    } else if (type == RanokLexer.SUPERSCRIPT) {
      String digits =
          Normalizer.normalize(tokens.text(token), Normalizer.Form.NFKC).replace('−', '-');
      String base = operandDue ? "x" : tokens.text(last());
      report(
          token,
          Message.of("syntax.operator.superscript"),
          Message.of("syntax.operator.superscript-hint", base, digits),
          "^" + digits);
    } else if (isSystemIndex(token)) {
      report(
          token, Message.of("syntax.operator.index"), Message.of("syntax.operator.index-hint"), "");
    } else if (isNotWord(token)) {
      report(
          token,
          Message.of("syntax.operator.not-word", tokens.quoted(token)),
          Message.of("syntax.sign.negation-hint"),
          "-");
    } else if (type == RanokLexer.COMMA && isDecimalComma(token)) {
      next++;
    } else {
      if (!operandDue && beginsOperand(token) && !isEqualsDue()) {
        missingOperator(token);
      }
      keep(token);
    }
  }

  private void keep(Token token) {
    if (token.getType() == RanokLexer.OPEN) {
      boolean afterSettingKeyword = out.size() == 1 && last().getType() != RanokLexer.RETURN;
      lists.push(afterSettingKeyword || !operandDue);
    } else if (token.getType() == RanokLexer.CLOSE) {
      lists.poll();
    }
    operandDue = Tokens.leavesOperandDue(token, operandDue);
    out.add(token);
  }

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
    String written = tokens.text(token).toLowerCase(Locale.ROOT);
    boolean and = written.equals("&&") || written.equals("and");
    boolean power = written.equals("**");
    String replacement = power ? "^" : and ? "&" : "|";
    report(
        token,
        Message.of("syntax.operator.foreign", tokens.quoted(token), replacement),
        power
            ? Message.of("syntax.sign.power-hint")
            : and
                ? Message.of("syntax.sign.intersection-hint")
                : Message.of("syntax.sign.union-hint"),
        replacement);
    keep(Tokens.retyped(token, power ? RanokLexer.POWER : and ? RanokLexer.AND : RanokLexer.OR));
  }

  /** The 0 of Rvachev's a ∧0 b. */
  private boolean isSystemIndex(Token token) {
    return token.getType() == RanokLexer.NUMBER
        && (last().getType() == RanokLexer.AND || last().getType() == RanokLexer.OR)
        && last().getStopIndex() + 1 == token.getStartIndex()
        && next < in.size()
        && in.get(next).getStartIndex() > token.getStopIndex() + 1
        && (in.get(next).getType() == RanokLexer.NAME || in.get(next).getType() == RanokLexer.OPEN);
  }

  private boolean isNotWord(Token token) {
    return operandDue
        && next < in.size()
        && in.get(next).getType() == RanokLexer.NAME
        && tokens.text(token).equalsIgnoreCase("not");
  }

  private boolean isDecimalComma(Token comma) {
    Diagnostic found =
        Boolean.TRUE.equals(lists.peek()) || isInPointOfList()
            ? null
            : DecimalComma.at(tokens.span(comma));
    if (found != null) {
      diagnostics.add(found);
    }
    return found != null;
  }

  /** As in POLYGON((0,0), (1,0)…): a bracketed pair next to another one. */
  private boolean isInPointOfList() {
    return lists.size() > 1
        && POINTS_IN_BRACKETS
            .matcher(
                tokens
                    .span(
                        in.get(Math.max(0, next - TOKENS_BEFORE_COMMA)),
                        in.get(Math.min(in.size() - 1, next + TOKENS_AFTER_COMMA)))
                    .text())
            .find();
  }

  /** Right after the name of a definition, where the parser has the better message. */
  private boolean isEqualsDue() {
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
    if (lists.isEmpty() && (beginsDefinition || inArgumentList)) {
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
      diagnostics.error(
          place,
          Message.of("syntax.number.adjacent", first, second),
          Message.of("syntax.number.adjacent-hint"));
    } else if (last().getType() == RanokLexer.NUMBER && right.matches("[еЕ]\\d*")) {
      report(
          token,
          Message.of("syntax.number.cyrillic-e", right.charAt(0)),
          Message.of("syntax.number.cyrillic-e-hint"),
          "e" + right.substring(1));
    } else {
      Message missing = Message.of("syntax.times.missing", first, second);
      // After a name it may be a call without its brackets, so no one edit is sure.
      diagnostics.add(
          Tokens.isWord(last())
              ? Diagnostic.error(
                  place, missing, Message.of("syntax.times.or-call-hint", left, right))
              : Diagnostic.error(
                      place, missing, Message.of("syntax.times.missing-hint", left, right))
                  .fixedBy(afterLast, "*"));
    }
    keep(Tokens.retyped(token, RanokLexer.TIMES));
  }

  private void report(Token token, Message problem, Message hint, String replacement) {
    diagnostics.add(Diagnostic.error(tokens.span(token), problem, hint).fixedBy(replacement));
  }

  private Token last() {
    return out.get(out.size() - 1);
  }
}
