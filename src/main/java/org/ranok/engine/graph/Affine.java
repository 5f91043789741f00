package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * a·scale + shift, which stands for negation and for every sum or product with a constant, bit for
 * bit. A shift of −0 adds nothing, not even to −0.
 */
final class Affine extends ParameterOp {
  static final double NO_SHIFT = -0.0;

  Affine(double scale, double shift) {
    super(1, scale, shift);
  }

  static int of(Graph graph, int a, double scale, double shift) {
    if (scale == 1 && !isShift(shift)) {
      return a;
    }
    Op inner = graph.op(a);
    if (Math.abs(scale) == 1 && inner instanceof Affine factor && !factor.hasShift()) {
      return of(graph, graph.operand(a, 0), factor.first * scale, shift);
    }
    if (Math.abs(scale) == 1 && shift != 0 && inner instanceof Linear sum && !sum.hasShift()) {
      return graph.apply(sum.shifted(scale, shift), graph.operand(a, 0), graph.operand(a, 1));
    }
    return graph.apply(new Affine(scale, shift), a);
  }

  static boolean isShift(double shift) {
    return Double.compare(shift, NO_SHIFT) != 0;
  }

  boolean hasShift() {
    return isShift(second);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a * first + second;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    double scale = first;
    double shift = second;
    for (int i = 0, n = lanes.count; i < n; i++) {
      out[i] = a[i] * scale + shift;
    }
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return a.times(first).plus(Term.of(second));
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return first == -1 && hasShift()
        ? loop.subtract(loop.number(second), a)
        : loop.shifted(loop.scaled(a, first), second);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    double atLo = a.lo * first + second;
    double atHi = a.hi * first + second;
    out.set(first < 0 ? atHi : atLo, first < 0 ? atLo : atHi);
    out.mayBeUndefined |= first == 0 && !a.isBounded();
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(first, first);
  }

  @Override
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    return first == 0 ? null : new double[] {(level - second) / first};
  }

  @Override
  int partial(Graph graph, int self, int which) {
    return graph.constant(first);
  }

  @Override
  public boolean readsOnlySignOf(int which) {
    return Math.abs(first) == 1 && second == 0;
  }

  @Override
  public boolean scales(Bounds b) {
    return second == 0 && isModerate(first);
  }
}
