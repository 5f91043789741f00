package org.ranok.engine.graph;

import org.ranok.support.math.Bounds;

/**
 * a·p + b·q + shift. It stands for a sum or a difference together with the constant factors before
 * it and the constant added after it, bit for bit, and takes one loop where they would take four.
 */
final class Linear extends ParameterOp {
  Linear(double p, double q, double shift) {
    super(2, p, q, shift, 0, Double.POSITIVE_INFINITY);
  }

  /** This operation with a constant added to it, or, for a sign of −1, with it taken from one. */
  Linear shifted(double sign, double shift) {
    return new Linear(sign * first, sign * second, shift);
  }

  boolean hasShift() {
    return Affine.isShift(third);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a * first + b * second + third;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    double[] b = lanes.b;
    double p = first;
    double q = second;
    double shift = third;
    for (int i = 0, n = lanes.count; i < n; i++) {
      out[i] = a[i] * p + b[i] * q + shift;
    }
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return a.times(first).plus(b.times(second)).plus(Term.of(third));
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return loop.shifted(loop.plus(loop.scaled(a, first), b, second), third);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(
        value(first < 0 ? a.hi : a.lo, second < 0 ? b.hi : b.lo, 0, 0),
        value(first < 0 ? a.lo : a.hi, second < 0 ? b.lo : b.hi, 0, 0));
    out.mayBeUndefined |= !out.isBounded();
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(first, first);
    partials.by[1].set(second, second);
  }

  @Override
  int partial(Graph graph, int self, int which) {
    return graph.constant(which == 0 ? first : second);
  }

  @Override
  int simplify(Graph graph, int a, int b, int c, int d) {
    boolean constantA = graph.isConstant(a);
    if (constantA || graph.isConstant(b)) {
      double term = constantA ? graph.number(a) * first : graph.number(b) * second;
      return !Double.isFinite(term)
          ? NONE
          : Affine.of(
              graph,
              Affine.of(graph, constantA ? b : a, constantA ? second : first, term),
              1,
              third);
    }
    if (Math.abs(first) == 1 && graph.op(a) instanceof Affine factor && !factor.hasShift()) {
      return graph.apply(new Linear(first * factor.first, second, third), graph.operand(a, 0), b);
    }
    if (Math.abs(second) == 1 && graph.op(b) instanceof Affine factor && !factor.hasShift()) {
      return graph.apply(new Linear(first, second * factor.first, third), a, graph.operand(b, 0));
    }
    return NONE;
  }
}
