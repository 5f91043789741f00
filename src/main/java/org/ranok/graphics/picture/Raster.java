package org.ranok.graphics.picture;

import java.util.Arrays;
import org.ranok.engine.voxel.Band;

/** Pixels in memory, row by row from the top. */
public final class Raster implements Picture {
  private final int width;
  private final int height;
  private final int[] pixels;

  private final Depth depth;

  public Raster(int width, int height) {
    this(width, height, Depth.COLOUR);
  }

  public Raster(int width, int height, Depth depth) {
    this.depth = depth;
    this.width = width;
    this.height = height;
    pixels = new int[Math.multiplyExact(width, height)];
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Depth depth() {
    return depth;
  }

  public int[] pixels() {
    return pixels;
  }

  public int get(int column, int row) {
    return pixels[row * width + column];
  }

  /** Returns the picture at another size. Each pixel is the mean of those that it covers. */
  public Raster resized(int newWidth, int newHeight) {
    Raster resized = new Raster(newWidth, newHeight);
    Arrays.setAll(
        resized.pixels,
        i ->
            mean(
                i % newWidth * width / newWidth,
                (i % newWidth + 1) * width / newWidth,
                i / newWidth * height / newHeight,
                (i / newWidth + 1) * height / newHeight));
    return resized;
  }

  private int mean(int left, int right, int top, int bottom) {
    int[] sums = new int[3];
    int count = 0;
    for (int row = top; row < Math.max(bottom, top + 1); row++) {
      for (int column = left; column < Math.max(right, left + 1); column++, count++) {
        for (int channel = 0; channel < sums.length; channel++) {
          sums[channel] += get(column, row) >> (8 * channel) & 0xFF;
        }
      }
    }
    return Colours.rgb(sums[2] / count, sums[1] / count, sums[0] / count);
  }

  @Override
  public Raster paint(Band band) {
    Raster rows = new Raster(width, band.rows());
    System.arraycopy(pixels, band.firstRow() * width, rows.pixels, 0, rows.pixels.length);
    return rows;
  }
}
