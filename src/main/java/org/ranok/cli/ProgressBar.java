package org.ranok.cli;

import java.io.PrintWriter;
import org.ranok.base.Progress;

/** A bar on one line of the terminal, wiped when it is closed. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final long PATIENCE_NANOS = 400_000_000;
  private static final int CELLS = 30;

  private final PrintWriter terminal;
  private final String label;
  private final long start = System.nanoTime();
  private int shown;

  ProgressBar(PrintWriter terminal, String label) {
    this.terminal = terminal;
    this.label = label.length() > 36 ? label.substring(label.length() - 36) : label;
  }

  @Override
  public void reached(double share) {
    if (share < 1 && System.nanoTime() - start > PATIENCE_NANOS) {
      int full = (int) (share * CELLS);
      String line =
          label
              + " ["
              + "#".repeat(full)
              + ".".repeat(CELLS - full)
              + "] "
              + (int) (100 * share)
              + "%";
      shown = line.length();
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public void close() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
    }
  }
}
