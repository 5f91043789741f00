package org.ranok.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.syntax.Span;

/**
 * Where a formula stands.
 *
 * @param order it sees the definitions numbered below this
 * @param alpha the R-system in force there
 * @param call the place of the call that is being expanded, if any
 * @param builtIn whether the formula is a built-in's own text, which sees no names of the script
 */
record Context(
    int order, double alpha, @Nullable Local locals, @Nullable Span call, boolean builtIn) {
  /** A parameter or a counter, and those that enclose it. */
  record Local(String name, Value value, @Nullable Local outer) {}

  Context(int order, double alpha) {
    this(order, alpha, null, null, false);
  }

  Context with(String name, Value value) {
    return new Context(order, alpha, new Local(name, value, locals), call, builtIn);
  }

  Context calledAt(Span place) {
    return new Context(order, alpha, locals, place, builtIn);
  }

  @Nullable Value local(String name) {
    for (Local local = locals; local != null; local = local.outer) {
      if (local.name.equals(name)) {
        return local.value;
      }
    }
    return null;
  }

  List<String> localNames() {
    List<String> names = new ArrayList<>();
    for (Local local = locals; local != null; local = local.outer) {
      names.add(local.name);
    }
    return names;
  }

  /** The place to show the user: for a built-in's own text, its call. */
  Span shown(Span place) {
    return builtIn && call != null ? call : place;
  }
}
