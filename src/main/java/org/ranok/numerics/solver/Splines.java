package org.ranok.numerics.solver;

/**
 * Evaluates the 25 B-splines that are not zero on a cell, at one point (u, v) of the unit square.
 * It is not thread-safe.
 */
final class Splines {
  static final int DEGREE = 4;
  static final int ORDER = DEGREE + 1;
  static final int COUNT = ORDER * ORDER;

  /** Row k has the Bernstein coefficients of spline k, times 24. */
  private static final int[][] BERNSTEIN = {
    {1, 0, 0, 0, 0}, {11, 8, 4, 2, 1}, {11, 14, 16, 14, 11}, {1, 2, 4, 8, 11}, {0, 0, 0, 0, 1}
  };

  /** The splines' values. In this array and the next two, the index runs along u first. */
  final double[] values = new double[COUNT];

  final double[] slopesU = new double[COUNT];
  final double[] slopesV = new double[COUNT];

  /** The one-dimensional splines, indexed by the order of the derivative and then by spline. */
  private final double[][] alongU = new double[3][ORDER];

  private final double[][] alongV = new double[3][ORDER];

  void moveTo(double u, double v) {
    fill(u, alongU);
    fill(v, alongV);
  }

  /** Fills in the values and slopes of all splines. */
  void expand() {
    for (int j = 0; j < ORDER; j++) {
      for (int i = 0; i < ORDER; i++) {
        values[ORDER * j + i] = alongU[0][i] * alongV[0][j];
        slopesU[ORDER * j + i] = alongU[1][i] * alongV[0][j];
        slopesV[ORDER * j + i] = alongU[0][i] * alongV[1][j];
      }
    }
  }

  /** Returns a derivative of the sum with these coefficients, of order 0 to 2 in u and in v. */
  double sum(double[] coefficients, int byU, int byV) {
    double sum = 0;
    for (int j = 0; j < ORDER; j++) {
      double row = 0;
      for (int i = 0; i < ORDER; i++) {
        row += coefficients[ORDER * j + i] * alongU[byU][i];
      }
      sum += row * alongV[byV][j];
    }
    return sum;
  }

  /** Converts the coefficients of the splines to Bernstein coefficients of the same sum. */
  static double[] toBernstein(double[] coefficients) {
    double[] points = new double[COUNT];
    for (int k = 0; k < COUNT; k++) {
      for (int p = 0; p < COUNT; p++) {
        points[p] +=
            coefficients[k]
                * (BERNSTEIN[k % ORDER][p % ORDER] * BERNSTEIN[k / ORDER][p / ORDER])
                / (24 * 24);
      }
    }
    return points;
  }

  /**
   * Evaluates by the Cox–de Boor recurrence, in which nothing cancels, so that a spline which
   * barely meets the region keeps its digits.
   */
  private static void fill(double t, double[][] rows) {
    double[] row = rows[0];
    row[0] = 1;
    for (int degree = 1; degree <= DEGREE; degree++) {
      if (degree == DEGREE - 1) {
        for (int i = 0; i < ORDER; i++) {
          rows[2][i] = at(row, i - 2, degree) - 2 * at(row, i - 1, degree) + at(row, i, degree);
        }
      } else if (degree == DEGREE) {
        for (int i = 0; i < ORDER; i++) {
          rows[1][i] = at(row, i - 1, degree) - at(row, i, degree);
        }
      }
      for (int i = degree; i >= 0; i--) {
        row[i] =
            ((t + degree - i) * at(row, i - 1, degree) + (1 - t + i) * at(row, i, degree)) / degree;
      }
    }
  }

  private static double at(double[] row, int index, int length) {
    return index >= 0 && index < length ? row[index] : 0;
  }
}
