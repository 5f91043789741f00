package org.ranok.engine.graph;

/** A coordinate. Evaluators supply its value and its bounds. */
public final class Argument extends ParameterOp {
  public static final int MAX_COUNT = 30;

  public Argument(int index) {
    super(0, index, 0);
  }

  public int index() {
    return (int) first;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    throw new IllegalStateException("an argument has no value of its own");
  }

  @Override
  public void block(Lanes lanes) {
    System.arraycopy(lanes.arguments[index()], 0, lanes.out, 0, lanes.count);
  }
}
