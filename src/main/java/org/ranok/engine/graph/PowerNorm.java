package org.ranok.engine.graph;

import java.util.ArrayList;
import java.util.List;

/** Reads a node as (aᵖ + bᵖ)^(1/p), for an even p above 2. */
final class PowerNorm {
  /** Written out, a higher power overflows for ordinary operands, and the operation does not. */
  private static final int MAX_POWER = 16;

  private PowerNorm() {}

  static boolean isRoot(Graph graph, int node) {
    return powerOfRoot(graph, node) > 0;
  }

  /** Returns the one way to read a root as such a norm, or an empty list. */
  static List<Norm> readings(Graph graph, int root) {
    int power = powerOfRoot(graph, root);
    int inner = graph.operand(root, 0);
    LinearForm radicand =
        LinearForm.of(graph, graph.op(root).equals(Powers.SQRT) ? graph.operand(inner, 0) : inner);
    List<Norm.Operand> operands = new ArrayList<>();
    for (int term : radicand.nodes()) {
      int base = baseOf(graph, term, power);
      if (base == Op.NONE || !(radicand.factor(term) > 0)) {
        return List.of();
      }
      operands.add(new Norm.Operand(base, Math.pow(radicand.factor(term), 1.0 / power), 0));
    }
    return operands.size() == 2 && radicand.constant() == 0
        ? List.of(new Norm(operands.get(0), operands.get(1), 0, power))
        : List.of();
  }

  /** Returns p, or 0 for a node that is no such root. */
  private static int powerOfRoot(Graph graph, int node) {
    if (graph.op(node).equals(Powers.SQRT)) {
      return graph.op(graph.operand(node, 0)).equals(Powers.SQRT) ? 4 : 0;
    }
    if (!graph.op(node).equals(Powers.POWER) || !graph.isConstant(graph.operand(node, 1))) {
      return 0;
    }
    double exponent = graph.number(graph.operand(node, 1));
    double power = Math.rint(1 / exponent);
    boolean isEvenAndInRange = power > 2 && power <= MAX_POWER && power % 2 == 0;
    return isEvenAndInRange && LinearForm.isNear(1 / power, exponent) ? (int) power : 0;
  }

  /** Whole powers are built as squares and products. The base may itself be one of those. */
  private static int baseOf(Graph graph, int node, int exponent) {
    if (exponent == 1) {
      return node;
    }
    int first = graph.operand(node, 0);
    if (graph.op(node).equals(Powers.SQUARE) && exponent % 2 == 0) {
      return baseOf(graph, first, exponent / 2);
    }
    boolean isNextPower =
        graph.op(node).equals(Arithmetic.MULTIPLY)
            && baseOf(graph, first, exponent - 1) == graph.operand(node, 1);
    return isNextPower ? graph.operand(node, 1) : Op.NONE;
  }
}
