package org.ranok.numerics.analysis;

import org.ranok.engine.voxel.ModelFunction;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/**
 * Keeps lines and measures away from the edge of a solved problem's region. Very near that edge a
 * solution's sign is decided by rounding, which would give false lines.
 */
public final class SolutionEdge {
  /** A solution is used only where its region's function is at least this. */
  private static final double INSET = 1e-4;

  private SolutionEdge() {}

  /** Returns the function with each solution in it cut back from its edge. */
  public static ModelFunction inset(ModelFunction function) {
    return function.withRegionsAbove(INSET);
  }

  /** Measures where f &gt; 0. A solution's edge is reached by Richardson extrapolation. */
  public static Measures measure(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    if (function.regions().isEmpty()) {
      return Region.measure(function, rect, workers, progress);
    }
    Measures near = Region.measure(inset(function), rect, workers, progress.part(0, 2));
    Measures far =
        Region.measure(function.withRegionsAbove(2 * INSET), rect, workers, progress.part(1, 2));
    return new Measures(
        2 * near.area() - far.area(),
        2 * near.areaError() + far.areaError(),
        Math.max(0, 2 * near.undefinedArea() - far.undefinedArea()),
        2 * near.perimeter() - far.perimeter(),
        near.perimeterError(),
        near.centroid().map(own -> far.centroid().orElse(own).towards(own, 2)),
        new Measures.SecondMoments(
            2 * near.moments().aboutX() - far.moments().aboutX(),
            2 * near.moments().aboutY() - far.moments().aboutY(),
            2 * near.moments().product() - far.moments().product()),
        near.isCut(),
        near.doubt(),
        near.objection().or(far::objection));
  }
}
