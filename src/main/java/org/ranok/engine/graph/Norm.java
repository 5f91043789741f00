package org.ranok.engine.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node that is √(a² + b² − 2αab), where |α| ≤ 1. With α = 1 that is |a − b|.
 *
 * @param power 2, or the even p of (aᵖ + bᵖ)^(1/p), for which α is 0
 */
record Norm(Norm.Operand a, Norm.Operand b, double alpha, int power) {
  /** A radicand has two squares and a product, or a square and a multiple of its expanded base. */
  private static final int MAX_TERMS = 8;

  /** A multiple of a node, plus a constant. */
  record Operand(int node, double factor, double shift) {
    static Operand number(Graph graph, double value) {
      return new Operand(graph.zero(), 1, value);
    }

    Operand times(double sign) {
      return new Operand(node, factor * sign, shift * sign);
    }

    Operand plus(double number) {
      return new Operand(node, factor, shift + number);
    }

    LinearForm form(Graph graph) {
      return LinearForm.of(graph, node).times(factor).plus(shift);
    }

    int build(Graph graph) {
      int scaled = LinearForm.scaled(graph, node, factor);
      return shift == 0 ? scaled : graph.add(scaled, graph.constant(shift));
    }
  }

  Norm(Operand a, Operand b, double alpha) {
    this(a, b, alpha, 2);
  }

  static boolean isRoot(Op op) {
    return op.equals(Powers.SQRT) || op.equals(Powers.HYPOT) || op.equals(Choices.ABS);
  }

  /** Returns each way to read a node as such a norm. Most nodes have none. */
  static List<Norm> readings(Graph graph, int node) {
    Op op = graph.op(node);
    int first = graph.operand(node, 0);
    if (op.equals(Powers.HYPOT)) {
      return List.of(
          new Norm(new Operand(first, 1, 0), new Operand(graph.operand(node, 1), 1, 0), 0));
    }
    if (op.equals(Choices.ABS)) {
      return ofDifference(graph, new Operand(first, 1, 0));
    }
    return op.equals(Powers.SQRT) ? ofRadicand(graph, LinearForm.of(graph, first)) : List.of();
  }

  /** Splits a difference into a and b at its last operation. */
  private static List<Norm> ofDifference(Graph graph, Operand difference) {
    int node = difference.node;
    double factor = difference.factor;
    Norm fromZero = new Norm(difference, Operand.number(graph, 0), 1);
    if (graph.op(node) instanceof Linear sum) {
      Operand a = new Operand(graph.operand(node, 0), factor * sum.factorA, 0);
      Operand b = new Operand(graph.operand(node, 1), -factor * sum.factorB, -factor * sum.shift);
      return List.of(new Norm(a, b, 1), fromZero);
    }
    if (graph.op(node) instanceof Affine affine) {
      Operand a = new Operand(graph.operand(node, 0), factor * affine.scale, 0);
      return List.of(new Norm(a, Operand.number(graph, -factor * affine.shift), 1));
    }
    return List.of(fromZero);
  }

  private static List<Norm> ofRadicand(Graph graph, LinearForm radicand) {
    if (radicand.nodes().size() > MAX_TERMS) {
      return List.of();
    }
    List<Norm> readings = new ArrayList<>();
    for (int one : radicand.nodes()) {
      Operand a = rootOf(graph, one, radicand.factor(one));
      if (a == null) {
        continue;
      }
      LinearForm rest = radicand.without(one);
      if (rest.nodes().isEmpty() && rest.constant() == 0) {
        return ofDifference(graph, a);
      }
      withNumber(graph, a, rest).ifPresent(readings::add);
      for (int other : rest.nodes()) {
        Operand b = other > one ? rootOf(graph, other, rest.factor(other)) : null;
        if (b != null) {
          withProduct(graph, a, b, rest.without(other)).ifPresent(readings::add);
        }
      }
    }
    return readings;
  }

  /** Reads the rest of the radicand as b² − 2αab, where b is a number. */
  private static Optional<Norm> withNumber(Graph graph, Operand a, LinearForm rest) {
    LinearForm form = a.form(graph);
    double multiple =
        rest.nodes().isEmpty()
            ? 0
            : rest.plus(-rest.constant()).ratioTo(form.plus(-form.constant()));
    double b = Math.sqrt(rest.constant() - multiple * form.constant());
    return b > 0 ? of(a, Operand.number(graph, b), -multiple / (2 * b)) : Optional.empty();
  }

  /** Reads the rest of the radicand as −2αab. */
  private static Optional<Norm> withProduct(Graph graph, Operand a, Operand b, LinearForm rest) {
    if (rest.constant() != 0 || rest.nodes().size() > 1) {
      return Optional.empty();
    }
    if (rest.nodes().isEmpty()) {
      return of(a, b, 0);
    }
    int product = rest.nodes().iterator().next();
    if (!graph.op(product).equals(Arithmetic.MULTIPLY)) {
      return Optional.empty();
    }
    LinearForm left = LinearForm.of(graph, graph.operand(product, 0));
    LinearForm right = LinearForm.of(graph, graph.operand(product, 1));
    double ratio = left.ratioTo(a.form(graph)) * right.ratioTo(b.form(graph));
    if (Double.isNaN(ratio)) {
      ratio = left.ratioTo(b.form(graph)) * right.ratioTo(a.form(graph));
    }
    return of(a, b, -rest.factor(product) * ratio / 2);
  }

  private static Optional<Norm> of(Operand a, Operand b, double alpha) {
    double snapped = LinearForm.isNear(1, Math.abs(alpha)) ? Math.signum(alpha) : alpha;
    return Math.abs(snapped) <= 1 ? Optional.of(new Norm(a, b, snapped)) : Optional.empty();
  }

  /** Returns the operand whose square is this multiple of a node, or null if there is none. */
  private static @Nullable Operand rootOf(Graph graph, int node, double factor) {
    int base = graph.operand(node, 0);
    double square = Double.NaN;
    if (graph.op(node).equals(Powers.SQUARE)) {
      square = factor;
    } else if (graph.op(node).equals(Arithmetic.MULTIPLY)) {
      // 4*a*a is the product of 4a and a.
      square =
          factor * LinearForm.of(graph, base).ratioTo(LinearForm.of(graph, graph.operand(node, 1)));
      base = graph.operand(node, 1);
    }
    return square > 0 ? new Operand(base, Math.sqrt(square), 0) : null;
  }
}
