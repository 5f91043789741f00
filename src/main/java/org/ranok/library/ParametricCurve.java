package org.ranok.library;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.eval.TapeWriter;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.geometry.Point;
import org.ranok.geometry.curve.Curves;
import org.ranok.geometry.curve.ParametricPath;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Samples the curve of PARAMETRIC, whose first argument names the parameter of its formulas. */
final class ParametricCurve {
  /** Evaluating this number of operations takes about as long as expanding one formula. */
  private static final int OPERATIONS_PER_STEP = 16;

  private ParametricCurve() {}

  static Value of(Invocation call) {
    if (!(call.arguments().get(0) instanceof Expr.Name name)) {
      throw call.error(
          0,
          Message.of("library.parametric.no-name"),
          Message.of("library.parametric.no-name-hint"));
    }
    double from = call.readNumber(1, Message.of("library.parametric.first-value"));
    double to = call.readNumber(2, Message.of("library.parametric.last-value"));
    boolean stepped = call.count() == 6;
    double steps = stepped ? call.readNumber(5, Message.of("library.parametric.step-count")) : 1;
    int parameter =
        call.spareArgument()
            .orElseThrow(() -> call.error(0, Message.of("library.parametric.too-deep")));
    int x = call.readFunctionOf(name, 3);
    int y = call.readFunctionOf(name, 4);
    if (Double.isNaN(from)
        || Double.isNaN(to)
        || Double.isNaN(steps)
        || x == Op.NONE
        || y == Op.NONE) {
      return Value.UNKNOWN;
    }
    if (steps < 1 || steps != Math.rint(steps)) {
      throw call.error(5, Message.of("library.parametric.bad-step-count"));
    }
    DoubleUnaryOperator alongX = coordinate(call, 3, x, name.text(), parameter);
    DoubleUnaryOperator alongY = coordinate(call, 4, y, name.text(), parameter);
    ParametricPath path = t -> new Point(alongX.applyAsDouble(t), alongY.applyAsDouble(t));
    return CurveBuiltins.curveValue(
        call,
        stepped ? Curves.inSteps(path, from, to, (long) steps) : Curves.following(path, from, to));
  }

  private static DoubleUnaryOperator coordinate(
      Invocation call, int k, int node, String parameter, int index) {
    int others = call.graph.dependencies(node) & ~(1 << index);
    if (others >> index != 0) {
      throw call.error(
          k,
          Message.of("library.parametric.outer-parameter"),
          Message.of("library.parametric.outer-parameter-hint", parameter));
    }
    if (others != 0) {
      throw call.error(
          k,
          Message.of("library.parametric.uses-argument", call.domain().namesOf(others)),
          Message.of("library.parametric.uses-argument-hint", parameter));
    }
    int[] arguments = new int[index + 1];
    Graph own = Graph.unlimited();
    Arrays.fill(arguments, own.argument(0));
    Formula formula = new Formula(own, new Formula(call.graph, node).rebuild(own, arguments, 0)[0]);
    Tape tape = TapeWriter.forPoints(formula, new double[1], 1, Slopes.WITHOUT);
    PointEvaluator evaluator = new PointEvaluator(tape);
    return t -> {
      call.charge(1 + tape.size() / OPERATIONS_PER_STEP);
      double value = evaluator.at(t)[0];
      if (!Double.isFinite(value)) {
        throw call.error(
            k,
            Message.of("library.parametric.undefined", parameter, Numbers.rounded(t, 6)),
            Message.of("library.parametric.undefined-hint"));
      }
      return value;
    };
  }
}
