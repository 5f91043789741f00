package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * The operation a·scale + shift. It gives the same bits as a negation, or a sum or product with a
 * constant. A shift of −0 means no shift, because adding −0 changes no number, not even −0.
 */
final class Affine extends Op.Smooth {
  static final double NO_SHIFT = -0.0;
  final double scale;
  final double shift;

  Affine(double scale, double shift) {
    super(1);
    this.scale = scale;
    this.shift = shift;
  }

  static int of(Graph graph, int a, double scale, double shift) {
    if (scale == 1 && !isShift(shift)) {
      return a;
    }
    Op inner = graph.op(a);
    if (Math.abs(scale) == 1 && inner instanceof Affine factor && !factor.hasShift()) {
      return of(graph, graph.operand(a, 0), factor.scale * scale, shift);
    }
    if (Math.abs(scale) == 1 && shift != 0 && inner instanceof Linear sum && !sum.hasShift()) {
      Op shifted = new Linear(scale * sum.factorA, scale * sum.factorB, shift);
      return graph.apply(shifted, graph.operand(a, 0), graph.operand(a, 1));
    }
    return graph.apply(new Affine(scale, shift), a);
  }

  static boolean isShift(double shift) {
    return Double.compare(shift, NO_SHIFT) != 0;
  }

  boolean hasShift() {
    return isShift(shift);
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a * scale + shift;
  }

  @Override
  public void block(Lanes lanes) {
    double[] out = lanes.out;
    double[] a = lanes.a;
    double p = scale;
    double q = shift;
    for (int i = 0, n = lanes.count; i < n; i++) {
      out[i] = a[i] * p + q;
    }
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return a.times(scale).plus(Term.of(shift));
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return scale == -1 && hasShift()
        ? loop.subtract(loop.number(shift), a)
        : loop.shifted(loop.scaled(a, scale), shift);
  }

  @Override
  void boundDefined(Bounds out, Bounds a, Bounds b) {
    double atLo = a.lo * scale + shift;
    double atHi = a.hi * scale + shift;
    out.set(scale < 0 ? atHi : atLo, scale < 0 ? atLo : atHi);
    out.mayBeUndefined |= scale == 0 && !a.isBounded();
  }

  @Override
  void boundPartials(Partials partials) {
    partials.by[0].set(scale, scale);
  }

  @Override
  public double @Nullable [] operandLevels(double level, Bounds a, Bounds b) {
    return scale == 0 ? null : new double[] {(level - shift) / scale};
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return graph.constant(scale);
  }

  @Override
  public boolean readsOnlySignOf(int which) {
    return Math.abs(scale) == 1 && shift == 0;
  }

  @Override
  public boolean scales(Bounds b) {
    return shift == 0 && isModerate(scale);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine op && isSame(scale, op.scale) && isSame(shift, op.shift);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(scale) + Double.hashCode(shift);
  }
}
