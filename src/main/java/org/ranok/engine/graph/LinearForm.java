package org.ranok.engine.graph;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A node expanded into a constant plus multiples of nodes that are not sums, however the sum was
 * bracketed and ordered. Numbers that differ only by rounding cancel exactly.
 */
final class LinearForm {
  /** Coefficients that differ by this fraction, which is a few roundings, count as equal. */
  static final double ROUNDING = 1e-15;

  /** A longer sum keeps its earlier part whole, so that the work for one node is bounded. */
  private static final int MAX_EXPANDED = 48;

  private final Map<Integer, Double> terms = new TreeMap<>();
  private double constant;

  /** The constant's rounding error is proportional to this sum of its terms' magnitudes. */
  private double constantSize;

  static LinearForm of(Graph graph, int node) {
    LinearForm form = new LinearForm();
    // Later nodes come first, so that a shared part is expanded once, with all its factors.
    TreeMap<Integer, Double> pending = new TreeMap<>(Map.of(node, 1.0));
    for (int expanded = 0; !pending.isEmpty(); ) {
      Map.Entry<Integer, Double> next = pending.pollLastEntry();
      int part = next.getKey();
      double factor = next.getValue();
      Op op = graph.op(part);
      if (op instanceof Constant number) {
        form.addConstant(factor * number.number());
      } else if (!isSum(graph, part) || expanded++ >= MAX_EXPANDED) {
        form.terms.put(part, factor);
      } else if (op instanceof Linear sum) {
        add(pending, graph.operand(part, 0), factor * sum.factorA);
        add(pending, graph.operand(part, 1), factor * sum.factorB);
        form.addConstant(factor * sum.shift);
      } else if (op instanceof Affine affine) {
        add(pending, graph.operand(part, 0), factor * affine.scale);
        form.addConstant(factor * affine.shift);
      } else {
        add(pending, graph.operand(part, 0), factor / graph.number(graph.operand(part, 1)));
      }
    }
    return form;
  }

  /** Tells whether a node is a sum, a multiple, or a quotient by a number. */
  static boolean isSum(Graph graph, int node) {
    Op op = graph.op(node);
    return op instanceof Linear
        || op instanceof Affine
        || (op.equals(Arithmetic.DIVIDE)
            && graph.isConstant(graph.operand(node, 1))
            && !graph.isZero(graph.operand(node, 1)));
  }

  static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * Math.abs(one);
  }

  Set<Integer> nodes() {
    return terms.keySet();
  }

  double factor(int node) {
    return terms.getOrDefault(node, 0.0);
  }

  double constant() {
    return Math.abs(constant) <= ROUNDING * constantSize ? 0 : constant;
  }

  boolean isFinite() {
    return Double.isFinite(constantSize) && terms.values().stream().allMatch(Double::isFinite);
  }

  LinearForm plus(LinearForm other, double factor) {
    LinearForm sum = plus(factor * other.constant);
    sum.constantSize += Math.abs(factor * other.constantSize);
    other.terms.forEach((node, own) -> add(sum.terms, node, factor * own));
    return sum;
  }

  LinearForm plus(double number) {
    LinearForm sum = new LinearForm();
    sum.terms.putAll(terms);
    sum.constant = constant;
    sum.constantSize = constantSize;
    sum.addConstant(number);
    return sum;
  }

  LinearForm without(int node) {
    LinearForm rest = plus(0);
    rest.terms.remove(node);
    return rest;
  }

  LinearForm times(double factor) {
    return new LinearForm().plus(this, factor);
  }

  /** Returns the number k for which this form is k times the other, or NaN if there is none. */
  double ratioTo(LinearForm other) {
    if (other.terms.isEmpty()) {
      return Double.NaN;
    }
    int first = other.nodes().iterator().next();
    double ratio = factor(first) / other.factor(first);
    LinearForm rest = plus(other, -ratio);
    return ratio != 0 && rest.terms.isEmpty() && rest.constant() == 0 ? ratio : Double.NaN;
  }

  int build(Graph graph) {
    int sum = Op.NONE;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      int scaled = scaled(graph, term.getKey(), term.getValue());
      sum = sum == Op.NONE ? scaled : graph.add(sum, scaled);
    }
    if (sum == Op.NONE) {
      return graph.constant(constant());
    }
    return constant() == 0 ? sum : graph.add(sum, graph.constant(constant()));
  }

  /** A factor that is ±1 but for rounding is taken as that. */
  static int scaled(Graph graph, int node, double factor) {
    return graph.multiply(
        node, graph.constant(isNear(1, Math.abs(factor)) ? Math.signum(factor) : factor));
  }

  private void addConstant(double number) {
    constant += number;
    constantSize += Math.abs(number);
  }

  /** A factor of 0 stays, since its node may be undefined. */
  private static void add(Map<Integer, Double> terms, int node, double factor) {
    terms.merge(
        node, factor, (known, more) -> known != 0 && isNear(known, -more) ? null : known + more);
  }
}
