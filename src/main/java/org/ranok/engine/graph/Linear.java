package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * The operation a·factorA + b·factorB + shift. It gives the same bits as two products, their sum
 * and an added constant, and takes one loop where they would take four.
 */
final class Linear extends Op.Smooth {
  final double factorA;
  final double factorB;
  final double shift;

  Linear(double factorA, double factorB, double shift) {
    super(2);
    this.factorA = factorA;
    this.factorB = factorB;
    this.shift = shift;
  }

  boolean hasShift() {
    return Affine.isShift(shift);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a * factorA + b * factorB + shift;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    double[] b = lanes.b;
    double p = factorA;
    double q = factorB;
    double r = shift;
    for (int i = 0, n = lanes.count; i < n; i++) {
      out[i] = a[i] * p + b[i] * q + r;
    }
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return a.times(factorA).plus(b.times(factorB)).plus(Term.of(shift));
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return loop.shifted(loop.plus(loop.scaled(a, factorA), b, factorB), shift);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    out.set(
        value(factorA < 0 ? a.hi : a.lo, factorB < 0 ? b.hi : b.lo, 0, 0),
        value(factorA < 0 ? a.lo : a.hi, factorB < 0 ? b.lo : b.hi, 0, 0));
    out.mayBeUndefined |= !out.isBounded();
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(factorA, factorA);
    partials.by[1].set(factorB, factorB);
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return graph.constant(which == 0 ? factorA : factorB);
  }

  @Override
  int simplify(Graph graph, int a, int b, int c, int d) {
    boolean constantA = graph.isConstant(a);
    if (constantA || graph.isConstant(b)) {
      double term = constantA ? graph.number(a) * factorA : graph.number(b) * factorB;
      if (!Double.isFinite(term)) {
        return NONE;
      }
      int inner = Affine.of(graph, constantA ? b : a, constantA ? factorB : factorA, term);
      return Affine.of(graph, inner, 1, shift);
    }
    if (Math.abs(factorA) == 1 && graph.op(a) instanceof Affine factor && !factor.hasShift()) {
      return graph.apply(
          new Linear(factorA * factor.scale, factorB, shift), graph.operand(a, 0), b);
    }
    if (Math.abs(factorB) == 1 && graph.op(b) instanceof Affine factor && !factor.hasShift()) {
      return graph.apply(
          new Linear(factorA, factorB * factor.scale, shift), a, graph.operand(b, 0));
    }
    return NONE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Linear op
        && isSame(factorA, op.factorA)
        && isSame(factorB, op.factorB)
        && isSame(shift, op.shift);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(factorA) + Double.hashCode(factorB)) + Double.hashCode(shift);
  }
}
