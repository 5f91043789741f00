package org.ranok.support.concurrent;

/** A listener that is told how much of a long piece of work is done. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** Reports the fraction that is done, from 0 to 1. */
  void reached(double fraction);

  /** Returns the listener for one of several equal parts of this work, counted from 0. */
  default Progress part(int index, int count) {
    return fraction -> reached((index + fraction) / count);
  }
}
