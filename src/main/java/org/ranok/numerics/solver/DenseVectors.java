package org.ranok.numerics.solver;

/** Arithmetic on arrays of numbers. */
final class DenseVectors {
  private DenseVectors() {}

  /** Adds {@code factor} times {@code more} to {@code sum}, which may be the longer array. */
  static void addScaled(double[] sum, double factor, double[] more) {
    for (int i = 0; i < more.length; i++) {
      sum[i] += factor * more[i];
    }
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
