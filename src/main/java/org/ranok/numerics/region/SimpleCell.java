package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.SignChangeFinder;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/**
 * A cell in which every curve is simple enough to be followed.
 *
 * @param graphs the curves that are the graph of a height over the base axis
 * @param walls the curves that run straight across the base axis
 */
record SimpleCell(
    Rect box, int base, List<SignChangeFinder.Found> graphs, List<SignChangeFinder.Found> walls) {
  /** A graph's slope may vary by this fraction of the greater of 1 and the slope itself. */
  private static final double MAX_SLOPE_RANGE = 0.5;

  /** A function that rises less evenly than this tells little of how far away its curve is. */
  private static final double MAX_RISE_RATIO = 16;

  /** Beyond this, rounding along the base would swamp a graph's height. */
  private static final double MAX_SLOPE = 1e6;

  static SimpleCell empty(Rect box) {
    return new SimpleCell(box, 0, List.of(), List.of());
  }

  /** Chooses the base axis that gives the gentler slopes. Returns null if neither will do. */
  static @Nullable SimpleCell of(Rect box, List<SignChangeFinder.Found> curves, Frame frame) {
    SimpleCell overX = over(0, box, curves, frame);
    SimpleCell overY = over(1, box, curves, frame);
    double steepnessX = overX.steepness(frame);
    double steepnessY = overY.steepness(frame);
    if (Math.min(steepnessX, steepnessY) > MAX_SLOPE) {
      return null;
    }
    return steepnessX <= steepnessY ? overX : overY;
  }

  static SimpleCell over(int base, Rect box, List<SignChangeFinder.Found> curves, Frame frame) {
    List<SignChangeFinder.Found> graphs = new ArrayList<>(curves.size());
    List<SignChangeFinder.Found> walls = new ArrayList<>(0);
    for (SignChangeFinder.Found curve : curves) {
      double lean =
          curve.enclosure().slope(1 - base).maxAbs() / curve.enclosure().slope(base).minAbs();
      boolean isWall =
          lean * box.side(1 - base) <= frame.resolution(base) / 2 && risesEvenly(curve, base);
      (isWall ? walls : graphs).add(curve);
    }
    return new SimpleCell(box, base, List.copyOf(graphs), List.copyOf(walls));
  }

  /** Returns the steepest relative slope, or infinity if a graph is not monotone or too bent. */
  private double steepness(Frame frame) {
    double steepest = 0;
    Bounds slope = new Bounds();
    for (SignChangeFinder.Found graph : graphs) {
      slope.setQuotient(graph.enclosure().slope(base), graph.enclosure().slope(1 - base));
      slope.scale(frame.slopeScale(base), 0);

      boolean gentle =
          slope.width() <= MAX_SLOPE_RANGE * Math.max(1, slope.minAbs())
              && risesEvenly(graph, 1 - base);
      steepest = Math.max(steepest, gentle ? slope.maxAbs() : Double.POSITIVE_INFINITY);
    }
    return steepest;
  }

  private static boolean risesEvenly(SignChangeFinder.Found curve, int axis) {
    Bounds slope = curve.enclosure().slope(axis);
    return slope.maxAbs() <= MAX_RISE_RATIO * slope.minAbs();
  }
}
