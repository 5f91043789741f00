package org.ranok.engine.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ranok.support.math.Bounds;

/**
 * Rewrites a formula into one of the same sign whose zero line is easier to find. It drops constant
 * factors and normalisations, and replaces a field that has no slope on its zero line.
 */
final class SignForm {
  private final Graph source;
  private final Graph target;
  private final TopologicalOrder order;

  /** For each old node, these hold the new node of equal value and one of equal sign. */
  private final int[] values;

  private final int[] signs;

  private SignForm(Formula formula) {
    source = formula.graph();
    target = Graph.unlimited();
    order = new TopologicalOrder(source, formula.root());
    values = new int[order.size()];
    signs = new int[order.size()];
  }

  /** Returns a formula that has the sign of the given one minus the level. */
  static Formula of(Formula formula, double level) {
    SignForm form = new SignForm(formula);
    for (int place = 0; place < form.values.length; place++) {
      form.values[place] = form.copy(place, form.op(place), which -> false);
      form.signs[place] = level == 0 ? form.sign(place) : Op.NONE;
    }
    int root = form.values.length - 1;
    Graph target = form.target;
    int sign =
        level == 0 ? form.signs[root] : target.subtract(form.values[root], target.constant(level));
    return new Formula(target, sign);
  }

  private int sign(int place) {
    Op op = op(place);
    if (op instanceof FieldOp field && !field.isSlope()) {
      return copy(place, field.withField(field.field().ofSameSign()), which -> false);
    }
    if (op.equals(Markers.SIGNED_LIKE)) {
      return signs[operand(place, 1)];
    }
    if (op instanceof Affine affine && affine.shift == 0 && affine.scale != 0) {
      return target.scale(signs[operand(place, 0)], Math.signum(affine.scale));
    }
    if (isNormalisation(place)) {
      return signs[operand(place, 0)];
    }
    for (int which = 0; which < 2; which++) {
      if (op instanceof Linear sum
          && sum.shift == 0
          && Math.abs(sum.factorA) == Math.abs(sum.factorB)
          && isAbsOf(operand(place, which), operand(place, 1 - which))) {
        // w + |w| is exactly 0 where w is negative, which its terms' bounds would not show.
        int w = target.scale(signs[operand(place, 1 - which)], sum.factorA / sum.factorB);
        return target.scale(
            target.apply(Choices.MAX, w, target.zero()),
            Math.signum(which == 0 ? sum.factorA : sum.factorB));
      }
    }
    Bounds any = Bounds.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    double[] levels = op.operandLevels(0, any, any);
    boolean bySigns = levels != null && Arrays.stream(levels).allMatch(each -> each == 0);
    return copy(place, op, which -> bySigns || op.readsOnlySignOf(which));
  }

  /** Tells whether a node is w times the reciprocal of HYPOT(HYPOT(|w|, …), …). */
  private boolean isNormalisation(int place) {
    if (!op(place).equals(Arithmetic.MULTIPLY)
        || !op(operand(place, 1)).equals(Arithmetic.RECIPROCAL_OR_ZERO)) {
      return false;
    }
    int length = operand(operand(place, 1), 0);
    while (op(length).equals(Powers.HYPOT)) {
      length = operand(length, 0);
    }
    return isAbsOf(length, operand(place, 0));
  }

  private boolean isAbsOf(int abs, int place) {
    return op(abs).equals(Choices.ABS) && operand(abs, 0) == place;
  }

  private int copy(int place, Op op, IntPredicate bySign) {
    int[] in = new int[Op.MAX_OPERANDS];
    for (int k = 0; k < in.length; k++) {
      in[k] = k >= op.arity() ? in[0] : (bySign.test(k) ? signs : values)[operand(place, k)];
    }
    return target.intern(op, in[0], in[1], in[2], in[3]);
  }

  private Op op(int place) {
    return source.op(order.node(place));
  }

  private int operand(int place, int which) {
    return order.operandPlace(place, which);
  }
}
