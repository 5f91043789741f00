package org.ranok.geometry.curve;

import java.util.Arrays;

/** Polynomials on 0..1, given by their coefficients in the Bernstein basis. */
final class Bernstein {
  private Bernstein() {}

  /** Evaluates by Horner's rule from the nearer end, in linear time. It is exact at both ends. */
  static double value(double[] coefficients, double t) {
    int degree = coefficients.length - 1;
    boolean fromStart = t <= 0.5;
    double near = fromStart ? t : 1 - t;
    double far = 1 - near;
    double weight = 1;
    double sum = coefficients[fromStart ? 0 : degree];
    for (int k = 1; k <= degree; k++) {
      weight *= near * ((degree - k + 1.0) / k);
      sum = sum * far + weight * coefficients[fromStart ? k : degree - k];
    }
    return sum;
  }

  /** Splits by de Casteljau's algorithm. Returns the part before t, and keeps the rest in place. */
  static double[] splitOff(double[] coefficients, double t) {
    double[] before = new double[coefficients.length];
    for (int level = 0; level < before.length; level++) {
      before[level] = coefficients[0];
      for (int k = 0; k + level + 1 < before.length; k++) {
        coefficients[k] += t * (coefficients[k + 1] - coefficients[k]);
      }
    }
    return before;
  }

  static double[] piece(double[] coefficients, double t0, double t1) {
    double[] rest = coefficients.clone();
    splitOff(rest, t0);
    return splitOff(rest, (t1 - t0) / (1 - t0));
  }

  static double[] product(double[] p, double[] q) {
    double[] product = new double[p.length + q.length - 1];
    double[] ofP = binomials(p.length - 1);
    double[] ofQ = binomials(q.length - 1);
    double[] ofProduct = binomials(product.length - 1);
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        product[i + j] += ofP[i] * ofQ[j] / ofProduct[i + j] * p[i] * q[j];
      }
    }
    return product;
  }

  /** Counts sign changes. By Descartes' rule, there are no more roots inside 0..1 than this. */
  static int signChanges(double[] coefficients) {
    int changes = 0;
    for (int k = 1; k < coefficients.length; k++) {
      changes += (coefficients[k - 1] < 0) == (coefficients[k] < 0) ? 0 : 1;
    }
    return changes;
  }

  /** Divides by t to the power {@code atStart} and by 1 − t to the power {@code atEnd}. */
  static double[] deflated(double[] coefficients, int atStart, int atEnd) {
    double[] quotient = new double[coefficients.length - atStart - atEnd];
    double[] ofWhole = binomials(coefficients.length - 1);
    double[] ofQuotient = binomials(quotient.length - 1);
    Arrays.setAll(quotient, k -> coefficients[k + atStart] * ofWhole[k + atStart] / ofQuotient[k]);
    return quotient;
  }

  private static double[] binomials(int n) {
    double[] row = new double[n + 1];
    row[0] = 1;
    for (int k = 1; k <= n; k++) {
      row[k] = row[k - 1] * (n - k + 1) / k;
    }
    return row;
  }
}
