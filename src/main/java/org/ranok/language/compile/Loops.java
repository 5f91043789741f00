package org.ranok.language.compile;

import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.Op;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Expands {@code UNION(body FOR i = from TO to)} and its like. */
final class Loops {
  private static final double MAX_BOUND = 1e15;

  /** 0.3/0.1 is a whole number to anyone but a computer. */
  private static final double WHOLE_TOLERANCE = 1e-9;

  private Loops() {}

  static Value expand(Expander expander, Expr.Loop loop, Scope.Callee callee, Context context) {
    Builtin builtin = callee.builtin();
    Op fold = builtin == null ? null : builtin.fold(context.alpha()).orElse(null);
    if (fold == null && (builtin != null || callee.function() != null)) {
      throw new CompileError(
          loop.name().span(),
          Message.of("compile.loop.misplaced", loop.name().text()),
          Message.of("compile.loop.misplaced-hint"));
    }
    double from = bound(expander, loop.from(), context);
    double to = bound(expander, loop.to(), context);
    Expr.Name counter = loop.counter();
    Compilation compilation = expander.compilation;
    if (fold == null || Double.isNaN(from + to) || to < from) {
      expander.value(loop.body(), context.with(counter, Value.UNKNOWN));
      return fold != null && to < from
          ? ofEmptyRange(compilation, loop, fold, from, to)
          : Value.UNKNOWN;
    }
    compilation.at(context.shown(loop.span()));
    compilation.reserveIterations(
        to - from + 1,
        (to - from + 1)
            * certainIterations(expander, loop.body(), context.with(counter, Value.UNKNOWN)));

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
      result = result == Op.NONE ? term : compilation.graph.apply(fold, result, term);
    }
    return new Value.Real(result);
  }

  /**
   * The iterations of the loops in a formula whose bounds are known without the enclosing counters.
   */
  private static double certainIterations(Expander expander, Expr formula, Context context) {
    if (formula instanceof Expr.Loop loop) {
      double count =
          bound(expander, loop.to(), context) - bound(expander, loop.from(), context) + 1;
      return count > 0
          ? count
              * (1
                  + certainIterations(
                      expander, loop.body(), context.with(loop.counter(), Value.UNKNOWN)))
          : 0;
    }
    return formula.children().stream()
        .mapToDouble(child -> certainIterations(expander, child, context))
        .sum();
  }

  private static Value ofEmptyRange(
      Compilation compilation, Expr.Loop loop, Op op, double from, double to) {
    if (op.equals(Arithmetic.ADD)) {
      return new Value.Real(compilation.graph.zero());
    }
    throw new CompileError(
        loop.span(),
        Message.of("compile.loop.empty", Numbers.exact(from), Numbers.exact(to)),
        Message.of("compile.loop.empty-hint"));
  }

  private static double bound(Expander expander, Expr bound, Context context) {
    double value = expander.number(bound, context, NumberUse.LOOP_BOUND);
    double whole = Math.rint(value);

    if (Math.abs(value - whole) > WHOLE_TOLERANCE) {
      throw new CompileError(
          bound.span(),
          Message.of("compile.loop.fractional-bound", Numbers.exact(value)),
          Message.of("compile.loop.fractional-bound-hint"));
    }
    if (Math.abs(whole) > MAX_BOUND) {
      throw new CompileError(
          bound.span(),
          Message.of("compile.loop.huge-bound", Numbers.count(Compilation.MAX_OPERATIONS)));
    }
    return whole;
  }
}
