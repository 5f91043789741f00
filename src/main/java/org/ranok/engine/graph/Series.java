package org.ranok.engine.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A Taylor polynomial. It is summed four terms at a time, in loops short enough to vectorise. */
final class Series {
  /** This series is e^r, for |r| ≤ ln 2 / 2. */
  static final Series EXP = new Series(13, k -> 1 / factorial(k));

  /** This series is (sin r − r)/r³ in powers of r², for |r| ≤ π/2. */
  static final Series SINE_TAIL = new Series(9, k -> alternating(k) / factorial(2 * k + 3));

  /** This series is (atan r − r)/r³ in powers of r², for |r| ≤ 1/16. */
  static final Series ARCTANGENT_TAIL = new Series(5, k -> alternating(k) / (2 * k + 3));

  private static final int TERMS_PER_LOOP = 4;

  private final double[] coefficients;

  /** The degree must be one more than a multiple of four. */
  private Series(int degree, IntToDoubleFunction coefficient) {
    coefficients = new double[degree + 1];
    Arrays.setAll(coefficients, coefficient);
  }

  void sum(double[] z, double[] out, int n) {
    double[] c = coefficients;
    int k = c.length - 1;
    start(z, out, n, c[k], c[k - 1]);
    for (k -= 2; k >= 0; k -= TERMS_PER_LOOP) {
      advance(z, out, n, c[k], c[k - 1], c[k - 2], c[k - 3]);
    }
  }

  /** Computes r + r³·s, where s is the series in r². */
  void sumOdd(double[] r, double[] squares, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      squares[i] = r[i] * r[i];
    }
    sum(squares, out, n);
    for (int i = 0; i < n; i++) {
      out[i] = r[i] + r[i] * squares[i] * out[i];
    }
  }

  private static void start(double[] z, double[] out, int n, double p, double q) {
    for (int i = 0; i < n; i++) {
      out[i] = p * z[i] + q;
    }
  }

  private static void advance(
      double[] z, double[] out, int n, double p, double q, double r, double s) {
    for (int i = 0; i < n; i++) {
      double t = z[i];
      double square = t * t;
      // Estrin's scheme groups the terms so that few steps wait for each other.
      out[i] = out[i] * (square * square) + ((p * t + q) * square + (r * t + s));
    }
  }

  private static double alternating(int k) {
    return k % 2 == 0 ? -1 : 1;
  }

  private static double factorial(int n) {
    double product = 1;
    for (int k = 2; k <= n; k++) {
      product *= k;
    }
    return product;
  }
}
