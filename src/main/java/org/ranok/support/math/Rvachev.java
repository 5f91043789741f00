package org.ranok.support.math;

/**
 * The R-conjunction (a + b − √(a² + b² − 2αab))/(1 + α), for −1 &lt; α ≤ 1. With s = a + b and h
 * the root it equals (s − |s|)/(1 + α) + 2ab/(|s| + h), which has no cancellation and no branch:
 * the sign is exactly that of min(a, b), and the relative error a few ulp.
 */
public final class Rvachev {
  /**
   * {@link #rows} is accurate if the magnitude of the larger operand lies between this limit and
   * the next, and that of their product is below the next.
   */
  public static final double MIN_IN_ROWS = 1e-150;

  public static final double MAX_IN_ROWS = 1e150;

  /** Scales both sides of the fraction, so that the product a·b cannot underflow. */
  public static final double UNDERFLOW_SCALE = 0x1p500;

  private Rvachev() {}

  /** Returns the {@link #saturated} conjunction of any finite operands, and NaN for others. */
  public static double and(double a, double b, double alpha) {
    double sum = a + b;
    double large = Math.abs(a) >= Math.abs(b) ? a : b;
    double small = Math.abs(a) >= Math.abs(b) ? b : a;
    if (large == 0 && small == 0) {
      return 0;
    }
    if (!Double.isFinite(large)) {
      return Double.NaN;
    }
    // Dividing through by the larger operand keeps the squares from overflow and underflow.
    double ratio = small / large;
    double skew = ratio - alpha;
    double spread = Math.abs(1 + ratio) + Math.sqrt(skew * skew + (1 - alpha) * (1 + alpha));
    return saturated(
        (sum < 0 ? sum * (2 / (1 + alpha)) : 0) + small * (Math.copySign(2, large) / spread));
  }

  /** Clamps to a finite number. Chained operations can overflow, which would lose the sign. */
  public static double saturated(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }

  /**
   * Computes the conjunction of two rows of numbers or, if {@code side} is −1 in place of 1, their
   * disjunction. The output must not be one of the input rows.
   */
  public static void rows(double[] out, double[] a, double[] b, int n, double alpha, double side) {
    if (alpha == 0) {
      plainRows(out, a, b, n, side);
      return;
    }
    double shear = (1 - alpha) * (1 + alpha);
    for (int i = 0; i < n; i++) {
      double skew = a[i] - alpha * b[i];
      out[i] = Math.sqrt(skew * skew + shear * b[i] * b[i]);
    }
    double scale = 1 / (1 + alpha);
    double twice = 2 * UNDERFLOW_SCALE * side;
    for (int i = 0; i < n; i++) {
      double sum = a[i] + b[i];
      double size = Math.abs(sum);
      out[i] =
          (sum - side * size) * scale + twice * a[i] * b[i] / (UNDERFLOW_SCALE * (size + out[i]));
    }
  }

  /**
   * Returns the derivative by a of the conjunction or disjunction whose value is r. It needs no
   * root, stays accurate when the operands differ greatly, and is corner/MIN_NORMAL at a = b = 0.
   */
  public static double partialDerivative(
      double a, double b, double r, double alpha, double corner) {
    return (b - r + corner) / (a + b - (1 + alpha) * r + Double.MIN_NORMAL);
  }

  /** Encloses the derivative by a of the conjunction or, with {@code side} −1, the disjunction. */
  public static void boundPartial(Bounds out, Bounds a, Bounds b, double alpha, double side) {
    // The root is the length of the vector (a − αb, b·√(1 − α²)), and its derivative the cosine.
    double shear = Math.sqrt((1 - alpha) * (1 + alpha));
    out.setCosine(
        a.lo - alpha * (alpha > 0 ? b.hi : b.lo),
        a.hi - alpha * (alpha > 0 ? b.lo : b.hi),
        shear * b.minAbs(),
        shear * b.maxAbs());
    out.scale(-side / (1 + alpha), 1 / (1 + alpha));
  }

  public static void partialDerivativeRows(
      double[] out, double[] a, double[] b, double[] r, int n, double alpha, double corner) {
    for (int i = 0; i < n; i++) {
      out[i] = partialDerivative(a[i], b[i], r[i], alpha, corner);
    }
  }

  private static void plainRows(double[] out, double[] a, double[] b, int n, double side) {
    double twice = 2 * UNDERFLOW_SCALE * side;
    for (int i = 0; i < n; i++) {
      double p = a[i];
      double q = b[i];
      double sum = p + q;
      double size = Math.abs(sum);
      out[i] =
          (sum - side * size)
              + twice * p * q / (UNDERFLOW_SCALE * (size + Math.sqrt(p * p + q * q)));
    }
  }
}
