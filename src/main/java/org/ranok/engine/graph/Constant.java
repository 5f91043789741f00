package org.ranok.engine.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** An operation with no operands, whose value is a fixed number. */
public final class Constant extends Op.Smooth {
  private final double number;

  public Constant(double number) {
    super(0);
    this.number = number;
  }

  public double number() {
    return number;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return number;
  }

  @Override
  public void block(Lanes lanes) {
    Arrays.fill(lanes.out, 0, lanes.count, number);
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return Term.of(number);
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return loop.number(number);
  }

  @Override
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    out.set(number, number);
    out.mayBeUndefined = false;
    if (Double.isNaN(number)) {
      out.setEmpty();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constant op && isSame(number, op.number);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(number);
  }
}
