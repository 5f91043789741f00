package org.ranok.support.concurrent;

import java.util.concurrent.CancellationException;

/** Thrown to end work whose thread was interrupted. Every long loop calls {@link #check()}. */
public final class Cancelled extends CancellationException {

  /** Throws if the thread is interrupted. The flag stays set, for whoever set it to clear. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Cancelled();
    }
  }
}
