package org.ranok.render;

import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Box;
import org.ranok.solid.Camera;
import org.ranok.text.InputException;

/**
 * How a scene is to be shown.
 *
 * @param bits the depth of an M-image's tones: 8, 16 or 24
 * @param box what the solid view shows, in place of the rectangle and the third argument's range
 */
public record RenderOptions(View view, boolean axes, int bits, Camera camera, @Nullable Box box) {
  public RenderOptions {
    if (bits != 8 && bits != 16 && bits != 24) {
      throw new InputException("an M-image has 8, 16 or 24 bits, not " + bits);
    }
    if (bits != 8 && (axes || (view.component() < 0 && view != View.M_IMAGES))) {
      throw new InputException(
          "only the views n1 to n4 and m-images, without axes, can have " + bits + " bits");
    }
  }

  public static RenderOptions of(View view) {
    return new RenderOptions(view, false, 8, Camera.DEFAULT, null);
  }

  RenderOptions showing(View other) {
    return new RenderOptions(other, axes, bits, camera, box);
  }
}
