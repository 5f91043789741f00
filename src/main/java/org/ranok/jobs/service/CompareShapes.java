package org.ranok.jobs.service;

import java.util.List;
import java.util.stream.IntStream;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.ShapeDifference;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Compares shapes with one target, over the target's rectangle. A target that depends on its third
 * argument is compared in several slices, whose areas add up.
 */
public final class CompareShapes {
  private static final int SLICES = 24;

  /** A slice lies off the middle of its layer, so that it misses faces at round coordinates. */
  private static final double PLACE_IN_LAYER = 0.4713;

  /** Each measured area may be wrong by this fraction of the tolerance. */
  private static final double ERROR_FRACTION = 0.1;

  /** The first estimate of the target's area may be wrong by this fraction of the rectangle. */
  private static final double ROUGH_ERROR = 1e-5;

  private static final double MIN_TOLERANCE = 1e-7;

  private final List<ScriptFunction> slices;
  private final List<Region.Areas> areas;
  private final Rect rect;
  private final double allowedError;
  private final boolean isCutByDefault;

  /** Measures the target. The tolerance is the least fraction of its area that must be noticed. */
  public CompareShapes(ScriptFunction target, double tolerance, Environment environment) {
    rect = target.program().sampling().rect();
    slices = target.dependsOnThirdArgument() ? slicesOf(target) : List.of(target);
    double rough =
        measured(ROUGH_ERROR * rect.width() * rect.height(), environment).stream()
            .mapToDouble(Region.Areas::inside)
            .sum();
    if (!(rough > 0 && Double.isFinite(rough))) {
      throw new InputException(
          Message.of("service.compare-shapes.empty-target", target.program().name()));
    }
    allowedError = ERROR_FRACTION * Math.max(tolerance, MIN_TOLERANCE) * rough / slices.size();
    areas = measured(allowedError, environment);
    isCutByDefault =
        !target.program().givesRanges()
            && slices.stream().anyMatch(slice -> isCut(slice, environment));
  }

  public double area() {
    return areas.stream().mapToDouble(Region.Areas::inside).sum();
  }

  /** Tells whether the target has no rectangle of its own, and the default one cuts it. */
  public boolean isCutByDefault() {
    return isCutByDefault;
  }

  public int sliceCount() {
    return slices.size();
  }

  /** Compares a shape with the target. A shape of two arguments is the same in every slice. */
  public ShapeDifference run(ScriptFunction shape, Environment environment) {
    ShapeDifference sum = ShapeDifference.NONE;
    for (int k = 0; k < slices.size(); k++) {
      ModelFunction target = slices.get(k).model();
      boolean isBody = slices.size() > 1 && shape.axes().size() > 2;
      ModelFunction slice = (isBody ? shape.slicedAt(target.point()[2]) : shape).model();
      sum =
          sum.plus(
              ShapeDifference.of(
                  target, areas.get(k), slice, rect, allowedError, environment.workers()));
    }
    return sum;
  }

  private boolean isCut(ScriptFunction slice, Environment environment) {
    return Region.wherePositive(slice.model(), rect, environment.workers(), Progress.NONE)
        .measures(Progress.NONE)
        .isCut();
  }

  private List<Region.Areas> measured(double error, Environment environment) {
    return slices.stream()
        .map(slice -> Region.areas(slice.model(), rect, error, environment.workers()))
        .toList();
  }

  private static List<ScriptFunction> slicesOf(ScriptFunction body) {
    Axis axis = body.program().thirdAxis();
    double height = axis.to() - axis.from();
    return IntStream.range(0, SLICES)
        .mapToObj(k -> body.slicedAt(axis.from() + height * (k + PLACE_IN_LAYER) / SLICES))
        .toList();
  }
}
