package org.ranok.base;

/** Hears how far long work has come. */
@FunctionalInterface
public interface Progress {
  Progress UNSEEN = share -> {};

  /** From 0 to 1. */
  void reached(double share);

  /** The progress of one of several equal parts of this work, counted from 0. */
  default Progress part(int index, int count) {
    return share -> reached((index + share) / count);
  }
}
