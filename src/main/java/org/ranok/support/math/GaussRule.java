package org.ranok.support.math;

/** A Gauss–Legendre quadrature rule on 0..1. With n nodes it is exact up to degree 2n − 1. */
public record GaussRule(double[] nodes, double[] weights) {
  private static final int NEWTON_STEPS = 8;

  /** Finds the nodes as the roots of the Legendre polynomial, by Newton's method. */
  public static GaussRule of(int count) {
    GaussRule rule = new GaussRule(new double[count], new double[count]);
    for (int k = 0; k < count; k++) {
      double x = -Math.cos(Math.PI * (k + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = 1;
        double previous = 0;
        for (int n = 1; n <= count; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
          previous = value;
          value = next;
        }
        slope = count * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      rule.nodes[k] = (1 + x) / 2;
      rule.weights[k] = 1 / ((1 - x * x) * slope * slope);
    }
    return rule;
  }

  public int size() {
    return nodes.length;
  }
}
