package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Grid;

/** A view with one pixel for each voxel. */
public abstract class GridPicture implements Picture {
  protected final Grid grid;

  protected GridPicture(Grid grid) {
    this.grid = grid;
  }

  public final Grid grid() {
    return grid;
  }

  @Override
  public final int width() {
    return grid.width();
  }

  @Override
  public final int height() {
    return grid.height();
  }

  public abstract Legend legend();
}
