package org.ranok.picture;

import org.ranok.voxel.Band;

/** Pixels in memory, row by row from the top. */
public final class Raster implements Picture {
  private final int width;
  private final int height;
  private final int[] pixels;

  public Raster(int width, int height) {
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

  public int[] pixels() {
    return pixels;
  }

  public int get(int column, int row) {
    return pixels[row * width + column];
  }

  @Override
  public Raster paint(Band band) {
    Raster rows = new Raster(width, band.rows());
    System.arraycopy(pixels, band.firstRow() * width, rows.pixels, 0, rows.pixels.length);
    return rows;
  }
}
