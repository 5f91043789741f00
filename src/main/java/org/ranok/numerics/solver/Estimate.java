package org.ranok.numerics.solver;

import java.util.Optional;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * A result, and how good it is.
 *
 * @param error its estimated error, relative to the size of the result
 * @param tolerance the error up to which there is no warning
 */
public record Estimate<T>(T result, double error, double tolerance) {
  public Optional<Message> doubt() {
    return error <= tolerance
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "solver.estimate.doubt", Numbers.exact(tolerance), Numbers.rounded(error, 1)));
  }
}
