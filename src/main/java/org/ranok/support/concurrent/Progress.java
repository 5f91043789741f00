package org.ranok.support.concurrent;

/** Hears how far long work has come. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** From 0 to 1. */
  void reached(double fraction);

  /** The progress of one of several equal parts of this work, counted from 0. */
  default Progress part(int index, int count) {
    return fraction -> reached((index + fraction) / count);
  }
}
