package org.ranok.engine.graph;

import java.util.Map;

/** Writes a formula as straight-line C with the plain R-formulas: the benchmark's baseline. */
public final class CSource {
  private static final Map<Op, String> FORMS =
      Map.ofEntries(
          Map.entry(Arithmetic.MULTIPLY, "A * B"),
          Map.entry(Arithmetic.DIVIDE, "A / B"),
          Map.entry(Arithmetic.RECIPROCAL_OR_ZERO, "A == 0 ? 0 : 1 / A"),
          Map.entry(Powers.SQUARE, "A * A"),
          Map.entry(Powers.SQRT, "sqrt(A)"),
          Map.entry(Powers.HYPOT, "sqrt(A * A + B * B)"),
          Map.entry(Powers.POWER, "pow(A, B)"),
          Map.entry(Exponential.EXP, "exp(A)"),
          Map.entry(Monotone.LN, "log(A)"),
          Map.entry(Monotone.LOG10, "log10(A)"),
          Map.entry(Monotone.LOG2, "log2(A)"),
          Map.entry(Monotone.ASIN, "asin(A)"),
          Map.entry(Monotone.ACOS, "acos(A)"),
          Map.entry(Monotone.SINH, "sinh(A)"),
          Map.entry(Monotone.COSH_OF_ABS, "cosh(A)"),
          Map.entry(Monotone.TANH, "tanh(A)"),
          Map.entry(Sinusoid.SIN, "sin(A)"),
          Map.entry(Sinusoid.COS, "cos(A)"),
          Map.entry(Sinusoid.TAN, "tan(A)"),
          Map.entry(Arctangent.ATAN, "atan(A)"),
          Map.entry(Arctangent.ATAN2, "atan2(A, B)"),
          Map.entry(Steps.FLOOR, "floor(A)"),
          Map.entry(Steps.CEIL, "ceil(A)"),
          Map.entry(Steps.ROUND, "round(A)"),
          Map.entry(Steps.SIGN, "(A > 0) - (A < 0)"),
          Map.entry(Steps.MOD, "A - B * floor(A / B)"),
          Map.entry(Choices.MIN, "fmin(A, B)"),
          Map.entry(Choices.MAX, "fmax(A, B)"),
          Map.entry(Choices.ABS, "fabs(A)"),
          Map.entry(Choices.IF_LESS, "A < B ? C : D"));

  private CSource() {}

  /** Returns statements that compute {@code result} from x and y. Later arguments are fixed. */
  public static String of(Formula formula, double[] point) {
    Graph graph = formula.graph();
    TopologicalOrder order = new TopologicalOrder(graph, formula.root());
    StringBuilder c = new StringBuilder();
    for (int place = 0; place < order.size(); place++) {
      int node = order.node(place);
      String form = form(graph.op(node), point);
      for (int k = 0; k < Op.MAX_OPERANDS; k++) {
        form = form.replace("ABCD".substring(k, k + 1), "v" + graph.operand(node, k));
      }
      c.append("double v").append(node).append(" = ").append(form).append(";\n");
    }
    return c + "double result = v" + formula.root() + ";\n";
  }

  private static String form(Op op, double[] point) {
    if (op instanceof Argument argument) {
      return argument.index() < 2
          ? "xy".substring(argument.index(), argument.index() + 1)
          : number(point[argument.index()]);
    }
    if (op instanceof Constant constant) {
      return number(constant.number());
    }
    if (op instanceof Linear sum) {
      return "A * "
          + number(sum.factorA)
          + " + B * "
          + number(sum.factorB)
          + " + "
          + number(sum.shift);
    }
    if (op instanceof Affine affine) {
      return "A * " + number(affine.scale) + " + " + number(affine.shift);
    }
    if (op instanceof ROperation.Alpha r && !Affine.isShift(r.corner)) {
      String root = "sqrt(A * A + B * B - " + number(2 * r.alpha) + " * A * B)";
      return "(A + B " + (r.side > 0 ? "- " : "+ ") + root + ") / " + number(1 + r.alpha);
    }
    if (!FORMS.containsKey(op)) {
      throw new UnsupportedOperationException(
          "the model has a part with no plain C form, such as a curve or a derivative");
    }
    return FORMS.get(op);
  }

  private static String number(double value) {
    return "(" + Double.toHexString(value) + ")";
  }
}
