package org.ranok.engine.graph;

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

  private final Graph graph;

  private Domain(Graph graph) {
    this.graph = graph;
  }

  /** See {@link Formula#domainIn}. */
  static Optional<Formula> of(Formula formula, double[] ranges) {
    Graph graph = formula.graph();
    Domain builder = new Domain(graph);
    TopologicalOrder order = new TopologicalOrder(graph, formula.root());
    Bounds[] bounds = new Bounds[order.size()];
    int[] domains = new int[order.size()];
    for (int place = 0; place < domains.length; place++) {
      int node = order.node(place);
      Op op = graph.op(node);
      bounds[place] = new Bounds();
      Bounds[] operands = new Bounds[Op.MAX_OPERANDS];
      int[] operandDomains = new int[op.arity()];
      for (int k = 0; k < operands.length; k++) {
        int operand = op.arity() == 0 ? place : order.operandPlace(place, k < op.arity() ? k : 0);
        operands[k] = bounds[operand];
        if (k < op.arity()) {
          operandDomains[k] = domains[operand];
        }
      }
      if (op instanceof Argument argument) {
        bounds[place].set(ranges[2 * argument.index()], ranges[2 * argument.index() + 1]);
      } else {
        op.bound(bounds[place], operands[0], operands[1], operands[2], operands[3]);
      }
      domains[place] = builder.ofNode(node, operands[0], operandDomains);
    }
    int root = domains[domains.length - 1];
    return root == Op.NONE ? Optional.empty() : Optional.of(new Formula(graph, root));
  }

  /**
   * The lesser of two functions, of which the second may be undefined where the domain is negative.
   */
  static int within(Graph graph, int domain, int function) {
    return graph.ifLess(domain, graph.zero(), domain, graph.apply(Choices.MIN, domain, function));
  }

  private int ofNode(int node, Bounds first, int[] operandDomains) {
    int own = graph.op(node).domain(graph, node, first);
    int count = operandDomains.length;
    if (graph.op(node).equals(Choices.IF_LESS)) {
      own = ofChoice(node, operandDomains[2], operandDomains[3]);
      count = 2;
    }
    int common = Op.NONE;
    for (int k = 0; k < count; k++) {
      int next = operandDomains[k];
      if (next != Op.NONE && next != common) {
        common = common == Op.NONE ? next : graph.apply(Choices.MIN, common, next);
      }
    }
    return common == Op.NONE ? own : own == Op.NONE ? common : within(graph, common, own);
  }

  /** The branch that is not taken may be undefined. */
  private int ofChoice(int node, int ifLess, int otherwise) {
    return ifLess == otherwise
        ? ifLess
        : graph.ifLess(
            graph.operand(node, 0),
            graph.operand(node, 1),
            ifLess == Op.NONE ? graph.constant(FAR_INSIDE) : ifLess,
            otherwise == Op.NONE ? graph.constant(FAR_INSIDE) : otherwise);
  }
}
