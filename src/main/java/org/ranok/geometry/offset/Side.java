package org.ranok.geometry.offset;

import java.util.Locale;

/**
 * The side on which an equidistant runs. Left and right are seen along the line's direction, and
 * the inside follows the even-odd rule.
 */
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
