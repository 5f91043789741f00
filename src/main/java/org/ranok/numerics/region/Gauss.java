package org.ranok.numerics.region;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The Gauss–Legendre rule of four points on 0..1, which is exact up to degree seven. */
final class Gauss {
  private static final double INNER = Math.sqrt(3.0 / 7 - 2.0 / 7 * Math.sqrt(1.2)) / 2;
  private static final double OUTER = Math.sqrt(3.0 / 7 + 2.0 / 7 * Math.sqrt(1.2)) / 2;
  private static final double INNER_WEIGHT = (18 + Math.sqrt(30)) / 72;
  private static final double OUTER_WEIGHT = 0.5 - INNER_WEIGHT;

  /** The rule's four points between the two ends, which have no weight but carry the geometry. */
  static final double[] NODES = {0, 0.5 - OUTER, 0.5 - INNER, 0.5 + INNER, 0.5 + OUTER, 1};

  static final double[] WEIGHTS = {0, OUTER_WEIGHT, INNER_WEIGHT, INNER_WEIGHT, OUTER_WEIGHT, 0};
  static final int COUNT = NODES.length;
  static final int LAST = COUNT - 1;

  /** The longest step from one node to the next. */
  static final double MAX_STEP = 2 * INNER;

  /** Row i gives the derivative at node i of the polynomial through values at all nodes. */
  private static final double[][] DERIVATIVE = derivative();

  private Gauss() {}

  static double step(int toNode) {
    return NODES[toNode] - NODES[toNode - 1];
  }

  /** The value at any t of the polynomial through values at all nodes. */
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

  /**
   * By the barycentric formula. The diagonal is not needed for differences from the node's value.
   */
  private static double[][] derivative() {
    double[] products = new double[COUNT];
    Arrays.setAll(
        products,
        i ->
            IntStream.range(0, COUNT)
                .filter(k -> k != i)
                .mapToDouble(k -> NODES[i] - NODES[k])
                .reduce(1, (p, q) -> p * q));
    double[][] matrix = new double[COUNT][COUNT];
    for (int i = 0; i < COUNT; i++) {
      for (int k = 0; k < COUNT; k++) {
        matrix[i][k] = k == i ? 0 : products[i] / products[k] / (NODES[i] - NODES[k]);
      }
    }
    return matrix;
  }
}
