package org.ranok.language.compile;

import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.Op;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Unrolls a loop such as {@code UNION(body FOR i = from TO to)}. */
final class Loops {
  private static final double MAX_BOUND = 1e15;

  /** A bound may be this far from a whole number, since 0.3/0.1 is not exactly 3 in binary. */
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
    Context unknownCounter = context.with(counter, Value.UNKNOWN);
    if (fold == null || Double.isNaN(from + to) || to < from) {
      // The body is never expanded, but its errors are still reported.
      expander.value(loop.body(), unknownCounter);
      return fold != null && to < from
          ? ofEmptyRange(compilation, loop, fold, from, to)
          : Value.UNKNOWN;
    }
    compilation.setOrigin(context.shown(loop.span()));
    double count = to - from + 1;
    compilation.reserveIterations(
        count, count * innerIterations(expander, loop.body(), unknownCounter));

    int result = Op.NONE;
    for (long i = (long) from; i <= (long) to; i++) {
      Value index = new Value.Real(compilation.graph.constant((double) i));
      int term = expander.node(loop.body(), context.with(counter, index));
      if (term == Op.NONE) {
        return Value.UNKNOWN;
      }
      compilation.setOrigin(context.shown(loop.span()));
      result = result == Op.NONE ? term : compilation.graph.apply(fold, result, term);
    }
    return new Value.Real(result);
  }

  /** Counts the iterations of the inner loops whose bounds depend on no enclosing counter. */
  private static double innerIterations(Expander expander, Expr formula, Context context) {
    if (formula instanceof Expr.Loop loop) {
      double count =
          bound(expander, loop.to(), context) - bound(expander, loop.from(), context) + 1;
      Context inner = context.with(loop.counter(), Value.UNKNOWN);
      return count > 0 ? count * (1 + innerIterations(expander, loop.body(), inner)) : 0;
    }
    return formula.children().stream()
        .mapToDouble(child -> innerIterations(expander, child, context))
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
    double value = expander.number(bound, context, Message.of("compile.subject.loop-bound"));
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
