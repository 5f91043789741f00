package org.ranok.numerics.region;

/** The Gauss–Legendre rule of four points on 0..1, which is exact up to degree seven. */
final class Gauss {
  private static final double INNER = Math.sqrt(3.0 / 7 - 2.0 / 7 * Math.sqrt(1.2)) / 2;
  private static final double OUTER = Math.sqrt(3.0 / 7 + 2.0 / 7 * Math.sqrt(1.2)) / 2;
  private static final double INNER_WEIGHT = (18 + Math.sqrt(30)) / 72;
  private static final double OUTER_WEIGHT = 0.5 - INNER_WEIGHT;

  /** The nodes are the rule's four points and the two ends, which have no weight. */
  static final double[] NODES = {0, 0.5 - OUTER, 0.5 - INNER, 0.5 + INNER, 0.5 + OUTER, 1};

  static final double[] WEIGHTS = {0, OUTER_WEIGHT, INNER_WEIGHT, INNER_WEIGHT, OUTER_WEIGHT, 0};
  static final int COUNT = NODES.length;
  static final int LAST = COUNT - 1;

  /** This is the longest step from one node to the next. */
  static final double MAX_STEP = 2 * INNER;

  /** Row i gives the derivative at node i of the polynomial through values at all nodes. */
  private static final double[][] DERIVATIVE = derivative();

  private Gauss() {}

  static double step(int toNode) {
    return NODES[toNode] - NODES[toNode - 1];
  }

  /** Evaluates at t the polynomial that passes through the values at all nodes. */
  static double interpolate(double[] values, double t) {
    double sum = 0;
    for (int i = 1; i < COUNT; i++) {
      double term = values[i] - values[0];
      for (int k = 0; k < COUNT; k++) {
        term *= k == i ? 1 : (t - NODES[k]) / (NODES[i] - NODES[k]);
      }
      sum += term;
    }
    return values[0] + sum;
  }

  static double derivativeAt(int node, double[] values) {
    double sum = 0;
    for (int k = 0; k < COUNT; k++) {
      sum += DERIVATIVE[node][k] * (values[k] - values[node]);
    }
    return sum;
  }

  /** Uses the barycentric formula. The diagonal stays 0, since it multiplies a zero difference. */
  private static double[][] derivative() {
    double[] products = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      products[i] = 1;
      for (int k = 0; k < COUNT; k++) {
        products[i] *= k == i ? 1 : NODES[i] - NODES[k];
      }
    }
    double[][] matrix = new double[COUNT][COUNT];
    for (int i = 0; i < COUNT; i++) {
      for (int k = 0; k < COUNT; k++) {
        matrix[i][k] = k == i ? 0 : products[i] / products[k] / (NODES[i] - NODES[k]);
      }
    }
    return matrix;
  }
}
