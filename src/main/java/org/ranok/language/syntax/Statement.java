package org.ranok.language.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One step of a script. A list of definitions or of arguments gives one for each. */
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

  /** One that gives a name its meaning. */
  sealed interface Named extends Statement {
    Expr.Name name();
  }

  /** RECTANGLE, RECTBMP or RSYSTEM with its numbers. */
  record Setting(Span span, Keyword keyword, List<Expr> arguments) implements Statement {}

  /** An argument, with none, one or two numbers for its range. */
  record Coordinate(Span span, Expr.Name name, List<Expr> range) implements Named {}

  /**
   * A CONSTANT, FUNCTION or CURVE. The span leaves out the keyword.
   *
   * @param keyword its place, if this is the only definition that it begins
   */
  record Definition(
      Span span,
      @Nullable Span keyword,
      Keyword kind,
      Expr.Name name,
      List<Expr.Name> parameters,
      Expr body)
      implements Named {}

  /** INCLUDE. */
  record Include(Span span, Expr.Quoted file) implements Statement {}

  /** RETURN. */
  record Result(Span span, Expr body) implements Statement {}

  /** What could not be parsed. Knowing the names it meant to define spares further errors. */
  record Broken(Span span, @Nullable Keyword keyword, List<String> names) implements Statement {
    /** Whether it may have been meant as the RETURN, or have swallowed it. */
    public boolean mayReturn() {
      return keyword == null || span.text().toUpperCase(Locale.ROOT).contains("RETURN");
    }
  }
}
