package org.ranok.engine.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps one copy of the steps of equal tapes. Pruning leaves a long formula that has no choices as
 * it is, and each of many cells would otherwise hold its own. Each thread needs its own.
 */
public final class SharedTapes {
  /** A shorter tape is not worth sharing, because it takes less memory than its cell. */
  private static final int MIN_SIZE = 24;

  private final Map<Integer, Tape> byHash = new HashMap<>();

  /** Returns an equal tape that reuses an earlier tape's arrays, if their steps match. */
  public Tape share(Tape tape) {
    if (tape.size() < MIN_SIZE) {
      return tape;
    }
    Tape known =
        byHash.computeIfAbsent(
            31 * Arrays.hashCode(tape.ops) + Arrays.hashCode(tape.operands), hash -> tape);
    return known.hasSameSteps(tape) ? tape.storedIn(known) : tape;
  }
}
