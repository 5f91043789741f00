package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;

/** A picture without its background. Its opacity comes from painting it on white and on black. */
public record TransparentPicture(Picture opaque) implements Picture {
  @Override
  public int width() {
    return opaque.width();
  }

  @Override
  public int height() {
    return opaque.height();
  }

  @Override
  public Depth depth() {
    return Depth.TRANSLUCENT;
  }

  @Override
  public Raster paint(Band band) {
    Raster result = opaque.paint(band, Colours.WHITE);
    int[] pixels = result.pixels();
    int[] onBlack = opaque.paint(band, 0).pixels();
    for (int i = 0; i < pixels.length; i++) {
      int alpha = 255 - Colours.difference(pixels[i], onBlack[i]);
      if (alpha == 0) {
        pixels[i] = Colours.WHITE;
        continue;
      }
      int colour = 0;
      for (int shift = 0; shift <= 16; shift += 8) {
        colour |= Math.min(255, ((onBlack[i] >> shift & 0xFF) * 255 + alpha / 2) / alpha) << shift;
      }
      pixels[i] = alpha << 24 | colour;
    }
    return result;
  }

  @Override
  public void drawOn(VectorSurface surface) {
    opaque.drawOn(surface);
  }
}
