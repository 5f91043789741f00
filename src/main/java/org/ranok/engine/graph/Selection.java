package org.ranok.engine.graph;

/** One of the operands as it is: a piece of a choice. */
public final class Selection extends ParameterOp {
  public Selection(int operand) {
    super(operand + 1, operand, 0);
  }

  public int operand() {
    return (int) first;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return first == 0 ? a : first == 1 ? b : first == 2 ? c : d;
  }

  @Override
  public void enclose(Partials partials) {
    partials.self.copy(partials.operand(operand()));
    partials.setSelecting(operand());
  }
}
