package org.ranok.language.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.DecimalComma;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;

/** An error at a place. The formula around it becomes unknown, and compiling goes on. */
public final class CompileError extends RuntimeException {
  private final transient Diagnostic diagnostic;

  CompileError(Diagnostic diagnostic) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
  }

  public CompileError(Span place, Message problem) {
    this(Diagnostic.error(place, problem));
  }

  public CompileError(Span place, Message problem, @Nullable Message hint) {
    this(Diagnostic.error(place, problem, hint));
  }

  /** For a list with too many values, of which a decimal comma is the likeliest cause. */
  public static CompileError tooMany(Span place, List<Expr> given, Message problem, Message hint) {
    Diagnostic comma = DecimalComma.among(given);
    boolean unspacedList = given.size() > 2 && !place.text().contains(", ");
    if (comma == null) {
      return new CompileError(place, problem, hint);
    }
    return unspacedList
        ? new CompileError(place, problem, Message.of("compile.list.decimal-comma-hint", hint))
        : new CompileError(comma);
  }

  /** For a list that should have had so many values. */
  static CompileError wrongCount(
      Span place, List<Expr> given, int wanted, Message problem, Message hint) {
    return given.size() > wanted
        ? tooMany(place, given, problem, hint)
        : new CompileError(place, problem, hint);
  }

  CompileError fixedBy(Span replaced, String replacement) {
    return new CompileError(diagnostic.fixedBy(replaced, replacement));
  }

  Diagnostic in(Context context) {
    Span call = context.call();
    if (call == null) {
      return diagnostic;
    }
    Message problem =
        context.builtIn()
            ? diagnostic.message()
            : Message.of("compile.call.place", diagnostic.message(), call.place());
    return new Diagnostic(
        diagnostic.severity(),
        context.shown(diagnostic.span()),
        problem,
        diagnostic.hint(),
        context.builtIn() ? null : diagnostic.fix());
  }
}
