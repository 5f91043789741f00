package org.ranok.frontend.browser.patches;

/** Adds the method of Runtime that TeaVM lacks. */
public final class RuntimePatch {
  /** A browser does not report a worker's memory limit, so this is an estimate. */
  private static final long MAX_MEMORY_BYTES = 2L << 30;

  private RuntimePatch() {}

  public static long maxMemory(@Self Runtime runtime) {
    return MAX_MEMORY_BYTES;
  }
}
