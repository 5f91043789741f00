package org.ranok.support.concurrent;

/** A source of elapsed time. */
@FunctionalInterface
public interface Clock {
  /** Returns the nanoseconds since some fixed moment. */
  long nanos();

  static Clock system() {
    return System::nanoTime;
  }
}
