package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;

/** Attaches a script's name to its operand. It occurs only in graphs built for printing. */
public final class Named extends Op.Smooth {
  private final String name;

  Named(String name) {
    super(1);
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    return a;
  }

  @Override
  protected int partial(Graph graph, int self, int which) {
    return graph.constant(1);
  }

  @Override
  public Term term(Term a, Term b, Term c, Term d) {
    return a;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Named named && named.name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
