package org.ranok.engine.voxel;

/** A width and a height in voxels. */
public record ImageSize(int width, int height) {
  /** Refuses sides that are not whole, or are beyond the limit. */
  public static ImageSize of(double width, double height) {
    return new ImageSize(Grid.checkSide(width), Grid.checkSide(height));
  }
}
