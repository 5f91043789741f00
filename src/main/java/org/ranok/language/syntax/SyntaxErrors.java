package org.ranok.language.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;

/** Says in the user's terms why a statement cannot be parsed. */
record SyntaxErrors(Tokens tokens, Diagnostics diagnostics) {
  static final int MAX_BRACKET_DEPTH = 1000;

  private static final List<String> KEYWORDS =
      Arrays.stream(Statement.Keyword.values()).map(Enum::name).toList();

  /** These signs from print and from other languages each have one sure replacement. */
  private static final Map<Character, String> REPLACEMENTS =
      Map.of(
          '[', "(", ']', ")", '{', "(", '}', ")", '~', "-", '÷', "/", '°', "*PI/180", '∩', "&", '∪',
          "|");

  /** Reports unknown signs, unclosed comments and unpaired brackets. Returns true if none occur. */
  boolean checkTokens(List<Token> statement) {
    Deque<Token> open = new ArrayDeque<>();
    boolean isValid = true;
    int reportedTo = -2;
    for (Token token : statement) {
      int type = token.getType();
      if (type == RanokLexer.UNKNOWN || type == RanokLexer.UNCLOSED_COMMENT) {
        if (token.getStartIndex() > reportedTo + 1) {
          invalidToken(token);
        }
        reportedTo = token.getStopIndex();
        isValid = false;
      } else if (type == RanokLexer.OPEN && open.size() == MAX_BRACKET_DEPTH) {
        report(
            token,
            Message.of("syntax.bracket.too-deep"),
            Message.of("syntax.bracket.too-deep-hint"));
        return false;
      } else if (type == RanokLexer.OPEN) {
        open.push(token);
      } else if (type == RanokLexer.CLOSE && open.poll() == null) {
        report(
            token,
            Message.of("syntax.bracket.unopened"),
            Message.of("syntax.bracket.unopened-hint"),
            "");
        isValid = false;
      }
    }
    if (isValid && !open.isEmpty()) {
      report(
          open.peek(),
          Message.of("syntax.bracket.unclosed"),
          Message.of("syntax.bracket.unclosed-hint"));
    }
    return isValid && open.isEmpty();
  }

  /** Reports a statement that has no keyword and is not a definition. */
  void noKeyword(List<Token> statement) {
    Token first = statement.get(0);
    Optional<String> meant =
        first.getType() == RanokLexer.NAME
            ? Spelling.nearest(tokens.text(first), KEYWORDS)
            : Optional.empty();
    if (first.getType() == RanokLexer.UNKNOWN || first.getType() == RanokLexer.UNCLOSED_COMMENT) {
      invalidToken(first);
    } else if (meant.isPresent()) {
      Message problem =
          Spelling.lookalike(tokens.text(first), meant.get())
              .map(why -> Message.of("syntax.keyword.lookalike", tokens.quoted(first), why))
              .orElse(Message.of("syntax.keyword.unknown", tokens.quoted(first)));
      report(first, problem, Message.of("syntax.keyword.unknown-hint", meant.get()), meant.get());
    } else {
      report(
          first,
          Message.of("syntax.statement.no-keyword", tokens.quoted(first)),
          tokens.text(first).equals("ranok")
              ? Message.of("syntax.statement.shell-command-hint")
              : Message.of("syntax.statement.no-keyword-hint"));
    }
  }

  /** Reports that the parser stopped at the token of this index, which may be past the last. */
  void unexpected(List<Token> statement, int index, boolean equalsExpected) {
    if (index >= statement.size()) {
      Token last = statement.get(statement.size() - 1);
      report(
          last,
          Message.of("syntax.statement.incomplete", tokens.quoted(last)),
          formHint(statement, Message.of("syntax.statement.incomplete-hint", tokens.quoted(last))));
      return;
    }
    Token token = statement.get(index);
    String here = tokens.quoted(token);
    if (equalsExpected) {
      report(
          token,
          Message.of("syntax.equals.expected", here),
          formHint(statement, Message.of("syntax.form.definition")));
    } else if (token.getType() == RanokLexer.EQUALS) {
      report(
          token,
          Message.of("syntax.equals.in-formula"),
          Message.of("syntax.equals.in-formula-hint"),
          "<=");
    } else if (token.getType() == RanokLexer.COMMA && tokens.hasBracketedPoints(statement)) {
      report(
          token,
          Message.of("syntax.bracket.around-point"),
          Message.of("syntax.bracket.around-point-hint"));
    } else if (token.getType() == RanokLexer.OR) {
      report(
          token,
          Message.of("syntax.operand.missing-at-union"),
          Message.of("syntax.operand.missing-at-union-hint"));
    } else if (token.getType() == RanokLexer.SEMICOLON) {
      report(
          token,
          Message.of("syntax.semicolon.in-brackets"),
          Message.of("syntax.semicolon.in-brackets-hint"),
          ",");
    } else if (index > 0 && Tokens.expectsOperandAfter(statement.get(index - 1), true)) {
      report(
          token,
          Message.of("syntax.operand.missing", tokens.quoted(statement.get(index - 1)), here),
          formHint(statement, Message.of("syntax.operand.missing-hint")));
    } else {
      report(
          token,
          Message.of("syntax.token.unexpected", here),
          formHint(statement, Message.of("syntax.token.unexpected-hint")));
    }
  }

  /** Returns a hint that shows the statement's form where that helps, and else the given hint. */
  private static Message formHint(List<Token> statement, Message otherwise) {
    boolean barelyBegun = statement.size() <= 2;
    return switch (statement.get(0).getType()) {
      case RanokLexer.RECTANGLE -> Message.of("syntax.form.rectangle");
      case RanokLexer.RECTBMP -> Message.of("syntax.form.rectbmp");
      case RanokLexer.RSYSTEM -> Message.of("syntax.form.rsystem");
      case RanokLexer.ARGUMENT -> Message.of("syntax.form.argument");
      case RanokLexer.INCLUDE -> Message.of("syntax.form.include");
      case RanokLexer.CONSTANT, RanokLexer.FUNCTION, RanokLexer.CURVE ->
          barelyBegun ? Message.of("syntax.form.definition") : otherwise;
      default -> otherwise;
    };
  }

  private void invalidToken(Token token) {
    Span span = tokens.span(token);
    if (token.getType() == RanokLexer.UNCLOSED_COMMENT) {
      diagnostics.add(
          Diagnostic.error(
                  new Span(span.source(), span.start(), span.start() + 2),
                  Message.of("syntax.comment.unclosed"),
                  Message.of("syntax.comment.unclosed-hint"))
              .fixedBy(span.after(), "*/"));
      return;
    }
    int character = span.source().text().codePointAt(span.start());
    Message hint =
        switch (character) {
          case '[', ']', '{', '}' -> Message.of("syntax.sign.bracket-hint");
          case '!', '~' -> Message.of("syntax.sign.negation-hint");
          case '%' -> Message.of("syntax.sign.remainder-hint");
          case ':', '÷' -> Message.of("syntax.sign.division-hint");
          case '√' -> Message.of("syntax.sign.root-hint");
          case '°' -> Message.of("syntax.sign.degree-hint");
          case '∩' -> Message.of("syntax.sign.intersection-hint");
          case '∪' -> Message.of("syntax.sign.union-hint");
          case '\\' -> Message.of("syntax.sign.difference-hint");
          case '\'', '′' -> Message.of("syntax.sign.prime-hint");
          case '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' ->
              Message.of("syntax.sign.subscript-hint");
          case '"', '“', '”', '«', '»' -> Message.of("syntax.sign.quote-hint");
          default -> Message.of("syntax.sign.unknown-hint");
        };
    String printed = Character.isISOControl(character) ? "?" : Character.toString(character);
    String named =
        character > ' ' && character < 127
            ? printed
            : String.format(Locale.ROOT, "%s (U+%04X)", printed, character);
    Diagnostic error = Diagnostic.error(span, Message.of("syntax.sign.unknown", named), hint);
    String replacement = REPLACEMENTS.get((char) character);
    diagnostics.add(
        replacement == null || !Character.isBmpCodePoint(character)
            ? error
            : error.fixedBy(replacement));
  }

  void report(Token token, Message problem, Message hint) {
    diagnostics.error(tokens.span(token), problem, hint);
  }

  void report(Token token, Message problem, Message hint, String replacement) {
    diagnostics.add(Diagnostic.error(tokens.span(token), problem, hint).fixedBy(replacement));
  }
}
