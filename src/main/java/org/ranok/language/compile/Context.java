package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;

/**
 * The surroundings of an expression, which decide what its names and its R-operations mean.
 *
 * @param order is the number of its definition, so it sees those with lower numbers
 * @param fileStart is the number of the first definition of its file
 * @param alpha is the parameter of the R-system in force
 * @param call is the place of the call that is being expanded, if any
 * @param builtIn tells whether it is in a built-in's own text, which sees no names of the script
 */
record Context(
    int order,
    int fileStart,
    double alpha,
    @Nullable Local locals,
    @Nullable Span call,
    boolean builtIn) {
  /** A parameter or a loop counter, in a linked list that runs from the innermost outwards. */
  record Local(Expr.Name declaration, Value value, @Nullable Local outer) {}

  static Context ofStatement(int order, int fileStart, double alpha) {
    return new Context(order, fileStart, alpha, null, null, false);
  }

  static Context ofBuiltin() {
    return new Context(0, 0, 0, null, null, true);
  }

  Context with(Expr.Name declaration, Value value) {
    return new Context(
        order, fileStart, alpha, new Local(declaration, value, locals), call, builtIn);
  }

  Context calledAt(Span place) {
    return new Context(order, fileStart, alpha, locals, place, builtIn);
  }

  @Nullable Local local(String name) {
    Local local = locals;
    while (local != null && !local.declaration.text().equals(name)) {
      local = local.outer;
    }
    return local;
  }

  List<String> localNames() {
    List<String> names = new ArrayList<>();
    for (Local local = locals; local != null; local = local.outer) {
      names.add(local.declaration.text());
    }
    return names;
  }

  /** Returns the place to show the user, which is the call if this is a built-in's own text. */
  Span shown(Span place) {
    return builtIn && call != null ? call : place;
  }
}
