package org.ranok.graphics.picture;

import java.util.ArrayList;
import java.util.List;
import org.ranok.support.text.Numbers;

/** A round value on an axis: its label, and its fraction of the way along. */
public record Tick(String label, double fraction) {
  /** In steps: a tick at the very end of an axis is kept. */
  private static final double ROUNDING = 1e-9;

  private static final int MAX_INTERVALS = 10;

  /**
   * Ticks that do not crowd an axis of {@code pixels}, if each label needs {@code room} of them.
   */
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

  /** The left edge of its line, which at either end of the axis lies just outside the view. */
  int column(int width, int pen) {
    return (int) Math.round(fraction * (width + pen)) - pen;
  }

  /** Likewise the top edge of its line on a vertical axis. */
  int row(int height, int pen) {
    return height - (int) Math.round(fraction * (height + pen));
  }

  /** With a true minus sign. */
  static String label(double value, int digits) {
    return Numbers.rounded(value, digits).replace('-', '−');
  }
}
