package org.ranok.engine.graph;

import java.util.Random;

/**
 * Evaluates a formula by the definitions of its operations, one after another. It uses no
 * rewriting, bounds, pruning or caches, so it can judge the evaluators that do. Each thread needs
 * its own.
 */
public final class PlainEvaluator {
  /** A disturbance changes a result by up to this fraction, which is about a hundred roundings. */
  private static final double DISTURBANCE = 2e-14;

  /** These stand for results that left the range of a double. */
  private static final double TINY = 1e-300;

  private static final double HUGE = 1e300;

  /** Beyond this size every double is a whole number, and most results are rounded. */
  private static final double MAX_EXACT = 0x1p53;

  private final TopologicalOrder order;
  private final Op[] ops;
  private final int[] operands;
  private final double[] values;

  public PlainEvaluator(Formula formula) {
    order = new TopologicalOrder(formula.graph(), formula.root());
    ops = new Op[order.size()];
    operands = new int[Op.MAX_OPERANDS * ops.length];
    values = new double[ops.length];
    for (int place = 0; place < ops.length; place++) {
      ops[place] = formula.graph().op(order.node(place));
      for (int k = 0; k < ops[place].arity(); k++) {
        operands[Op.MAX_OPERANDS * place + k] = order.operandPlace(place, k);
      }
    }
  }

  public double valueAt(double... point) {
    for (int place = 0; place < ops.length; place++) {
      values[place] = valueOf(place, point);
    }
    return values[ops.length - 1];
  }

  /**
   * Returns the value as it might be if each operation had rounded differently. Where such values
   * differ, rounding alone decides the result, and two correct evaluators may disagree.
   */
  public double disturbedValueAt(Random noise, double... point) {
    for (int place = 0; place < ops.length; place++) {
      values[place] = disturbed(place, valueOf(place, point), noise);
    }
    return values[ops.length - 1];
  }

  /** Estimates the time of one evaluation, in units of one simple operation. */
  public long cost() {
    long cost = 0;
    for (Op op : ops) {
      cost += op.cost();
    }
    return cost;
  }

  /** Implements {@link Formula#causeOfUndefined}. */
  int causeOfUndefined(double... point) {
    valueAt(point);
    int place = ops.length - 1;
    for (int next = place; next != Op.NONE; next = undefinedOperand(place)) {
      place = next;
    }
    return order.node(place);
  }

  private int undefinedOperand(int place) {
    for (int k = 0; k < ops[place].arity(); k++) {
      boolean notTaken =
          ops[place].equals(Choices.IF_LESS) && k == 2 && operand(place, 0) >= operand(place, 1);
      if (!Double.isFinite(operand(place, k)) && !notTaken) {
        return operands[Op.MAX_OPERANDS * place + k];
      }
    }
    return Op.NONE;
  }

  private double valueOf(int place, double[] point) {
    return ops[place] instanceof Argument argument
        ? point[argument.index()]
        : ops[place].value(
            operand(place, 0), operand(place, 1), operand(place, 2), operand(place, 3));
  }

  private double operand(int place, int which) {
    return values[operands[Op.MAX_OPERANDS * place + which]];
  }

  private double disturbed(int place, double result, Random noise) {
    Op op = ops[place];
    if (op instanceof Constant || op instanceof Steps || op.equals(Markers.WITHIN)) {
      return result;
    }
    if (op instanceof Linear
        && Double.isInfinite(operand(place, 0))
        && Double.isInfinite(operand(place, 1))
        && Double.isNaN(result)) {
      // Infinities that cancel may give anything: (a + b − |a − b|)/2 is rightly b for a = ∞.
      return noise.nextGaussian();
    }
    boolean hasOrdinaryOperands = op.arity() > 0;
    boolean isWhole = op.arity() > 0 && result != 0 && result == Math.rint(result);
    double size = Math.abs(result);
    for (int k = 0; k < op.arity(); k++) {
      double operand = operand(place, k);
      boolean isPassedOn = op.chooses() || op.equals(Choices.ABS);
      if (isPassedOn && Math.abs(operand) == size) {
        return result;
      }
      hasOrdinaryOperands &= operand != 0 && Double.isFinite(operand);
      isWhole &= operand == Math.rint(operand);
    }
    if (hasOrdinaryOperands && size < TINY) {
      return (noise.nextInt(3) - 1) * TINY;
    }
    if (hasOrdinaryOperands && size > HUGE) {
      return Math.copySign(noise.nextBoolean() ? HUGE : Double.POSITIVE_INFINITY, result);
    }
    // Arithmetic on whole numbers is exact, and a power of a negative base relies on that.
    boolean isExact = isWhole && size < MAX_EXACT;
    return isExact ? result : result * (1 + DISTURBANCE * (2 * noise.nextDouble() - 1));
  }
}
