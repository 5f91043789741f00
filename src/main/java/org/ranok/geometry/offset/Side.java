package org.ranok.geometry.offset;

import java.util.Locale;

/** Where an equidistant runs. Left and right go by the line's direction; inside by even-odd. */
public enum Side {
  LEFT,
  RIGHT,
  BOTH,
  INSIDE,
  OUTSIDE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
