package org.ranok.numerics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/** The least and the greatest value of a function in a rectangle. */
public record Extremes(Extreme min, Extreme max) {
  /** The search starts from the best point of a grid of this side, which includes the edges. */
  private static final int SAMPLES = 129;

  /**
   * A value and its place.
   *
   * @param isPole whether the function seems to grow without bound there, so that the value only
   *     shows how near the search came
   */
  public record Extreme(double value, Point at, boolean isPole, Optional<Unproven> unproven) {}

  /** The work limit stopped the search, and near this point bounds allow values as far as this. */
  public record Unproven(double bound, Point near) {}

  /** Returns nothing if the function is undefined everywhere. */
  public static Optional<Extremes> of(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    ModelFunction model = function.forSearch();
    double[][] points = new double[2][SAMPLES * SAMPLES];
    for (int i = 0; i < points[0].length; i++) {
      int row = i / SAMPLES;
      points[0][i] =
          Math.min(rect.x1(), rect.x0() + rect.width() * (i % SAMPLES / (SAMPLES - 1.0)));
      points[1][i] = Math.min(rect.y1(), rect.y0() + rect.height() * (row / (SAMPLES - 1.0)));
    }
    double[] values =
        new Sampler(model.pointTape(2, Slopes.WITHOUT)).at(points, points[0].length)[0];
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    List<Extreme> found = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      double wanted = sorted.length == 0 ? Double.NaN : sorted[k * (sorted.length - 1)];
      int start =
          IntStream.range(0, values.length).filter(i -> values[i] == wanted).findFirst().orElse(0);
      new ExtremeSearch(
              model,
              Grid.over(rect),
              k == 0 ? GradientPath.Direction.DOWN : GradientPath.Direction.UP,
              typical(sorted, wanted),
              new Point(points[0][start], points[1][start]),
              workers)
          .run(progress.part(k, 2))
          .ifPresent(found::add);
    }
    return found.size() < 2
        ? Optional.empty()
        : Optional.of(new Extremes(found.get(0), found.get(1)));
  }

  /** Returns the median of the values that differ from the extreme, which may be a plateau. */
  private static double typical(double[] sorted, double extreme) {
    double[] others = Arrays.stream(sorted).filter(value -> value != extreme).toArray();
    return others.length > 0 ? others[others.length / 2] : 0;
  }
}
