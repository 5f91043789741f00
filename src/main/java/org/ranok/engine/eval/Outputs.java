package org.ranok.engine.eval;

/**
 * Cleans results before users see them. A value that is not finite becomes NaN, as do its slopes. A
 * slope that is not finite at a finite value, as on a vertical tangent, becomes 0.
 */
public final class Outputs {
  private Outputs() {}

  /** Sanitizes rows of a value and its slopes in place; returns whether any value is undefined. */
  public static boolean sanitize(double[][] outputs, int count) {
    double[] values = outputs[0];
    boolean undefined = false;
    for (int i = 0; i < count; i++) {
      double sum = 0;
      for (double[] output : outputs) {
        sum += output[i];
      }
      if (!Double.isFinite(sum)) {
        double value = values[i];
        undefined |= !Double.isFinite(value);
        for (double[] output : outputs) {
          output[i] = sanitized(value, output[i]);
        }
      }
    }
    return undefined;
  }

  static double sanitized(double value, double output) {
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    return Double.isFinite(output) ? output : 0;
  }
}
