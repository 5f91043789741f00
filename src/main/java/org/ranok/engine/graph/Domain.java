package org.ranok.engine.graph;

import java.util.Arrays;
import java.util.Optional;
import org.ranok.support.math.Bounds;

/**
 * Builds a function that is negative where a root, a logarithm or the like makes a formula
 * undefined. Its zero line is the edge of the domain, which then has values and slopes on both
 * sides, as any other boundary has.
 */
final class Domain {
  /** This stands for the domain function of a part that is defined everywhere. */
  private static final double FAR_INSIDE = 1e100;

  private Domain() {}

  /** Implements {@link Formula#domainIn}. */
  static Optional<Formula> of(Formula formula, double[] ranges) {
    Graph graph = formula.graph();

    TopologicalOrder order = new TopologicalOrder(graph, formula.root());
    Bounds[] bounds = new Bounds[order.size()];
    int[] domains = new int[order.size()];
    for (int place = 0; place < domains.length; place++) {
      int node = order.node(place);
      Op op = graph.op(node);
      bounds[place] = new Bounds();
      Bounds[] operands = new Bounds[Op.MAX_OPERANDS];
      int[] operandDomains = new int[op.arity()];
      Arrays.fill(operands, bounds[op.arity() == 0 ? place : order.operandPlace(place, 0)]);
      for (int k = 0; k < op.arity(); k++) {
        operands[k] = bounds[order.operandPlace(place, k)];
        operandDomains[k] = domains[order.operandPlace(place, k)];
      }
      if (op instanceof Argument argument) {
        bounds[place].set(ranges[2 * argument.index()], ranges[2 * argument.index() + 1]);
      } else {
        op.bound(bounds[place], operands[0], operands[1], operands[2], operands[3]);
      }
      domains[place] = ofNode(graph, node, operands[0], operandDomains);
    }
    int root = domains[domains.length - 1];
    return root == Op.NONE ? Optional.empty() : Optional.of(new Formula(graph, root));
  }

  /** Builds the minimum of both. The function may be undefined where the domain is negative. */
  static int within(Graph graph, int domain, int function) {
    return graph.ifLess(domain, graph.zero(), domain, graph.apply(Choices.MIN, domain, function));
  }

  private static int ofNode(Graph graph, int node, Bounds a, int[] operandDomains) {
    int own = graph.op(node).domain(graph, node, a);
    int count = operandDomains.length;
    if (graph.op(node).equals(Choices.IF_LESS)) {
      own = ofChoice(graph, node, operandDomains[2], operandDomains[3]);
      count = 2;
    }
    int common = Op.NONE;
    for (int k = 0; k < count; k++) {
      int next = operandDomains[k];
      if (next != Op.NONE && next != common) {
        common = common == Op.NONE ? next : graph.apply(Choices.MIN, common, next);
      }
    }
    if (common == Op.NONE) {
      return own;
    }
    return own == Op.NONE ? common : within(graph, common, own);
  }

  /** The branch that is not taken may be undefined. */
  private static int ofChoice(Graph graph, int node, int ifLess, int otherwise) {
    if (ifLess == otherwise) {
      return ifLess;
    }
    int then = ifLess == Op.NONE ? graph.constant(FAR_INSIDE) : ifLess;
    int orElse = otherwise == Op.NONE ? graph.constant(FAR_INSIDE) : otherwise;
    return graph.ifLess(graph.operand(node, 0), graph.operand(node, 1), then, orElse);
  }
}
