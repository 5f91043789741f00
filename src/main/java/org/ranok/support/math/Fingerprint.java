package org.ranok.support.math;

/**
 * A 128-bit hash of a large array of numbers. It stands for the array in the key of a cache, so
 * that the key compares by content and does not keep the array in memory.
 */
public record Fingerprint(long low, long high) {
  public static Fingerprint of(double[] numbers) {
    long low = numbers.length;
    long high = ~low;
    for (double number : numbers) {
      long bits = Double.doubleToLongBits(number);
      low = mixed(low + bits);
      high = mixed(high ^ bits) + low;
    }
    return new Fingerprint(low, high);
  }

  /**
   * This is the finaliser of SplitMix64, in which each bit of the input changes half the output.
   */
  private static long mixed(long bits) {
    long once = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    long twice = (once ^ (once >>> 27)) * 0x94D049BB133111EBL;
    return twice ^ (twice >>> 31);
  }
}
