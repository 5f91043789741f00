package org.ranok.numerics.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The problems that were solved last. A script is compiled again at every edit, and mostly with the
 * same problem.
 */
public final class Solutions {
  private static final int MAX_ENTRIES = 12;
  private static final Map<List<Object>, Object> RECENT = new LinkedHashMap<>();

  private Solutions() {}

  /** The key holds all that the result depends on. */
  public static <T> T of(Class<T> kind, List<Object> key, Supplier<T> solver) {
    Object known;
    synchronized (RECENT) {
      known = RECENT.get(key);
    }
    T solution = known == null ? solver.get() : kind.cast(known);
    synchronized (RECENT) {
      RECENT.remove(key);
      RECENT.put(key, solution);
      if (RECENT.size() > MAX_ENTRIES) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return solution;
  }
}
