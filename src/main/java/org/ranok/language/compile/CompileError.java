package org.ranok.language.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.DecimalComma;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.Message;

/** An error at a place in a script. The expression becomes unknown, and compiling goes on. */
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

  /** Returns the error for a list with too many values, which a decimal comma may explain. */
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

  /** Returns the error for a list that should have had the wanted number of values. */
  static CompileError wrongCount(
      Span place, List<Expr> given, int wanted, Message problem, Message hint) {
    return given.size() > wanted
        ? tooMany(place, given, problem, hint)
        : new CompileError(place, problem, hint);
  }

  CompileError fixedBy(Span replaced, String replacement) {
    return new CompileError(diagnostic.fixedBy(replaced, replacement));
  }

  /** Returns the diagnostic. Within a call, it also names the place of that call. */
  Diagnostic diagnosticIn(Context context) {
    Span call = context.call();
    if (call == null) {
      return diagnostic;
    }
    if (context.builtIn()) {
      // The user cannot see or edit a built-in's text, so the error moves to the call.
      return Diagnostic.error(call, diagnostic.message(), diagnostic.hint());
    }
    Message problem = Message.of("compile.call.place", diagnostic.message(), call.place());
    return new Diagnostic(
        diagnostic.severity(), diagnostic.span(), problem, diagnostic.hint(), diagnostic.fix());
  }
}
