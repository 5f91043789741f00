package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.math.Bounds;

/** A number. */
public final class Constant extends ParameterOp {
  public Constant(double value) {
    super(0, value, 0);
  }

  public double number() {
    return first;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return first;
  }

  @Override
  public void block(Lanes lanes) {
    Arrays.fill(lanes.out, 0, lanes.count, first);
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return Term.of(first);
  }

  @Override
  public int write(LoopBody loop, int a, int b, int c, int d) {
    return loop.number(first);
  }

  @Override
  public void bound(Bounds out, Bounds a, Bounds b, Bounds c, Bounds d) {
    out.set(first, first);
    out.mayBeUndefined = false;
    if (Double.isNaN(first)) {
      out.setEmpty();
    }
  }
}
