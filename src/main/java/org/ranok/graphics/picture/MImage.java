package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.LocalFunctions;

/**
 * An M-image, which shows one component n1..n4 of the voxels' unit normals. The tone is round(P·(1
 * + n)/2) for a palette of 0..P. An undefined voxel has tone 0, which n3 has nowhere else.
 */
public final class MImage extends GridPicture {
  private final LocalFunctions source;
  private final int component;
  private final int bits;

  /** The component is 0..3. The bits are 8 or 16 for grey, or 24 for a tone over R, G and B. */
  public MImage(LocalFunctions source, int component, int bits) {
    super(source.grid());
    this.source = source;
    this.component = component;
    this.bits = bits;
  }

  public static int palette(int bits) {
    return (1 << bits) - 1;
  }

  public static int tone(double n, int palette) {
    return (int) Math.round(palette * (1 + n) / 2);
  }

  public static double characteristic(int tone, int palette) {
    return 2.0 * tone / palette - 1;
  }

  @Override
  public Depth depth() {
    return bits == 8 ? Depth.GREY : bits == 16 ? Depth.GREY_16 : Depth.COLOUR;
  }

  @Override
  public Legend legend() {
    return Legend.ofScale(
        fraction -> Colours.grey((int) Math.round(255 * fraction)), fraction -> 2 * fraction - 1);
  }

  @Override
  public Raster paint(Band band) {
    double[] n = source.over(band)[component];
    Raster raster = new Raster(width(), band.rows());
    int[] pixels = raster.pixels();
    for (int i = 0; i < pixels.length; i++) {
      int tone = tone(n[i], palette(bits));
      pixels[i] = bits == 8 ? Colours.grey(tone) : tone;
    }
    return raster;
  }
}
