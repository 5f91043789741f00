package org.ranok.graphics.picture;

import java.util.stream.IntStream;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/** Tells, by interval bounds, whether a function may be zero near a voxel. One thread's own. */
final class ZeroSearch {
  /** A box that is still in doubt after so many halvings is taken to hold a zero. */
  private static final int MAX_DEPTH = 5;

  private static final int MAX_BOXES = 64;

  /** As a fraction of what the function changes across a pixel. */
  private static final double INVISIBLE = 0.01;

  private static final int RING_POINTS = 32;

  private final ModelFunction model;
  private final Grid grid;
  private final Pruner pruner = new Pruner();
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();
  private int boxesLeft;

  ZeroSearch(ModelFunction model, Grid grid) {
    this.model = model;
    this.grid = grid;
  }

  /** Within so many voxels along each axis. */
  boolean mayBeZeroNear(int column, int row, double radius) {
    Rect box = around(column, row, radius);
    boxesLeft = MAX_BOXES;
    return mayComeWithin(
        0, box, pruner.forSign(model.signTape(), box.x0(), box.x1(), box.y0(), box.y1()), 0);
  }

  /**
   * Whether the function comes down to a single point near the voxel, like a cone, and there misses
   * zero by less than a picture can show. Such a dot marks the goal of a route.
   */
  boolean isAtTipNearZero(int column, int row, double radius, double risePerPixel) {
    Tape values = model.pointTape(2, Slopes.WITHOUT);
    PointEvaluator function = new PointEvaluator(values);
    boolean risesAllRound =
        IntStream.range(0, RING_POINTS)
            .mapToDouble(k -> 2 * Math.PI * k / RING_POINTS)
            .allMatch(
                angle ->
                    risePerPixel
                        < Math.abs(
                            function.valueAt(
                                grid.x(column) + radius * grid.dx() * Math.cos(angle),
                                grid.y(row) + radius * grid.dy() * Math.sin(angle))));
    boxesLeft = MAX_BOXES;
    return risesAllRound
        && mayComeWithin(INVISIBLE * risePerPixel, around(column, row, radius), values, 0);
  }

  private Rect around(int column, int row, double radius) {
    double x = grid.x(column);
    double y = grid.y(row);
    return new Rect(
        x - radius * grid.dx(),
        y - radius * grid.dy(),
        x + radius * grid.dx(),
        y + radius * grid.dy());
  }

  private boolean mayComeWithin(double slack, Rect box, Tape tape, int depth) {
    Bounds value = enclosures.over(tape, box).value;
    if (value.lo > slack || value.hi < -slack) {
      return false;
    }
    boolean found = depth == MAX_DEPTH || --boxesLeft <= 0;
    for (int quarter = 0; quarter < 4 && !found; quarter++) {
      found = mayComeWithin(slack, box.quarter(quarter), tape, depth + 1);
    }
    return found;
  }
}
