package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * The operation (a·p + shift)² − q²·b, which is zero wherever a·p + q·√b + shift is. Unlike that
 * sum it has a finite slope where b is 0, as at the ends of the semicircle y = √(1 − x²).
 */
public final class SquaredOut extends Op.Smooth {
  private final int otherOperand;
  private final double factor;
  private final double shift;
  private final double rootFactor;

  private SquaredOut(Linear sum, int root, double level) {
    super(2);
    otherOperand = 1 - root;
    factor = root == 0 ? sum.factorB : sum.factorA;
    rootFactor = root == 0 ? sum.factorA : sum.factorB;
    shift = sum.shift - level;
  }

  /** Squares out a sum whose operand {@code root} is a root. Returns null if it is no sum. */
  public static @Nullable SquaredOut of(Op op, int root, double level) {
    return op instanceof Linear sum ? new SquaredOut(sum, root, level) : null;
  }

  /** Returns the other operand's value where the true curve meets the half that squaring adds. */
  public double turningPoint() {
    return -shift / factor;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    double term = (otherOperand == 0 ? a : b) * factor + shift;
    return term * term - rootFactor * rootFactor * (otherOperand == 0 ? b : a);
  }

  @Override
  public void enclose(Partials partials) {
    Bounds term = partials.by[otherOperand];
    Bounds radicand = partials.operand(1 - otherOperand);
    double square = rootFactor * rootFactor;
    term.copy(partials.operand(otherOperand));
    term.scale(factor, shift);
    partials.self.set(
        term.minAbs() * term.minAbs() - square * radicand.hi,
        term.maxAbs() * term.maxAbs() - square * radicand.lo);
    partials.self.mayBeUndefined = term.mayBeUndefined || radicand.mayBeUndefined;
    term.scale(2 * factor, 0);
    partials.by[1 - otherOperand].set(-square, -square);
  }
}
