package org.ranok.graphics.picture;

import java.util.List;
import java.util.Locale;

/** Colours as 0xRRGGBB. */
public final class Colours {
  public static final int WHITE = 0xFFFFFF;
  public static final int INK = 0x1B2333;
  public static final int UNDEFINED = 0xD8B4DE;
  public static final int ACCENT = 0xE0402A;

  /** These come from Okabe and Ito's palette, which the colour-blind can tell apart. */
  public static final List<Integer> DISTINCT =
      List.of(0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x0072B2, 0x56B4E9, 0x000000, 0xF0E442);

  private Colours() {}

  public static int rgb(int red, int green, int blue) {
    return red << 16 | green << 8 | blue;
  }

  /** Writes a colour as CSS and SVG do, such as #1b2333. */
  public static String hex(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  public static int grey(int tone) {
    return tone * 0x010101;
  }

  /** Blends from {@code under} at a fraction of 0 or less to {@code over} at 1 or more. */
  public static int mix(int under, int over, double fraction) {
    int part = fraction <= 0 ? 0 : fraction >= 1 ? 256 : (int) (fraction * 256 + 0.5);
    int redBlue = ((under & 0xFF00FF) * (256 - part) + (over & 0xFF00FF) * part + 0x800080) >>> 8;
    int green = ((under & 0xFF00) * (256 - part) + (over & 0xFF00) * part + 0x8000) >>> 8;
    return (redBlue & 0xFF00FF) | (green & 0xFF00);
  }

  /** Returns the greatest difference in any one channel. */
  public static int difference(int one, int other) {
    int greatest = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      greatest = Math.max(greatest, Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)));
    }
    return greatest;
  }
}
