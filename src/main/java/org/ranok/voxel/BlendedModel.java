package org.ranok.voxel;

import java.util.Arrays;
import org.ranok.base.Bounds;
import org.ranok.base.Rect;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;

/**
 * A stored model with the jumps between its planes smoothed away, for following level lines. It
 * blends the four planes around a point, each at half its slope, which is exact for any quadratic.
 * Beside an undefined voxel it is the model itself.
 */
record BlendedModel(StoredModel model) implements Field {
  @Override
  public void evaluate(FieldBlock block) {
    model.evaluate(block);
    Grid grid = model.grid();
    FieldBlock around = new FieldBlock(4);
    around.count = 4;
    for (int i = 0; i < block.count && grid.width() > 1 && grid.height() > 1; i++) {
      int column = Math.max(0, Math.min(grid.width() - 2, (int) (grid.across(block.x[i]) - 0.5)));
      int row = Math.max(0, Math.min(grid.height() - 2, (int) (grid.down(block.y[i]) - 0.5)));
      Arrays.setAll(around.x, k -> grid.x(column + k % 2));
      Arrays.setAll(around.y, k -> grid.y(row + k / 2));
      model.evaluate(around);
      blend(block, i, around);
    }
  }

  private void blend(FieldBlock block, int i, FieldBlock around) {
    double right = (block.x[i] - around.x[0]) / model.grid().dx();
    double down = (around.y[0] - block.y[i]) / model.grid().dy();
    double value = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int k = 0; k < 4; k++) {
      double across = k % 2 == 0 ? 1 - right : right;
      double along = k < 2 ? 1 - down : down;
      double height =
          around.value[k]
              + (around.slopeX[k] * (block.x[i] - around.x[k])
                      + around.slopeY[k] * (block.y[i] - around.y[k]))
                  / 2;
      value += across * along * height;
      slopeX +=
          along
              * (across * around.slopeX[k] / 2
                  + (k % 2 == 0 ? -height : height) / model.grid().dx());
      slopeY +=
          across * (along * around.slopeY[k] / 2 + (k < 2 ? height : -height) / model.grid().dy());
    }
    if (!Double.isNaN(value + block.value[i])) {
      block.set(i, value, slopeX, slopeY);
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    out.setUnknown();
  }

  @Override
  public double fineStep() {
    return model.fineStep();
  }
}
