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

  /** Characters of print and of other languages that have one plain counterpart. */
  private static final Map<Character, String> REPLACEMENTS =
      Map.of(
          '[', "(", ']', ")", '{', "(", '}', ")", '~', "-", '÷', "/", '°', "*PI/180", '∩', "&", '∪',
          "|");

  /**
   * Reports unknown characters, unclosed comments and brackets that do not pair; returns whether
   * there are none.
   */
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
            Message.of("syntax.syntax-errors.brackets-nested-too-deeply"),
            Message.of("syntax.syntax-errors.name-inner-parts-function"));
        return false;
      } else if (type == RanokLexer.OPEN) {
        open.push(token);
      } else if (type == RanokLexer.CLOSE && open.poll() == null) {
        diagnostics.add(
            Diagnostic.error(
                    tokens.span(token),
                    Message.of("syntax.syntax-errors.bracket-closes-nothing"),
                    Message.of("syntax.syntax-errors.remove-add-belongs"))
                .fixedBy(""));
        isValid = false;
      }
    }
    if (isValid && !open.isEmpty()) {
      report(
          open.peek(),
          Message.of("syntax.syntax-errors.bracket-opened-but-never"),
          Message.of("syntax.syntax-errors.add-missing"));
    }
    return isValid && open.isEmpty();
  }

  /** For a statement that is not a definition and has no keyword. */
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
              .map(
                  why ->
                      Message.of(
                          "syntax.syntax-errors.lookalike-keyword", tokens.quoted(first), why))
              .orElse(Message.of("syntax.syntax-errors.not-keyword", tokens.quoted(first)));
      diagnostics.add(
          Diagnostic.error(
                  tokens.span(first),
                  problem,
                  Message.of("syntax.syntax-errors.did-mean", meant.get()))
              .fixedBy(meant.get()));
    } else {
      report(
          first,
          Message.of("syntax.syntax-errors.statement-begins-keyword-not", tokens.quoted(first)),
          tokens.text(first).equals("ranok")
              ? Message.of("syntax.syntax-errors.command")
              : Message.of("syntax.syntax-errors.return-before-model-function"));
    }
  }

  /** The parser stopped at the token of this index, which may be past the last. */
  void unexpected(List<Token> statement, int index, boolean equalsExpected) {
    if (index >= statement.size()) {
      Token last = statement.get(statement.size() - 1);
      report(
          last,
          Message.of("syntax.syntax-errors.statement-ends-too-early", tokens.quoted(last)),
          form(
              statement,
              Message.of("syntax.syntax-errors.finish-formula-remove", tokens.quoted(last))));
      return;
    }
    Token token = statement.get(index);
    String here = tokens.quoted(token);
    if (equalsExpected) {
      report(
          token,
          Message.of("syntax.syntax-errors.expected-not", here),
          form(statement, Message.of("syntax.syntax-errors.definition-written-name-formula")));
    } else if (token.getType() == RanokLexer.EQUALS) {
      diagnostics.add(
          Diagnostic.error(
                  tokens.span(token),
                  Message.of("syntax.syntax-errors.cannot-stand-inside-formula"),
                  Message.of("syntax.syntax-errors.shape-where-formula-positive"))
              .fixedBy("<="));
    } else if (token.getType() == RanokLexer.COMMA
        && TokenRepair.POINTS_IN_BRACKETS
            .matcher(tokens.span(statement.get(0), statement.get(statement.size() - 1)).text())
            .find()) {
      report(
          token,
          Message.of("syntax.syntax-errors.point-no-brackets-own"),
          Message.of("syntax.syntax-errors.list-coordinates-after-another"));
    } else if (token.getType() == RanokLexer.OR) {
      report(
          token,
          Message.of("syntax.syntax-errors.union-needs-formula-both"),
          Message.of("syntax.syntax-errors.abs-absolute-value"));
    } else if (token.getType() == RanokLexer.SEMICOLON) {
      diagnostics.add(
          Diagnostic.error(
                  tokens.span(token),
                  Message.of("syntax.syntax-errors.semicolon-cannot-stand-inside"),
                  Message.of("syntax.syntax-errors.separate-values-commas"))
              .fixedBy(","));
    } else if (index > 0 && Tokens.leavesOperandDue(statement.get(index - 1), true)) {
      report(
          token,
          Message.of(
              "syntax.syntax-errors.something-missing-between",
              tokens.quoted(statement.get(index - 1)),
              here),
          form(statement, Message.of("syntax.syntax-errors.put-number-name-formula")));
    } else {
      report(
          token,
          Message.of("syntax.syntax-errors.cannot-stand", here),
          form(statement, Message.of("syntax.syntax-errors.check-operators-commas-around")));
    }
  }

  /** How a statement that is short or of a fixed form is written; else the given hint. */
  private static Message form(List<Token> statement, Message otherwise) {
    boolean barelyBegun = statement.size() <= 2;
    return switch (statement.get(0).getType()) {
      case RanokLexer.RECTANGLE -> Message.of("syntax.syntax-errors.written-rectangle-x0-y0");
      case RanokLexer.RECTBMP -> Message.of("syntax.syntax-errors.written-rectbmp-width-height");
      case RanokLexer.RSYSTEM -> Message.of("syntax.syntax-errors.written-rsystem-alpha");
      case RanokLexer.ARGUMENT -> Message.of("syntax.syntax-errors.written-argument-x-y");
      case RanokLexer.INCLUDE -> Message.of("syntax.syntax-errors.written-include-parts-ranok");
      case RanokLexer.CONSTANT, RanokLexer.FUNCTION, RanokLexer.CURVE ->
          barelyBegun
              ? Message.of("syntax.syntax-errors.definition-written-name-formula")
              : otherwise;
      default -> otherwise;
    };
  }

  private void invalidToken(Token token) {
    Span span = tokens.span(token);
    if (token.getType() == RanokLexer.UNCLOSED_COMMENT) {
      diagnostics.add(
          Diagnostic.error(
                  new Span(span.source(), span.start(), span.start() + 2),
                  Message.of("syntax.syntax-errors.comment-opened-but-never"),
                  Message.of("syntax.syntax-errors.end-it-with"))
              .fixedBy(span.after(), "*/"));
      return;
    }
    int character = span.source().text().codePointAt(span.start());
    Message hint =
        switch (character) {
          case '[', ']', '{', '}' -> Message.of("syntax.syntax-errors.only-round-brackets-used");
          case '!', '~' -> Message.of("syntax.syntax-errors.all-outside");
          case '%' -> Message.of("syntax.syntax-errors.mod-b-remainder");
          case ':', '÷' -> Message.of("syntax.syntax-errors.b-divide-name-formula");
          case '√' -> Message.of("syntax.syntax-errors.write-sqrt-a");
          case '°' -> Message.of("syntax.syntax-errors.angles-radians-pi");
          case '∩' -> Message.of("syntax.syntax-errors.b-intersection");
          case '∪' -> Message.of("syntax.syntax-errors.b-union");
          case '\\' -> Message.of("syntax.syntax-errors.diff-b-take-b");
          case '\'', '′' -> Message.of("syntax.syntax-errors.name-only-letters-digits");
          case '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' ->
              Message.of("syntax.syntax-errors.index-plain-digits-w1");
          case '"', '“', '”', '«', '»' ->
              Message.of("syntax.syntax-errors.files-name-stands-between");
          default -> Message.of("syntax.syntax-errors.remove-put-before-comment");
        };
    String printed = Character.isISOControl(character) ? "?" : Character.toString(character);
    String named =
        character > ' ' && character < 127
            ? printed
            : String.format(Locale.ROOT, "%s (U+%04X)", printed, character);
    Diagnostic error =
        Diagnostic.error(span, Message.of("syntax.syntax-errors.sign-no-meaning", named), hint);
    String replacement = REPLACEMENTS.get((char) character);
    diagnostics.add(
        replacement == null || !Character.isBmpCodePoint(character)
            ? error
            : error.fixedBy(replacement));
  }

  private void report(Token token, Message message, Message hint) {
    diagnostics.error(tokens.span(token), message, hint);
  }
}
