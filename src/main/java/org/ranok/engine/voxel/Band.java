package org.ranok.engine.voxel;

import java.util.ArrayList;
import java.util.List;

/** Some whole rows of an image. Large images are made a band at a time. */
public record Band(int firstRow, int rows) {
  private static final int MAX_VOXELS = 1 << 21;
  private static final int ROW_MULTIPLE = 32;

  /** Returns bands that cover an image from top to bottom, each small enough for a modest heap. */
  public static List<Band> covering(int width, int height) {
    int rows = Math.max(1, MAX_VOXELS / width / ROW_MULTIPLE) * ROW_MULTIPLE;
    List<Band> bands = new ArrayList<>();
    for (int row = 0; row < height; row += rows) {
      bands.add(new Band(row, Math.min(rows, height - row)));
    }
    return bands;
  }

  public int endRow() {
    return firstRow + rows;
  }

  /** Returns the part that lies in an image of this height, which may have no rows. */
  public Band within(int height) {
    int first = Math.max(firstRow, 0);
    return new Band(first, Math.max(0, Math.min(endRow(), height) - first));
  }
}
