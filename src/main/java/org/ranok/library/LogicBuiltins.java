package org.ranok.library;

import java.util.List;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.engine.graph.ROperation.Connective;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The built-ins for the R-operations in their systems, for blends, for NORMALIZE and for IF. */
final class LogicBuiltins {
  private LogicBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        BuiltinEntry.folding(
            "INTERSECT",
            "a & b & ... Takes a FOR loop too.",
            "INTERSECT(x, y) is 2",
            alpha -> ROperation.alpha(Connective.AND, alpha)),
        BuiltinEntry.folding(
            "UNION",
            "a | b | ... Takes a FOR loop too.",
            "UNION(i FOR i = 3 TO 4) is 12",
            alpha -> ROperation.alpha(Connective.OR, alpha)),
        new BuiltinEntry(
            "DIFF(a, b)",
            "a with b taken out: a & -b.",
            "DIFF(x, y) is -6",
            call ->
                call.real(
                    call.graph.apply(
                        ROperation.alpha(Connective.AND, call.alpha()),
                        call.node(0),
                        call.graph.negate(call.node(1))))),
        new BuiltinEntry(
            "NEG(a)",
            "All that is outside a: -a.",
            "NEG(x) is -3",
            call -> call.real(call.graph.negate(call.node(0)))),
        new BuiltinEntry(
            "IF(c, a, b)",
            "a where c >= 0, or where the comparison c holds; else b. The other may be undefined.",
            "IF(x < 3, SQRT(-y), 7) is 7",
            LogicBuiltins::choice),
        new BuiltinEntry(
            "R_AND(a, b, alpha)",
            "(a + b - SQRT(a^2 + b^2 - 2*alpha*a*b))/(1 + alpha), for -1 < alpha <= 1.",
            "R_AND(x, y, 1) is 3",
            call -> ofAlpha(call, Connective.AND)),
        new BuiltinEntry(
            "R_OR(a, b, alpha)",
            "The same with + before the root.",
            "R_OR(x, y, 0) is 12",
            call -> ofAlpha(call, Connective.OR)),
        new BuiltinEntry(
                "RP_AND(a, b, p)",
                "a + b - (a^p + b^p)^(1/p), for an even p.",
                "RP_AND(x, y, 4) is 2.71543",
                call -> ofPower(call, Connective.AND))
            .withWholeArgument(2),
        new BuiltinEntry(
                "RP_OR(a, b, p)",
                "The same with + before the root.",
                "RP_OR(x, y, 2) is 12",
                call -> ofPower(call, Connective.OR))
            .withWholeArgument(2),
        new BuiltinEntry(
            "BLEND_AND(a, b, a0, a1, a2)",
            "a & b plus a0/(1 + (a/a1)^2 + (b/a2)^2). A negative a0 rounds the corner.",
            "BLEND_AND(x, y, -3, 3, 4) is 1",
            call -> blend(call, Connective.AND)),
        new BuiltinEntry(
            "BLEND_OR(a, b, a0, a1, a2)",
            "a | b plus the same term. A positive a0 makes a fillet.",
            "BLEND_OR(x, y, 3, 3, 4) is 13",
            call -> blend(call, Connective.OR)),
        new BuiltinEntry(
            "NORMALIZE(w)",
            "w/SQRT(w^2 + |grad w|^2): the same shape, with slope 1 on its boundary.",
            "NORMALIZE(10*x) is 0.948683",
            LogicBuiltins::normalised));
  }

  private static Value choice(Invocation call) {
    Graph graph = call.graph;
    int condition = call.node(0);
    List<Value.Comparison> comparisons =
        call.value(0) instanceof Value.Real real && !real.comparisons().isEmpty()
            ? real.comparisons()
            : List.of(new Value.Comparison(condition, false));
    int result = call.node(1);
    int otherwise = call.node(2);
    for (Value.Comparison comparison : comparisons) {
      result =
          comparison.strict()
              ? graph.ifLess(graph.zero(), comparison.difference(), result, otherwise)
              : graph.ifLess(comparison.difference(), graph.zero(), otherwise, result);
    }
    return call.real(result);
  }

  private static Value ofAlpha(Invocation call, Connective connective) {
    double alpha = call.alphaArgument(2);
    return call.real(
        call.graph.apply(ROperation.alpha(connective, alpha), call.node(0), call.node(1)));
  }

  private static Value ofPower(Invocation call, Connective connective) {
    double p = call.number(2);
    if (p < 2 || p % 2 != 0) {
      throw call.error(2, Message.of("library.r-operation.bad-exponent", Numbers.exact(p)));
    }
    return call.real(call.graph.apply(ROperation.power(connective, p), call.node(0), call.node(1)));
  }

  private static Value blend(Invocation call, Connective connective) {
    Graph graph = call.graph;
    int a = graph.divide(call.node(0), call.node(3));
    int b = graph.divide(call.node(1), call.node(4));
    int spread =
        graph.add(graph.add(graph.constant(1), graph.multiply(a, a)), graph.multiply(b, b));
    int sharp = graph.apply(ROperation.alpha(connective, call.alpha()), call.node(0), call.node(1));
    return call.real(graph.add(sharp, graph.divide(call.node(2), spread)));
  }

  private static Value normalised(Invocation call) {
    Graph graph = call.graph;
    Formula w = call.formula(0);
    int length = graph.apply(Choices.ABS, w.root());
    for (int k = 0; k < Argument.MAX_COUNT; k++) {
      if ((graph.dependencies(w.root()) >> k & 1) != 0) {
        length = graph.apply(Powers.HYPOT, length, call.derivative(w, k));
      }
    }
    return call.real(graph.multiply(w.root(), graph.reciprocalOrZero(length)));
  }
}
