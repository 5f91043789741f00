package org.ranok.language.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A statement in the abstract syntax tree. {@code CONSTANT a = 1, b = 2} gives two of them. */
public sealed interface Statement {
  Span span();

  /** The words that begin statements. */
  enum Keyword {
    RECTANGLE,
    RECTBMP,
    RSYSTEM,
    ARGUMENT,
    CONSTANT,
    FUNCTION,
    CURVE,
    INCLUDE,
    RETURN
  }

  /** A statement that defines a name. */
  sealed interface Named extends Statement {
    Expr.Name name();
  }

  /** RECTANGLE, RECTBMP or RSYSTEM with its numbers. */
  record Setting(Span span, Keyword keyword, List<Expr> arguments) implements Statement {}

  /** One name after ARGUMENT, with none, one or two numbers for its range. */
  record Coordinate(Span span, Expr.Name name, List<Expr> range) implements Named {}

  /**
   * A CONSTANT, FUNCTION or CURVE. The span leaves out the keyword.
   *
   * @param keyword is the place of the keyword, or null if several definitions share it
   */
  record Definition(
      Span span,
      @Nullable Span keyword,
      Keyword kind,
      Expr.Name name,
      List<Expr.Name> parameters,
      Expr body)
      implements Named {}

  /** An INCLUDE statement. */
  record Include(Span span, Expr.Quoted file) implements Statement {}

  /** A RETURN statement, whose body is the model. */
  record Result(Span span, Expr body) implements Statement {}

  /** A statement that failed to parse. Its names count as defined, which avoids further errors. */
  record Broken(Span span, @Nullable Keyword keyword, List<String> names) implements Statement {
    /** Tells whether it may have been meant as the RETURN, or may contain it. */
    public boolean mayReturn() {
      return keyword == null || span.text().toUpperCase(Locale.ROOT).contains("RETURN");
    }
  }
}
