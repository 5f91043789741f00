package org.ranok.compile;

import java.util.List;
import org.ranok.syntax.DecimalComma;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Span;

/** An error at a place. The formula around it becomes unknown, and compiling goes on. */
final class CompileError extends RuntimeException {
  final transient Span place;
  final String problem;
  final String hint;

  CompileError(Span place, String problem, String hint) {
    super(problem, null, false, false);
    this.place = place;
    this.problem = problem;
    this.hint = hint;
  }

  /** For a list with a wrong number of values, of which a decimal comma is the likeliest cause. */
  static CompileError wrongCount(
      Span place, List<Expr> given, boolean tooMany, String problem, String hint) {
    Diagnostic comma = tooMany ? DecimalComma.among(given) : null;
    boolean unspacedList = given.size() > 2 && !place.text().contains(", ");
    if (comma == null) {
      return new CompileError(place, problem, hint);
    }
    return unspacedList
        ? new CompileError(
            place, problem, hint + " A decimal comma would add a value: write 0.5, not 0,5.")
        : new CompileError(comma.span(), comma.message(), comma.hint());
  }

  Diagnostic in(Context context) {
    Span call = context.call();
    String where =
        call == null || context.builtIn() ? "" : " (in the call at " + call.place() + ")";
    return Diagnostic.error(context.shown(place), problem + where, hint);
  }
}
