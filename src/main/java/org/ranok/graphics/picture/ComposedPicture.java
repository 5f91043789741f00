package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;

/** A picture that is put together on blank paper, in the same way on any surface. */
public interface ComposedPicture extends Picture {
  void compose(Surface surface);

  @Override
  default Raster paint(Band band) {
    return paint(band, DEFAULT_BACKGROUND);
  }

  @Override
  default Raster paint(Band band, int paper) {
    Canvas canvas = Canvas.blank(width(), band, paper);
    compose(canvas);
    return canvas.raster();
  }

  @Override
  default void drawOn(VectorSurface surface) {
    compose(surface);
  }
}
