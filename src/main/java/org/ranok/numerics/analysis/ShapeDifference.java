package org.ranok.numerics.analysis;

import java.util.Optional;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.ROperation;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/**
 * The areas by which a shape differs from a target.
 *
 * @param missing inside the target, and outside the shape
 * @param extra inside the shape, and not inside the target
 * @param undefined where the target is defined and the shape is not
 * @param error a bound on the error of their sum
 * @param objection the warning of the audit, if that disagrees with any of the areas
 */
public record ShapeDifference(
    double missing, double extra, double undefined, double error, Optional<Message> objection) {
  public static final ShapeDifference NONE = new ShapeDifference(0, 0, 0, 0, Optional.empty());

  /**
   * Measures both shapes and their intersection, and subtracts. For a right answer the difference
   * itself would be a region of no thickness.
   *
   * @param own the target's areas
   */
  public static ShapeDifference of(
      ModelFunction target,
      Region.Areas own,
      ModelFunction shape,
      Rect rect,
      double allowedError,
      Workers workers) {
    // Unlike a minimum, the conjunction is undefined wherever an operand is infinite.
    Op and = ROperation.alpha(ROperation.Connective.AND, 0);
    Region.Areas other = Region.areas(shape, rect, allowedError, workers);
    Region.Areas common = Region.areas(target.combined(and, shape), rect, allowedError, workers);
    double error = own.error() + other.error() + 2 * common.error();
    double undefined = other.undefined() > 0 ? common.undefined() - own.undefined() : 0;
    Optional<Message> objection = own.objection().or(other::objection).or(common::objection);
    double comparable = own.inside();
    if (undefined > allowedError) {
      Region.Areas defined =
          Region.areas(
              target.combined(and, shape.positiveWhereDefined()), rect, allowedError, workers);
      comparable = defined.inside();
      error += defined.error();
      objection = objection.or(defined::objection);
    }
    return new ShapeDifference(
        Math.max(0, comparable - common.inside()),
        Math.max(0, other.inside() - common.inside()),
        Math.max(0, undefined),
        error,
        objection);
  }

  public double total() {
    return missing + extra + undefined;
  }

  public ShapeDifference plus(ShapeDifference other) {
    return new ShapeDifference(
        missing + other.missing,
        extra + other.extra,
        undefined + other.undefined,
        error + other.error,
        objection.or(other::objection));
  }
}
