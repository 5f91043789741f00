package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;

/** A picture whose rows are painted when they are asked for. */
public interface Picture {
  /** What a pixel holds. */
  enum Depth {
    /** 0xRRGGBB. */
    COLOUR,
    /** 0xRRGGBB with all three equal. */
    GREY,
    /** One tone from 0 to 65535. */
    GREY_16,
    /** 0xAARRGGBB, with A for opacity. */
    TRANSLUCENT
  }

  /** In place of a colour for the background: the one that the picture usually has. */
  int DEFAULT_BACKGROUND = -1;

  int width();

  int height();

  default Depth depth() {
    return Depth.COLOUR;
  }

  /** The band's rows, which lie inside the picture, in a raster that the caller may change. */
  Raster paint(Band band);

  /** The same with this colour wherever it has a background. */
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
