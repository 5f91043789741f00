package org.ranok.numerics.solver;

import java.util.Optional;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** A result and its estimated relative error, which gives a warning if above the tolerance. */
public record Estimate<T>(T result, double error, double tolerance) {
  public Optional<Message> doubt() {
    return error <= tolerance
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "solver.estimate.above-tolerance",
                Numbers.exact(tolerance),
                Numbers.rounded(error, 1)));
  }
}
