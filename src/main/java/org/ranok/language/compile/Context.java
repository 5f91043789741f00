package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Span;

/**
 * Where a formula stands.
 *
 * @param order it sees the definitions numbered below this
 * @param fileStart the number of the first definition of its file
 * @param alpha the R-system in force there
 * @param call the place of the call that is being expanded, if any
 * @param builtIn whether the formula is a built-in's own text, which sees no names of the script
 */
record Context(
    int order,
    int fileStart,
    double alpha,
    @Nullable Local locals,
    @Nullable Span call,
    boolean builtIn) {
  /** A parameter or a counter, and those that enclose it. */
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

  /** The place to show the user: for a built-in's own text, its call. */
  Span shown(Span place) {
    return builtIn && call != null ? call : place;
  }
}
