package org.ranok.graphics.picture;

/** A colour for each fraction from 0 to 1, through evenly spaced stops. */
public final class ColourRamp {
  private static final int STEPS = 512;

  private final int[] colours = new int[STEPS + 1];

  public ColourRamp(int... stops) {
    for (int i = 0; i <= STEPS; i++) {
      double place = (double) i / STEPS * (stops.length - 1);
      int stop = Math.min((int) place, stops.length - 2);
      colours[i] = Colours.mix(stops[stop], stops[stop + 1], place - stop);
    }
  }

  public int at(double fraction) {
    return colours[fraction >= 1 ? STEPS : fraction > 0 ? (int) (fraction * STEPS + 0.5) : 0];
  }
}
