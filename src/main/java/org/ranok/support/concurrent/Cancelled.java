package org.ranok.support.concurrent;

import java.util.concurrent.CancellationException;

/** Ends work whose thread was interrupted. Every long loop calls {@link #check()}. */
public final class Cancelled extends CancellationException {
  public Cancelled() {
    super();
  }

  /** Leaves the interrupt flag set: whoever asked for the stop clears it. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Cancelled();
    }
  }
}
