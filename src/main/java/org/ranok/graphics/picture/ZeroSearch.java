package org.ranok.graphics.picture;

import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/** Tells by interval bounds whether a function may be 0 near a voxel. It serves one thread. */
final class ZeroSearch {
  /** A box that is still in doubt after this many halvings is taken to hold a zero. */
  private static final int MAX_DEPTH = 5;

  private static final int MAX_BOXES = 64;

  /** A value below this fraction of the function's change across a pixel looks like zero. */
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

  /** Searches within {@code radius} voxels along each axis. */
  boolean mayBeZeroNear(int column, int row, double radius) {
    Rect box = around(column, row, radius);
    boxesLeft = MAX_BOXES;
    return mayComeWithin(
        0, box, pruner.forSign(model.signTape(), box.x0(), box.x1(), box.y0(), box.y1()), 0);
  }

  /**
   * Tells whether the function comes down to a single point near the voxel, like a cone, and there
   * misses zero by less than a picture can show. Such a dot marks the goal of a route.
   */
  boolean isAtTipNearZero(int column, int row, double radius, double risePerPixel) {
    Tape values = model.pointTape(2, Slopes.WITHOUT);
    PointEvaluator function = new PointEvaluator(values);
    for (int k = 0; k < RING_POINTS; k++) {
      double angle = 2 * Math.PI * k / RING_POINTS;
      double x = grid.x(column) + radius * grid.dx() * Math.cos(angle);
      double y = grid.y(row) + radius * grid.dy() * Math.sin(angle);
      if (!(risePerPixel < Math.abs(function.valueAt(x, y)))) {
        return false;
      }
    }
    boxesLeft = MAX_BOXES;
    return mayComeWithin(INVISIBLE * risePerPixel, around(column, row, radius), values, 0);
  }

  private Rect around(int column, int row, double radius) {
    double x = grid.x(column);
    double y = grid.y(row);
    double dx = radius * grid.dx();
    double dy = radius * grid.dy();
    return new Rect(x - dx, y - dy, x + dx, y + dy);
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
