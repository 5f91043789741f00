package org.ranok.support.concurrent;

/** Tells how much time passes. */
@FunctionalInterface
public interface Clock {
  /** From any fixed moment. */
  long nanos();

  static Clock system() {
    return System::nanoTime;
  }
}
