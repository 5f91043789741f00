package org.ranok.numerics.solver;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;

/**
 * A boundary condition, which holds where the function {@code where} is at least 0.
 *
 * @param value the value of u if u is fixed (Dirichlet), and otherwise that of ∂u/∂n + h·u (Robin)
 * @param transfer the heat transfer coefficient h, which is empty if u is fixed
 */
public record Condition(Formula where, Formula value, Optional<Formula> transfer) {
  /** Returns the condition that fixes u on the whole boundary. */
  public static Condition fixed(Formula value) {
    return new Condition(constant(1), value, Optional.empty());
  }

  static Formula constant(double number) {
    Graph graph = Graph.unlimited();
    return new Formula(graph, graph.constant(number));
  }

  public boolean isFixed() {
    return transfer.isEmpty();
  }

  /** See {@link Formula#structure}. */
  public List<Object> structure() {
    return List.of(where.structure(), value.structure(), transfer.map(Formula::structure));
  }
}
