package org.ranok.engine.eval;

/**
 * What users are given: a value that is not finite is NaN, and so are its slopes; where the value
 * is finite, a slope that is not, as on a vertical tangent, is 0.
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
    return !Double.isFinite(value) ? Double.NaN : Double.isFinite(output) ? output : 0;
  }
}
