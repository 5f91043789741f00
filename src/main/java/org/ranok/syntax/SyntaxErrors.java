package org.ranok.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.ranok.syntax.generated.RanokLexer;
import org.ranok.text.Spelling;

/** Says in the user's terms why a statement cannot be parsed. */
record SyntaxErrors(Tokens tokens, Diagnostics diagnostics) {
  static final int MAX_BRACKET_DEPTH = 1000;

  private static final List<String> KEYWORDS =
      Arrays.stream(Statement.Keyword.values()).map(Enum::name).toList();

  /** Reports strange signs and brackets that do not pair; returns whether there are none. */
  boolean checkSigns(List<Token> statement) {
    Deque<Token> open = new ArrayDeque<>();
    boolean sound = true;
    int reportedTo = -2;
    for (Token token : statement) {
      int type = token.getType();
      if (type == RanokLexer.UNKNOWN || type == RanokLexer.UNCLOSED_COMMENT) {
        if (token.getStartIndex() > reportedTo + 1) {
          strangeSign(token);
        }
        reportedTo = token.getStopIndex();
        sound = false;
      } else if (type == RanokLexer.OPEN && open.size() == MAX_BRACKET_DEPTH) {
        report(
            token,
            "brackets are nested too deeply: the limit is 1,000",
            "Name inner parts with FUNCTION.");
        return false;
      } else if (type == RanokLexer.OPEN) {
        open.push(token);
      } else if (type == RanokLexer.CLOSE && open.poll() == null) {
        report(token, "this bracket closes nothing", "Remove it, or add the ( that it belongs to.");
        sound = false;
      }
    }
    if (sound && !open.isEmpty()) {
      report(open.peek(), "this bracket is opened but never closed", "Add the missing ).");
    }
    return sound && open.isEmpty();
  }

  /** For a statement that is not a definition and has no keyword. */
  void noKeyword(List<Token> statement) {
    Token first = statement.get(0);
    Optional<String> meant =
        first.getType() == RanokLexer.NAME
            ? Spelling.nearest(tokens.text(first), KEYWORDS)
            : Optional.empty();
    if (first.getType() == RanokLexer.UNKNOWN || first.getType() == RanokLexer.UNCLOSED_COMMENT) {
      strangeSign(first);
    } else if (meant.isPresent()) {
      report(
          first,
          tokens.quoted(first)
              + " is not a keyword"
              + Spelling.lookalikeNote(tokens.text(first), meant.get()),
          "Did you mean " + meant.get() + "?");
    } else {
      report(
          first,
          "a statement begins with a keyword, not with " + tokens.quoted(first),
          "Write RETURN before the model, FUNCTION name = before a part of it, or // before a comment. If the formula above goes on here, an operator is missing.");
    }
  }

  /** The parser stopped at the token of this index, which may be past the last. */
  void unexpected(List<Token> statement, int index, boolean equalsExpected) {
    if (index >= statement.size()) {
      Token last = statement.get(statement.size() - 1);
      report(
          last,
          "the statement ends too early, after " + tokens.quoted(last),
          form(statement, "Finish the formula, or remove " + tokens.quoted(last) + "."));
      return;
    }
    Token token = statement.get(index);
    String here = tokens.quoted(token);
    if (equalsExpected) {
      report(
          token,
          "= is expected here, not " + here,
          form(statement, "A definition is written name = formula."));
    } else if (token.getType() == RanokLexer.EQUALS) {
      report(
          token,
          "= cannot stand inside a formula",
          "A shape is where the formula is positive: write a >= b, a <= b or a - b.");
    } else if (token.getType() == RanokLexer.COMMA
        && TokenRepair.POINTS_IN_BRACKETS
            .matcher(tokens.span(statement.get(0), statement.get(statement.size() - 1)).text())
            .find()) {
      report(
          token,
          "a point has no brackets of its own",
          "List the coordinates one after another: POLYGON(0, 0, 1, 0, 0, 1).");
    } else if (token.getType() == RanokLexer.OR) {
      report(
          token,
          "| is the union, and needs a formula on both sides",
          "Write ABS(a) for the absolute value.");
    } else if (token.getType() == RanokLexer.SEMICOLON) {
      report(token, "a semicolon cannot stand inside brackets", "Separate values with commas.");
    } else if (index > 0 && Tokens.leavesOperandDue(statement.get(index - 1), true)) {
      report(
          token,
          "something is missing between "
              + tokens.quoted(statement.get(index - 1))
              + " and "
              + here,
          form(statement, "Put a number, a name or a formula in brackets there."));
    } else {
      report(
          token,
          here + " cannot stand here",
          form(statement, "Check the operators and commas around it."));
    }
  }

  /** How a statement that is short or of a fixed form is written; else the given hint. */
  private static String form(List<Token> statement, String otherwise) {
    boolean barelyBegun = statement.size() <= 2;
    return switch (statement.get(0).getType()) {
      case RanokLexer.RECTANGLE -> "It is written RECTANGLE(x0, y0, x1, y1).";
      case RanokLexer.RECTBMP -> "It is written RECTBMP(width, height).";
      case RanokLexer.RSYSTEM -> "It is written RSYSTEM(alpha).";
      case RanokLexer.ARGUMENT ->
          "It is written ARGUMENT x, y or, with ranges, ARGUMENT x(-2, 2), y(0, 1).";
      case RanokLexer.INCLUDE -> "It is written INCLUDE \"parts.ranok\".";
      case RanokLexer.CONSTANT, RanokLexer.FUNCTION, RanokLexer.CURVE ->
          barelyBegun ? "A definition is written name = formula." : otherwise;
      default -> otherwise;
    };
  }

  private void strangeSign(Token token) {
    Span span = tokens.span(token);
    if (token.getType() == RanokLexer.UNCLOSED_COMMENT) {
      diagnostics.error(
          new Span(span.source(), span.start(), span.start() + 2),
          "this comment is opened but never closed",
          "End it with */.");
      return;
    }
    int sign = span.source().text().codePointAt(span.start());
    String hint =
        switch (sign) {
          case '[', ']', '{', '}' -> "Only round brackets are used.";
          case '!', '~' -> "Write -a for all that is outside a.";
          case '%' -> "Write MOD(a, b) for the remainder.";
          case ':', '÷' -> "Write a/b to divide, and name = formula to define.";
          case '√' -> "Write SQRT(a).";
          case '°' -> "Angles are radians: write 30*PI/180.";
          case '∩' -> "Write a & b for the intersection.";
          case '∪' -> "Write a | b for the union.";
          case '\\' -> "Write DIFF(a, b) to take b out of a.";
          case '\'', '′' ->
              "A name has only letters, digits and _. For a derivative, write DERIV(w, x).";
          case '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' ->
              "Write an index with plain digits, as in w1.";
          case '"', '“', '”', '«', '»' ->
              "A file's name stands between two double quotes, on one line.";
          default -> "Remove it, or put // before a comment.";
        };
    String shown = sign > ' ' && sign < 127 ? "" : String.format(Locale.ROOT, " (U+%04X)", sign);
    String printed = Character.isISOControl(sign) ? "?" : Character.toString(sign);
    diagnostics.error(span, "the sign " + printed + shown + " has no meaning here", hint);
  }

  private void report(Token token, String message, String hint) {
    diagnostics.error(tokens.span(token), message, hint);
  }
}
