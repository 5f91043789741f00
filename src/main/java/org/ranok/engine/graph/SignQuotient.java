package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** The quotient |a|/a, which older scripts use as a sign. It is 1 or −1, and undefined at 0. */
final class SignQuotient extends Op.Total {
  static final Op OP = new SignQuotient();

  private SignQuotient() {
    super(1);
  }

  /** Tells whether a node is k·|a|/a or k·a/|a|, where |a| may be written as SQRT(a*a). */
  static boolean isWrittenAt(Graph graph, int node) {
    return graph.op(node).equals(Arithmetic.DIVIDE) && operandOf(graph, node) != NONE;
  }

  static int replace(Graph graph, int node) {
    int numerator = graph.operand(node, 0);
    double factor =
        unscaled(graph, numerator) == numerator ? 1 : ((Affine) graph.op(numerator)).scale;
    return graph.scale(graph.apply(OP, operandOf(graph, node)), factor);
  }

  private static int operandOf(Graph graph, int quotient) {
    int numerator = unscaled(graph, graph.operand(quotient, 0));
    int denominator = graph.operand(quotient, 1);
    if (isAbsOf(graph, numerator, denominator)) {
      return denominator;
    }
    return isAbsOf(graph, denominator, numerator) ? numerator : NONE;
  }

  private static int unscaled(Graph graph, int node) {
    return graph.op(node) instanceof Affine affine && !affine.hasShift()
        ? graph.operand(node, 0)
        : node;
  }

  private static boolean isAbsOf(Graph graph, int abs, int node) {
    int inner = graph.operand(abs, 0);
    return (graph.op(abs).equals(Choices.ABS) && inner == node)
        || (graph.op(abs).equals(Powers.SQRT)
            && graph.op(inner).equals(Powers.SQUARE)
            && graph.operand(inner, 0) == node);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return Math.abs(a) / a;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    for (int i = 0, n = lanes.count; i < n; i++) {
      out[i] = Math.abs(a[i]) / a[i];
    }
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(a.lo < 0 ? -1 : 1, a.hi > 0 ? 1 : -1);
    out.mayBeUndefined |= a.contains(0) || !a.isBounded();
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(0, partials.a.contains(0) ? Double.POSITIVE_INFINITY : 0);
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    return a.contains(0) && !a.isPoint()
        ? new Pieces(List.of(new Constant(-1), new Constant(1)), 0, 0)
        : null;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return graph.zero();
  }
}
