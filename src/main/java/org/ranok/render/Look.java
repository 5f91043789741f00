package org.ranok.render;

import org.jspecify.annotations.Nullable;
import org.ranok.base.InputException;
import org.ranok.geometry.Box;
import org.ranok.solid.Camera;

/**
 * How a scene is to be shown.
 *
 * @param bits the depth of an M-image's tones: 8, 16 or 24
 * @param box what the solid view shows, in place of the rectangle and the third argument's range
 */
public record Look(View view, boolean axes, int bits, Camera camera, @Nullable Box box) {
  public Look {
    if (bits != 8 && bits != 16 && bits != 24) {
      throw new InputException("an M-image has 8, 16 or 24 bits, not " + bits);
    }
    if (bits != 8 && (axes || (view.component() < 0 && view != View.M_IMAGES))) {
      throw new InputException(
          "only the views n1 to n4 and m-images, without axes, can have " + bits + " bits");
    }
  }

  public static Look of(View view) {
    return new Look(view, false, 8, Camera.USUAL, null);
  }

  Look showing(View other) {
    return new Look(other, axes, bits, camera, box);
  }
}
