package org.ranok.jobs.render;

import java.util.Optional;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.graphics.solid.Camera;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * The choices of how a function is shown. Start from {@link #of}, and change what differs.
 *
 * @param bits the depth of an M-image's tones: 8, 16 or 24
 * @param box the box that the solid view shows
 */
public record RenderOptions(
    View view,
    boolean axes,
    int bits,
    Camera camera,
    BoxChoice box,
    Approximation approximation,
    Figure figure,
    Optional<Animation> animation) {
  public static final int DEFAULT_BITS = 8;

  public RenderOptions {
    if (bits != DEFAULT_BITS && bits != 16 && bits != 24) {
      throw new InputException(Message.of("render.options.bad-bits", bits));
    }
    if (bits != DEFAULT_BITS && (axes || (view.component() < 0 && view != View.M_IMAGES))) {
      throw new InputException(Message.of("render.options.bits-without-m-image", bits));
    }
  }

  public static RenderOptions of(View view) {
    return new RenderOptions(
        view,
        false,
        DEFAULT_BITS,
        Camera.DEFAULT,
        BoxChoice.RANGES,
        Approximation.EXACT,
        Figure.NONE,
        Optional.empty());
  }

  public RenderOptions withView(View other) {
    return new RenderOptions(other, axes, bits, camera, box, approximation, figure, animation);
  }

  public RenderOptions withAxes(boolean drawn) {
    return new RenderOptions(view, drawn, bits, camera, box, approximation, figure, animation);
  }

  public RenderOptions withBits(int depth) {
    return new RenderOptions(view, axes, depth, camera, box, approximation, figure, animation);
  }

  public RenderOptions withCamera(Camera other) {
    return new RenderOptions(view, axes, bits, other, box, approximation, figure, animation);
  }

  public RenderOptions withBox(BoxChoice other) {
    return new RenderOptions(view, axes, bits, camera, other, approximation, figure, animation);
  }

  public RenderOptions withApproximation(Approximation other) {
    return new RenderOptions(view, axes, bits, camera, box, other, figure, animation);
  }

  public RenderOptions withFigure(Figure other) {
    return new RenderOptions(view, axes, bits, camera, box, approximation, other, animation);
  }

  public RenderOptions withAnimation(Optional<Animation> other) {
    return new RenderOptions(view, axes, bits, camera, box, approximation, figure, other);
  }

  /** Returns these options, or throws if one of them would have no effect with the others. */
  public RenderOptions checked() {
    boolean hasMargins =
        axes || !figure.title().isEmpty() || !figure.overlay().isEmpty() || view == View.MODEL;
    if (figure.hasLayers() && view == View.SOLID) {
      throw new InputException(Message.of("render.options.layers-on-solid"));
    }
    if (figure.construction().isPresent() && figure.overlay().isEmpty()) {
      throw new InputException(Message.of("render.options.construction-without-bezier"));
    }
    if (figure.range().isPresent() && view != View.FIELD) {
      throw new InputException(Message.of("render.options.range-without-field"));
    }
    if (figure.transparent()
        && !hasMargins
        && view != View.FLAT
        && view != View.SHADE
        && view != View.SOLID) {
      throw new InputException(Message.of("render.options.no-background", view.label()));
    }
    if (figure.changesPixels() && bits != DEFAULT_BITS) {
      throw new InputException(Message.of("render.options.decorated-m-image", bits));
    }
    return this;
  }

  /** Tells whether the options ask for nothing that only a picture can have. */
  boolean isBare() {
    return isUndecorated() && bits == DEFAULT_BITS;
  }

  /** Tells whether a view of the rectangle shows its voxels and nothing else. */
  boolean isUndecorated() {
    return !axes && !figure.changesPixels();
  }
}
