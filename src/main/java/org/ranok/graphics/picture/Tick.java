package org.ranok.graphics.picture;

import java.util.ArrayList;
import java.util.List;
import org.ranok.support.text.Numbers;

/** A round value on an axis: its label, and its fraction of the way along. */
public record Tick(String label, double fraction) {
  /** This fraction of a step allows for rounding, so that a tick at the very end is kept. */
  private static final double ROUNDING = 1e-9;

  private static final int MAX_INTERVALS = 10;

  /** Returns ticks that do not crowd an axis, if each label needs {@code room} of its pixels. */
  static List<Tick> along(double from, double to, double pixels, double room) {
    double step =
        Numbers.roundStep((to - from) / Math.max(1.5, Math.min(MAX_INTERVALS, pixels / room)));
    int digits =
        (int)
            Math.min(17, Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step)) + 2);
    double first = Math.ceil(from / step - ROUNDING);
    List<Tick> ticks = new ArrayList<>();
    for (int k = 0; k <= MAX_INTERVALS && (first + k) * step <= to + ROUNDING * step; k++) {
      double value = (first + k) * step;
      ticks.add(new Tick(label(value, Math.max(1, digits)), (value - from) / (to - from)));
    }
    return ticks;
  }

  /** Returns the left edge of the tick's line, which at either end lies just outside the view. */
  int column(int width, int pen) {
    return (int) Math.round(fraction * (width + pen)) - pen;
  }

  /** Returns the top edge of the tick's line on a vertical axis. */
  int row(int height, int pen) {
    return height - (int) Math.round(fraction * (height + pen));
  }

  /** Writes a number with a true minus sign. */
  static String label(double value, int digits) {
    return Numbers.rounded(value, digits).replace('-', '−');
  }
}
