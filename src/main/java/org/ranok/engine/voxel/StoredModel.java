package org.ranok.engine.voxel;

import java.util.List;
import org.ranok.geometry.CellBounds;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Fingerprint;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * A saved functional-voxel model as a function. At any point it has the value of the nearest
 * voxel's plane. Outside its rectangle it is undefined.
 */
public final class StoredModel implements Field {
  /** The limit is 8,192 × 8,192 voxels. */
  public static final int MAX_VOXELS = 1 << 26;

  /** A voxel reaches this fraction of its side from its centre, with room for rounding. */
  private static final double VOXEL_REACH = 0.51;

  private final Grid grid;
  private final double[] values;
  private final double[] slopesX;
  private final double[] slopesY;
  private final CellBounds cells;

  /** Takes over the four arrays n1..n4. A voxel whose n3 is not positive is undefined. */
  public StoredModel(Grid grid, double[][] n) {
    this.grid = grid;
    slopesX = n[0];
    slopesY = n[1];
    values = n[3];
    for (int row = 0, i = 0; row < grid.height(); row++) {
      for (int column = 0; column < grid.width(); column++, i++) {
        double n3 = n[2][i] > 0 ? n[2][i] : Double.NaN;
        double value = -(n[0][i] * grid.x(column) + n[1][i] * grid.y(row) + n[3][i]) / n3;
        slopesX[i] = -n[0][i] / n3;
        slopesY[i] = -n[1][i] / n3;
        values[i] = Double.isFinite(value + slopesX[i] + slopesY[i]) ? value : Double.NaN;
      }
    }
    cells = new CellBounds(grid.width(), grid.height(), this::boundVoxel);
  }

  public static void checkSize(Grid grid) {
    if (grid.voxels() > MAX_VOXELS) {
      String limit = Numbers.count(MAX_VOXELS);
      throw new InputException(
          Message.of("voxel.stored-model-too-large", limit, grid.width(), grid.height()));
    }
  }

  public Grid grid() {
    return grid;
  }

  @Override
  public Object identity() {
    return List.of(grid, Fingerprint.of(values), Fingerprint.of(slopesX), Fingerprint.of(slopesY));
  }

  @Override
  public void evaluate(FieldBlock block) {
    for (int i = 0; i < block.count; i++) {
      double x = block.x[i];
      double y = block.y[i];
      if (grid.rect().contains(x, y)) {
        int column = column(x);
        int row = row(y);
        int voxel = row * grid.width() + column;
        double rise = slopesX[voxel] * (x - grid.x(column)) + slopesY[voxel] * (y - grid.y(row));
        block.set(i, values[voxel] + rise, slopesX[voxel], slopesY[voxel]);
      } else {
        block.set(i, Double.NaN, Double.NaN, Double.NaN);
      }
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    out.mayBeUndefined |= !grid.rect().contains(box);
    if (grid.rect().meets(box)) {
      cells.bound(column(box.x0()), row(box.y1()), column(box.x1()), row(box.y0()), out);
    } else {
      out.setEmpty();
    }
  }

  @Override
  public int cost() {
    return 10;
  }

  /** Slopes are constant within a voxel, so their change is measured between neighbours. */
  @Override
  public double fineStep() {
    return Math.max(grid.dx(), grid.dy());
  }

  private void boundVoxel(int column, int row, Bounds out) {
    int voxel = row * grid.width() + column;
    double reach =
        VOXEL_REACH * (Math.abs(slopesX[voxel]) * grid.dx() + Math.abs(slopesY[voxel]) * grid.dy());
    if (Double.isNaN(values[voxel])) {
      out.setEmpty();
    } else {
      out.set(values[voxel] - reach, values[voxel] + reach);
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(grid.width() - 1, (int) grid.across(x)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(grid.height() - 1, (int) grid.down(y)));
  }
}
