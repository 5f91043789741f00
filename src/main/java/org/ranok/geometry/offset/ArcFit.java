package org.ranok.geometry.offset;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;

/** Replaces a line's chords by fewer segments and arcs, each as long as the tolerance allows. */
public final class ArcFit {
  private ArcFit() {}

  public static Polyline of(Polyline line, double tolerance) {
    Polyline.Builder fitted = new Polyline.Builder();
    fitted.add(line.x(0), line.y(0));
    for (int first = 0; first < line.size() - 1; ) {
      Cancelled.check();
      Edge best = line.edge(first);
      int reached = first + 1;
      // The step doubles while the piece fits, and then halves.
      boolean grows = true;
      for (int step = 1; step > 0; step = grows ? 2 * step : step / 2) {
        Edge longer =
            reached + step < line.size() ? piece(line, first, reached + step, tolerance) : null;
        grows &= longer != null;
        if (longer != null) {
          best = longer;
          reached += step;
        }
      }
      fitted.add(best.to().x(), best.to().y(), best.bulge());
      first = reached;
    }
    return fitted.build();
  }

  private static @Nullable Edge piece(Polyline line, int first, int last, double tolerance) {
    Edge segment = new Edge(line.point(first), line.point(last), 0);
    if (segment.from().equals(segment.to())) {
      return null;
    }
    if (follows(segment, line, first, last, tolerance)) {
      return segment;
    }
    Edge arc = Edge.through(segment.from(), line.point((first + last) / 2), segment.to());
    return Math.abs(arc.bulge()) <= 1 && follows(arc, line, first, last, tolerance) ? arc : null;
  }

  private static boolean follows(Edge piece, Polyline line, int first, int last, double tolerance) {
    return IntStream.range(first, last)
        .allMatch(
            i ->
                piece.distanceTo(line.point(i)) <= tolerance
                    && piece.distanceTo(line.edge(i).at(0.5)) <= tolerance);
  }
}
