package org.ranok.compile;

import org.ranok.graph.Arithmetic;
import org.ranok.graph.Op;
import org.ranok.syntax.Expr;
import org.ranok.text.Numbers;

/** Expands {@code UNION(body FOR i = from TO to)} and its like. */
final class Loops {
  private static final double MAX_BOUND = 1e15;

  private Loops() {}

  static Value expand(Expander expander, Expr.Loop loop, Scope.Callee callee, Context context) {
    Builtin builtin = callee.builtin();
    Builtin.Fold fold = builtin == null ? null : builtin.fold();
    if (fold == null && (builtin != null || callee.function() != null)) {
      throw new CompileError(
          loop.name().span(),
          "FOR cannot be used with " + loop.name().text(),
          "It belongs inside UNION, INTERSECT, SUM, MIN or MAX.");
    }
    double from = bound(expander, loop.from(), context);
    double to = bound(expander, loop.to(), context);
    String counter = loop.counter().text();
    Compilation compilation = expander.compilation;
    if (fold == null || Double.isNaN(from + to) || to < from) {
      expander.value(loop.body(), context.with(counter, Value.UNKNOWN));
      return fold != null && to < from
          ? ofNothing(compilation, loop, fold.op(context.alpha()), from, to)
          : Value.UNKNOWN;
    }
    compilation.at(context.shown(loop.span()));
    compilation.reserveIterations(
        to - from + 1,
        (to - from + 1)
            * certainIterations(expander, loop.body(), context.with(counter, Value.UNKNOWN)));
    Op op = fold.op(context.alpha());
    int result = Op.NONE;
    for (long i = (long) from; i <= (long) to; i++) {
      int term =
          expander.node(
              loop.body(),
              context.with(counter, new Value.Real(compilation.graph.constant((double) i))));
      if (term == Op.NONE) {
        return Value.UNKNOWN;
      }
      compilation.at(context.shown(loop.span()));
      result = result == Op.NONE ? term : compilation.graph.apply(op, result, term);
    }
    return new Value.Real(result);
  }

  /** The turns of the loops in a formula whose bounds are known without the enclosing counters. */
  private static double certainIterations(Expander expander, Expr formula, Context context) {
    if (formula instanceof Expr.Loop loop) {
      double count =
          bound(expander, loop.to(), context) - bound(expander, loop.from(), context) + 1;
      return count > 0
          ? count
              * (1
                  + certainIterations(
                      expander, loop.body(), context.with(loop.counter().text(), Value.UNKNOWN)))
          : 0;
    }
    return formula.children().stream()
        .mapToDouble(child -> certainIterations(expander, child, context))
        .sum();
  }

  private static Value ofNothing(
      Compilation compilation, Expr.Loop loop, Op op, double from, double to) {
    if (op.equals(Arithmetic.ADD)) {
      return new Value.Real(compilation.graph.zero());
    }
    throw new CompileError(
        loop.span(),
        "the loop from " + Numbers.exact(from) + " to " + Numbers.exact(to) + " has no turns",
        "The bound after TO must be at least the first. Only a SUM may be empty.");
  }

  private static double bound(Expander expander, Expr bound, Context context) {
    double value = expander.number(bound, context, "a loop's bound", "");
    double whole = Math.rint(value);
    // 0.3/0.1 is a whole number to anyone but a computer.
    if (Math.abs(value - whole) > 1e-9) {
      throw new CompileError(
          bound.span(),
          "a loop's bound must be a whole number, not " + Numbers.exact(value),
          "Round it with FLOOR, CEIL or ROUND.");
    }
    if (Math.abs(whole) > MAX_BOUND) {
      throw new CompileError(
          bound.span(),
          "this bound is too large for a loop: the limit is "
              + Numbers.count(Compilation.MAX_OPERATIONS)
              + " turns",
          "");
    }
    return whole;
  }
}
