package org.ranok.compile;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ranok.eval.PointEvaluator;
import org.ranok.eval.Tape;
import org.ranok.eval.TapeWriter;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Curves;
import org.ranok.geometry.curve.ParametricPath;
import org.ranok.graph.Formula;
import org.ranok.graph.Graph;
import org.ranok.graph.Op;
import org.ranok.syntax.Expr;
import org.ranok.text.Numbers;

/** PARAMETRIC: its first argument is a name that the coordinates' formulas use. */
final class ParametricCurve {
  private ParametricCurve() {}

  static Value of(Invocation call) {
    if (!(call.argument(0) instanceof Expr.Name name)) {
      throw call.error(
          0,
          "PARAMETRIC needs the name of its parameter here",
          "Write PARAMETRIC(t, 0, 2*PI, COS(t), SIN(t)).");
    }
    Expander expander = call.expander;
    double from =
        expander.number(call.argument(1), call.context, "the parameter's first value", "");
    double to = expander.number(call.argument(2), call.context, "the parameter's last value", "");
    boolean stepped = call.count() == 6;
    double steps =
        stepped ? expander.number(call.argument(5), call.context, "the number of steps", "") : 1;
    Context inner =
        call.context.with(name.text(), call.real(call.graph.argument(Compilation.CURVE_PARAMETER)));
    int x = expander.node(call.argument(3), inner);
    int y = expander.node(call.argument(4), inner);
    if (Double.isNaN(from)
        || Double.isNaN(to)
        || Double.isNaN(steps)
        || x == Op.NONE
        || y == Op.NONE) {
      return Value.UNKNOWN;
    }
    if (steps < 1 || steps != Math.rint(steps)) {
      throw call.error(5, "the number of steps must be a whole number from 1", "");
    }
    DoubleUnaryOperator alongX = coordinate(call, 3, x, name.text());
    DoubleUnaryOperator alongY = coordinate(call, 4, y, name.text());
    ParametricPath path = t -> new Point(alongX.applyAsDouble(t), alongY.applyAsDouble(t));
    return CurveBuiltins.line(
        call,
        stepped ? Curves.inSteps(path, from, to, (long) steps) : Curves.following(path, from, to));
  }

  private static DoubleUnaryOperator coordinate(
      Invocation call, int k, int node, String parameter) {
    int foreign = call.graph.dependencies(node) & ~(1 << Compilation.CURVE_PARAMETER);
    if (foreign != 0) {
      throw call.error(
          k,
          "a curve's coordinate may depend on its parameter alone, but this one depends on the script's argument "
              + call.compilation.domain.namesOf(foreign),
          "Write it in terms of "
              + parameter
              + "; to use a named function, give that function a parameter.");
    }
    int[] arguments = new int[Compilation.CURVE_PARAMETER + 1];
    Graph own = new Graph(Compilation.MAX_OPERATIONS);
    Arrays.fill(arguments, own.argument(0));
    Formula formula = new Formula(own, new Formula(call.graph, node).rebuild(own, arguments, 0)[0]);
    Tape tape = TapeWriter.forPoints(formula, new double[1], 1, false);
    PointEvaluator evaluator = new PointEvaluator(tape);
    return t -> {
      call.compilation.charge(1 + tape.size() / 16);
      double value = evaluator.at(t)[0];
      if (!Double.isFinite(value)) {
        throw call.error(
            k,
            "this coordinate is undefined at " + parameter + " = " + Numbers.rounded(t, 6),
            "Keep the parameter's range to where the curve exists.");
      }
      return value;
    };
  }
}
