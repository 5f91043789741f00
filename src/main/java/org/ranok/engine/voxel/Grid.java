package org.ranok.engine.voxel;

import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** A rectangle divided into voxels. Each is sampled at its centre, and row 0 is the top. */
public record Grid(Rect rect, int width, int height) {
  public static final int MAX_SIDE = 32_768;
  private static final int DEFAULT_SIDE = 512;

  public Grid {
    checkSide(width);
    checkSide(height);
  }

  /** Returns the default grid, which has square voxels and 512 of them on the longer side. */
  public static Grid over(Rect rect) {
    return over(rect, DEFAULT_SIDE);
  }

  public static Grid over(Rect rect, int longerSide) {
    double longer = Math.max(rect.width(), rect.height());
    return new Grid(
        rect,
        (int) Math.max(1, Math.round(rect.width() / longer * longerSide)),
        (int) Math.max(1, Math.round(rect.height() / longer * longerSide)));
  }

  public static int checkSide(double voxels) {
    if (voxels < 1 || voxels > MAX_SIDE || voxels != Math.rint(voxels)) {
      throw new InputException(
          Message.of("voxel.bad-image-side", Numbers.count(MAX_SIDE), Numbers.exact(voxels)));
    }
    return (int) voxels;
  }

  public double x(int column) {
    return rect.x0() + (column + 0.5) * rect.width() / width;
  }

  public double y(int row) {
    return rect.y1() - (row + 0.5) * rect.height() / height;
  }

  public double dx() {
    return rect.width() / width;
  }

  public double dy() {
    return rect.height() / height;
  }

  /** Returns the distance of x from the left edge, in voxels. */
  public double across(double x) {
    return (x - rect.x0()) / dx();
  }

  /** Returns the distance of y below the top edge, in voxels. */
  public double down(double y) {
    return (rect.y1() - y) / dy();
  }

  public long voxels() {
    return (long) width * height;
  }
}
