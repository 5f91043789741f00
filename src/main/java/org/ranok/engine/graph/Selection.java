package org.ranok.engine.graph;

/** An operation that returns one operand unchanged. It is a piece of a choice such as MIN. */
public final class Selection extends Op.Smooth {
  private static final Selection[] ALL = {
    new Selection(0), new Selection(1), new Selection(2), new Selection(3)
  };
  public final int operand;

  private Selection(int operand) {
    super(operand + 1);
    this.operand = operand;
  }

  public static Selection of(int operand) {
    return ALL[operand];
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return operand == 0 ? a : operand == 1 ? b : operand == 2 ? c : d;
  }

  @Override
  public void enclose(Partials partials) {
    partials.self.copy(partials.operand(operand));
    partials.setSelecting(operand);
  }
}
