package org.ranok.engine.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The printed forms of the operations that have no parameters. */
final class Terms {
  private static final Map<Op, String> CALLS =
      Map.ofEntries(
          Map.entry(Powers.SQRT, "SQRT"),
          Map.entry(Powers.HYPOT, "HYPOT"),
          Map.entry(Exponential.EXP, "EXP"),
          Map.entry(Monotone.LN, "LN"),
          Map.entry(Monotone.LOG10, "LOG10"),
          Map.entry(Monotone.LOG2, "LOG2"),
          Map.entry(Monotone.ASIN, "ASIN"),
          Map.entry(Monotone.ACOS, "ACOS"),
          Map.entry(Monotone.SINH, "SINH"),
          Map.entry(Monotone.COSH_OF_ABS, "COSH"),
          Map.entry(Monotone.TANH, "TANH"),
          Map.entry(Sinusoid.SIN, "SIN"),
          Map.entry(Sinusoid.COS, "COS"),
          Map.entry(Sinusoid.TAN, "TAN"),
          Map.entry(Arctangent.ATAN, "ATAN"),
          Map.entry(Arctangent.ATAN2, "ATAN2"),
          Map.entry(Steps.FLOOR, "FLOOR"),
          Map.entry(Steps.CEIL, "CEIL"),
          Map.entry(Steps.ROUND, "ROUND"),
          Map.entry(Steps.SIGN, "SIGN"),
          Map.entry(Steps.MOD, "MOD"),
          Map.entry(Choices.MIN, "MIN"),
          Map.entry(Choices.MAX, "MAX"),
          Map.entry(Choices.ABS, "ABS"));

  private Terms() {}

  /** Returns null for an operation that has no printed form. */
  static @Nullable Term of(Op op, Term a, Term b, Term c, Term d) {
    String function = CALLS.get(op);
    if (function != null) {
      return op.arity() == 1 ? Term.call(function, a) : Term.call(function, a, b);
    }
    if (op.equals(Arithmetic.RECIPROCAL_OR_ZERO)) {
      return new Term.IfLess(Term.of(0), Term.call("ABS", a), Term.of(1).over(a), Term.of(0));
    }
    if (op.equals(Arithmetic.MULTIPLY)) {
      return a.times(b);
    }
    if (op.equals(Arithmetic.DIVIDE)) {
      return a.over(b);
    }
    if (op.equals(Arithmetic.SUM_OF_PRODUCTS)) {
      return a.times(b).plus(c.times(d));
    }
    if (op.equals(Powers.SQUARE)) {
      return a.toThe(2);
    }
    if (op.equals(Powers.POWER)) {
      return new Term.Binary(a, '^', b);
    }
    return op.equals(Choices.IF_LESS) ? new Term.IfLess(a, b, c, d) : null;
  }
}
