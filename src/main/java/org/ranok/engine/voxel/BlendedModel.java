package org.ranok.engine.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.geometry.Patches;
import org.ranok.geometry.Point;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * A stored model with the jumps between its planes smoothed away, for following level lines. It
 * blends the four planes around a point, each at half its slope, which is exact for any quadratic.
 * Beside an undefined voxel it is the model itself.
 */
final class BlendedModel implements Field {
  /** In the outer half of a voxel the blend extrapolates, with weights whose sizes add up to 4. */
  private static final double MAX_EXTRAPOLATION = 3;

  private final StoredModel model;
  private final Patches patches;

  BlendedModel(StoredModel model) {
    this.model = model;
    Grid grid = model.grid();
    Predicate<Rect> mayBeUndefined = box -> boundPlanesAround(box).mayBeUndefined;
    patches = new Patches(this, grid.rect(), grid.width(), grid.height(), mayBeUndefined);
  }

  @Override
  public void evaluate(FieldBlock block) {
    model.evaluate(block);
    Grid grid = model.grid();
    if (grid.width() == 1 || grid.height() == 1) {
      return;
    }
    FieldBlock around = new FieldBlock(4);
    around.count = 4;
    for (int i = 0; i < block.count; i++) {
      int column = Math.max(0, Math.min(grid.width() - 2, (int) (grid.across(block.x[i]) - 0.5)));
      int row = Math.max(0, Math.min(grid.height() - 2, (int) (grid.down(block.y[i]) - 0.5)));
      Arrays.setAll(around.x, k -> grid.x(column + k % 2));
      Arrays.setAll(around.y, k -> grid.y(row + k / 2));
      model.evaluate(around);
      blend(block, i, around);
    }
  }

  private void blend(FieldBlock block, int i, FieldBlock around) {
    double sideX = model.grid().dx();
    double sideY = model.grid().dy();
    double right = (block.x[i] - around.x[0]) / sideX;
    double down = (around.y[0] - block.y[i]) / sideY;
    double value = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int k = 0; k < 4; k++) {
      double across = k % 2 == 0 ? 1 - right : right;
      double along = k < 2 ? 1 - down : down;
      double dx = block.x[i] - around.x[k];
      double dy = block.y[i] - around.y[k];
      double height = around.value[k] + (around.slopeX[k] * dx + around.slopeY[k] * dy) / 2;
      value += across * along * height;
      slopeX += along * (across * around.slopeX[k] / 2 + (k % 2 == 0 ? -height : height) / sideX);
      slopeY += across * (along * around.slopeY[k] / 2 + (k < 2 ? height : -height) / sideY);
    }
    if (!Double.isNaN(value + block.value[i])) {
      block.set(i, value, slopeX, slopeY);
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    Grid grid = model.grid();
    if (!grid.rect().meets(box)) {
      out.setEmpty();
      return;
    }
    Bounds planes = boundPlanesAround(box);
    out.set(planes.lo, planes.hi);
    out.mayBeUndefined |= planes.mayBeUndefined || !grid.rect().contains(box);
    if (!new Rect(grid.x(0), grid.y(grid.height() - 1), grid.x(grid.width() - 1), grid.y(0))
        .contains(box)) {
      out.widen(0, MAX_EXTRAPOLATION * planes.width());
    }
  }

  /** Bounds the voxels whose planes are blended anywhere in the box. */
  private Bounds boundPlanesAround(Rect box) {
    Grid grid = model.grid();
    Point least = new Point(box.x0() - grid.dx(), box.y0() - grid.dy()).keptIn(grid.rect());
    Point greatest = new Point(box.x1() + grid.dx(), box.y1() + grid.dy()).keptIn(grid.rect());
    Bounds planes = new Bounds();
    model.bound(new Rect(least.x(), least.y(), greatest.x(), greatest.y()), planes);
    return planes;
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    patches.enclose(box, out);
  }

  @Override
  public int cost() {
    return 200;
  }

  @Override
  public @Nullable List<Line> levelLines(Rect box, double level) {
    return patches.levelLines(box, level);
  }

  @Override
  public @Nullable Seam seam(Rect box) {
    return patches.seam(box);
  }

  @Override
  public double fineStep() {
    return model.fineStep();
  }
}
