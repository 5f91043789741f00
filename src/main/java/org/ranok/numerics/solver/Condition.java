package org.ranok.numerics.solver;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;

/**
 * What holds on the part of the boundary where a function is at least 0.
 *
 * @param value u itself if it is fixed, and else ∂u/∂n + h·u
 * @param transfer h; nothing if u is fixed
 */
public record Condition(Formula where, Formula value, Optional<Formula> transfer) {
  /** On the whole boundary. */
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
