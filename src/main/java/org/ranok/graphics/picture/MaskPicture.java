package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;

/** A picture that is white where f ≥ 0, black where f &lt; 0, and grey where f is undefined. */
public final class MaskPicture extends GridPicture {
  private final Voxelizer voxelizer;

  public MaskPicture(Voxelizer voxelizer) {
    super(voxelizer.grid());
    this.voxelizer = voxelizer;
  }

  @Override
  public Depth depth() {
    return Depth.GREY;
  }

  @Override
  public Legend legend() {
    return Legend.ofSigns(
        Colours.grey(Voxelizer.INSIDE),
        Colours.grey(Voxelizer.OUTSIDE),
        Colours.grey(Voxelizer.UNDEFINED));
  }

  @Override
  public Raster paint(Band band) {
    Raster raster = new Raster(width(), band.rows());
    int[] pixels = raster.pixels();
    byte[] tones = new byte[pixels.length];
    voxelizer.mask(band, tones);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Colours.grey(tones[i] & 0xFF);
    }
    return raster;
  }
}
