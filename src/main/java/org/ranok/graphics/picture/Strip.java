package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;

/** Some whole rows of another picture. */
public record Strip(Picture whole, Band rows) implements Picture {
  @Override
  public int width() {
    return whole.width();
  }

  @Override
  public int height() {
    return rows.rows();
  }

  @Override
  public Depth depth() {
    return whole.depth();
  }

  @Override
  public Raster paint(Band band) {
    return whole.paint(new Band(rows.firstRow() + band.firstRow(), band.rows()));
  }
}
