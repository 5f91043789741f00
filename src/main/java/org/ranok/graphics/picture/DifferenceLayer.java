package org.ranok.graphics.picture;

import java.util.List;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.support.text.Message;

/** Hatches what a shape lacks of a target, and what it adds, in two colours and directions. */
public final class DifferenceLayer implements Layer {
  public static final int MISSING = 0xF5B942;
  public static final int EXTRA = 0xD9679F;

  private final Voxelizer shape;
  private final Voxelizer target;

  public DifferenceLayer(Voxelizer shape, Voxelizer target) {
    this.shape = shape;
    this.target = target;
  }

  public static List<Legend.Swatch> swatches() {
    return List.of(
        new Legend.Swatch(MISSING, Message.of("picture.difference-layer.missing").text()),
        new Legend.Swatch(EXTRA, Message.of("picture.difference-layer.extra").text()));
  }

  @Override
  public void paint(Canvas canvas) {
    int[] pixels = canvas.raster().pixels();
    double[] has = new double[pixels.length];
    double[] wanted = new double[pixels.length];
    int stripe = (int) (2 * Canvas.penFor(shape.grid()));
    shape.values(canvas.band(), has);
    target.values(canvas.band(), wanted);
    for (int i = 0; i < pixels.length; i++) {
      boolean isWanted = wanted[i] > 0;
      if (isWanted != (has[i] > 0)) {
        int column = i % shape.grid().width();
        int row = canvas.band().firstRow() + i / shape.grid().width();
        boolean isOnStripe = Math.floorMod(column + (isWanted ? row : -row), 5 * stripe) < stripe;
        pixels[i] = Colours.mix(pixels[i], isWanted ? MISSING : EXTRA, isOnStripe ? 1 : 0.12);
      }
    }
  }

  @Override
  public void drawOn(VectorSurface surface) {
    surface.pixels(
        new TransparentPicture(new Overlay(shape.grid(), null, List.of(this), Legend.NONE)));
  }
}
