package org.ranok;

import java.util.List;
import org.ranok.numerics.analysis.GradientPath;

/**
 * A path along a function's gradient.
 *
 * @param points from its start to its end
 * @param value the function's value at its end
 * @param reason why it ends, in the word that {@code ranok descend --json} prints, such as {@code
 *     minimum}
 */
public record SlopePath(List<Position> points, double value, String reason) {
  /** {@return its last point} */
  public Position end() {
    return points.get(points.size() - 1);
  }

  static SlopePath of(GradientPath path) {
    return new SlopePath(
        path.points().stream().map(Position::of).toList(), path.value(), path.reason().label());
  }
}
