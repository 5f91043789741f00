package org.ranok.frontend.browser.patches;

/** What TeaVM lacks. */
public final class RuntimePatch {
  /** About what a browser gives a worker; it does not tell. */
  private static final long MAX_MEMORY_BYTES = 2L << 30;

  private RuntimePatch() {}

  public static long maxMemory(@Self Runtime runtime) {
    return MAX_MEMORY_BYTES;
  }
}
