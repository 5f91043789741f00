package org.ranok.compile;

import java.util.List;
import org.ranok.syntax.DecimalComma;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Span;

/** An error at a place. The formula around it becomes unknown, and compiling goes on. */
final class Fault extends RuntimeException {
  final transient Span place;
  final String problem;
  final String mend;

  Fault(Span place, String problem, String mend) {
    super(problem, null, false, false);
    this.place = place;
    this.problem = problem;
    this.mend = mend;
  }

  /** For a list with a wrong number of values, of which a decimal comma is the likeliest cause. */
  static Fault wrongCount(
      Span place, List<Expr> given, boolean tooMany, String problem, String mend) {
    Diagnostic comma = tooMany ? DecimalComma.among(given) : null;
    boolean unspacedList = given.size() > 2 && !place.text().contains(", ");
    if (comma == null) {
      return new Fault(place, problem, mend);
    }
    return unspacedList
        ? new Fault(
            place, problem, mend + " A decimal comma would add a value: write 0.5, not 0,5.")
        : new Fault(comma.span(), comma.message(), comma.mend());
  }

  Diagnostic in(Context context) {
    Span call = context.call();
    String where =
        call == null || context.builtIn() ? "" : " (in the call at " + call.place() + ")";
    return Diagnostic.error(context.shown(place), problem + where, mend);
  }
}
