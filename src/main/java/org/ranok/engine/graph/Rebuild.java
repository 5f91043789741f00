package org.ranok.engine.graph;

import java.util.Arrays;

/**
 * Substitutes arguments and does forward-mode automatic differentiation, in one pass. Each node's
 * slopes are built right after it, so that an evaluator holds few results at a time.
 */
final class Rebuild {
  private final Graph source;
  private final Graph target;
  private final int[] axes;
  private final TopologicalOrder order;
  private final int[] copies;

  /** The first index is the axis, and the second is the place in the order. */
  private final int[][] slopes;

  Rebuild(Formula formula, Graph target, int[] arguments, int[] axes) {
    source = formula.graph();
    this.target = target;
    this.axes = axes;
    order = new TopologicalOrder(source, formula.root());
    copies = new int[order.size()];
    slopes = new int[axes.length][order.size()];
    for (int place = 0; place < copies.length; place++) {
      copies[place] = copy(place, arguments);
      for (int axis = 0; axis < axes.length; axis++) {
        slopes[axis][place] = slope(place, axis);
      }
    }
  }

  int[] outputs() {
    int[] outputs = new int[1 + axes.length];
    int root = copies.length - 1;
    Arrays.setAll(outputs, k -> k == 0 ? copies[root] : slopes[k - 1][root]);
    return outputs;
  }

  private int copy(int place, int[] arguments) {
    Op op = source.op(order.node(place));
    if (op instanceof Argument argument) {
      int index = argument.index();
      return index < arguments.length ? arguments[index] : target.argument(index);
    }
    if (op instanceof Constant constant) {
      return target.constant(constant.number());
    }
    if (source == target) {
      target.setOrigin(source.origin(order.node(place)));
    }
    return target.apply(op, copied(place, 0), copied(place, 1), copied(place, 2), copied(place, 3));
  }

  private int copied(int place, int which) {
    return copies[order.operandPlace(place, which)];
  }

  private int slope(int place, int axis) {
    if ((target.dependencies(copies[place]) >> axes[axis] & 1) == 0) {
      return target.zero();
    }
    Op op = source.op(order.node(place));
    if (op instanceof Argument) {
      return target.constant(1);
    }
    if (op.equals(Arctangent.ATAN)) {
      int quotient = order.operandPlace(place, 0);
      if (source.op(order.node(quotient)).equals(Arithmetic.DIVIDE)) {
        // ATAN(y/x) has the slope of ATAN2(y, x), which is finite on x = 0 too.
        return chain(Arctangent.ATAN2, quotient, axis);
      }
    }
    return chain(op, place, axis);
  }

  /** Builds the slope of {@code op} applied to the operands of the node at {@code place}. */
  private int chain(Op op, int place, int axis) {
    int[] operandSlopes = new int[Op.MAX_OPERANDS];
    for (int k = 0; k < op.arity(); k++) {
      operandSlopes[k] = slopes[axis][order.operandPlace(place, k)];
    }
    // The copy may have been simplified into another operation, so the rule gets the plain one.
    int self =
        target.intern(op, copied(place, 0), copied(place, 1), copied(place, 2), copied(place, 3));
    return op.slope(target, self, operandSlopes);
  }
}
