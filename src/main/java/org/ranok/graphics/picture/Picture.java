package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;

/** A picture whose rows are painted when they are asked for. */
public interface Picture {
  /** What a pixel holds. */
  enum Depth {
    /** A pixel is 0xRRGGBB. */
    COLOUR,
    /** A pixel is 0xRRGGBB with all three channels equal. */
    GREY,
    /** A pixel is one tone from 0 to 65535. */
    GREY_16,
    /** A pixel is 0xAARRGGBB, with A for opacity. */
    TRANSLUCENT
  }

  /** This value of the paper's colour asks for the picture's usual background. */
  int DEFAULT_BACKGROUND = -1;

  int width();

  int height();

  default Depth depth() {
    return Depth.COLOUR;
  }

  /** Paints rows that lie inside the picture, into a raster that the caller may change. */
  Raster paint(Band band);

  /** Paints the rows with the paper's colour wherever the picture has a background. */
  default Raster paint(Band band, int paper) {
    return paint(band);
  }

  default void drawOn(VectorSurface surface) {
    surface.pixels(this);
  }

  default Raster paintAll() {
    Raster all = new Raster(width(), height());
    for (Band band : Band.covering(width(), height())) {
      int[] pixels = paint(band).pixels();
      System.arraycopy(pixels, 0, all.pixels(), band.firstRow() * width(), pixels.length);
    }
    return all;
  }
}
