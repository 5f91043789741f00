package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;

/** A coordinate of the point, such as x. Evaluators supply its value and its bounds. */
public final class Argument extends Op.Smooth {
  public static final int MAX_COUNT = 30;

  private final int index;

  public Argument(int index) {
    super(0);
    this.index = index;
  }

  public int index() {
    return index;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    throw new IllegalStateException("an argument has no value of its own");
  }

  @Override
  public void block(Lanes lanes) {
    System.arraycopy(lanes.arguments[index], 0, lanes.out, 0, lanes.count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Argument op && index == op.index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
