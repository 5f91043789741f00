package org.ranok.concurrent;

import java.io.PrintWriter;
import java.util.function.Function;

/** A bar on one line of the terminal, wiped when it is closed. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long DELAY_NANOS = 400_000_000;
  private static final int CELLS = 30;

  private final PrintWriter terminal;
  private final String label;
  private final long start = System.nanoTime();
  private int shown;
  private int percentShown = -1;

  public ProgressBar(PrintWriter terminal, String label) {
    this.terminal = terminal;
    this.label = label.length() > 36 ? label.substring(label.length() - 36) : label;
  }

  /** Does the work under this bar, and then closes it. */
  public <T> T during(Function<Progress, T> work) {
    try (this) {
      return work.apply(this);
    }
  }

  @Override
  public synchronized void reached(double fraction) {
    int percent = (int) (100 * fraction);
    if (fraction < 1 && percent > percentShown && System.nanoTime() - start > DELAY_NANOS) {
      percentShown = percent;
      int full = (int) (fraction * CELLS);
      String line =
          label + " [" + "#".repeat(full) + ".".repeat(CELLS - full) + "] " + percent + "%";
      shown = line.length();
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
    }
    // A cancelled job's other threads may still report.
    percentShown = 100;
  }
}
