package org.ranok.support.concurrent;

import java.io.PrintWriter;
import java.util.function.Function;

/** A progress bar on one terminal line. It appears after a delay and is erased when closed. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long DELAY_NANOS = 400_000_000;
  private static final int CELLS = 30;

  /** This leaves room for the bar and the percentage in 80 columns. */
  private static final int MAX_LABEL_LENGTH = 36;

  private final PrintWriter terminal;
  private final String label;
  private final long start = System.nanoTime();
  private int shownLength;
  private int percentShown = -1;

  public ProgressBar(PrintWriter terminal, String label) {
    this.terminal = terminal;
    this.label =
        label.length() > MAX_LABEL_LENGTH
            ? label.substring(label.length() - MAX_LABEL_LENGTH)
            : label;
  }

  /** Runs the work with this bar as its listener, and then closes the bar. */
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
      shownLength = line.length();
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shownLength > 0) {
      terminal.print("\r" + " ".repeat(shownLength) + "\r");
      terminal.flush();
    }
    // A cancelled job's other threads may still report.
    percentShown = 100;
  }
}
