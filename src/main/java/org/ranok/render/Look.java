package org.ranok.render;

import org.ranok.base.InputException;

/**
 * How a scene is to be shown.
 *
 * @param bits the depth of an M-image's tones: 8, 16 or 24
 */
public record Look(View view, boolean axes, int bits) {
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
    return new Look(view, false, 8);
  }

  Look showing(View other) {
    return new Look(other, axes, bits);
  }
}
