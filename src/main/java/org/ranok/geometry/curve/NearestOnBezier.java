package org.ranok.geometry.curve;

import java.util.Arrays;
import org.ranok.geometry.Point;

/**
 * Finds the point of a Bézier curve B nearest to P. Inside 0..1 it is a root of (B − P)·B′ at which
 * that polynomial turns positive. Halving its Bernstein form isolates every root, however close
 * they lie in a loop or at a cusp, and Newton's method within the bracket polishes each.
 */
final class NearestOnBezier {
  private static final int MAX_HALVINGS = 40;
  private static final int MAX_NEWTON_STEPS = 60;

  /** Newton's method stops when the bracket of t is this narrow, or its step is negligible. */
  private static final double MIN_BRACKET = 1e-15;

  private static final double NEGLIGIBLE_STEP = 1e-14;

  private final Bezier curve;
  private final Bezier velocity;
  private final Bezier acceleration;

  /** These are B·B′ and the two components of B′, all raised to the degree of the product. */
  private final double[] alongSelf;

  private final double[] alongX;
  private final double[] alongY;

  NearestOnBezier(Bezier curve) {
    this.curve = curve;
    velocity = curve.derivative();
    acceleration = velocity.derivative();
    double[] one = new double[curve.degree() + 1];
    Arrays.fill(one, 1);
    alongX = Bernstein.product(one, velocity.xs());
    alongY = Bernstein.product(one, velocity.ys());
    double[] ofX = Bernstein.product(curve.xs(), velocity.xs());
    double[] ofY = Bernstein.product(curve.ys(), velocity.ys());
    alongSelf = new double[ofX.length];
    Arrays.setAll(alongSelf, k -> ofX[k] + ofY[k]);
  }

  double parameter(Point p) {
    double[] receding = new double[alongSelf.length];
    for (int k = 0; k < receding.length; k++) {
      receding[k] = alongSelf[k] - p.x() * alongX[k] - p.y() * alongY[k];
    }
    return search(p, receding, 0, 1, 0, nearer(p, 0, 1));
  }

  private double search(
      Point p, double[] receding, double t0, double t1, int halvings, double best) {
    int changes = Bernstein.signChanges(receding);
    if (changes == 0 || (changes == 1 && receding[0] >= 0)) {
      return best;
    }
    if (changes == 1 || halvings == MAX_HALVINGS) {
      return nearer(p, best, polish(p, t0, t1));
    }
    double half = (t0 + t1) / 2;
    double[] before = Bernstein.splitOff(receding, 0.5);
    double bestBefore = search(p, before, t0, half, halvings + 1, best);
    return search(p, receding, half, t1, halvings + 1, bestBefore);
  }

  private double polish(Point p, double t0, double t1) {
    double lo = t0;
    double hi = t1;
    double t = (lo + hi) / 2;
    for (int step = 0; step < MAX_NEWTON_STEPS && hi - lo > MIN_BRACKET; step++) {
      Point offset = curve.at(t).minus(p);
      Point speed = velocity.at(t);
      double receding = offset.dot(speed);
      double rate = speed.dot(speed) + offset.dot(acceleration.at(t));
      double newton = t - receding / rate;
      if (rate > 0 && Math.abs(newton - t) < NEGLIGIBLE_STEP) {
        return Math.max(t0, Math.min(t1, newton));
      }
      if (receding < 0) {
        lo = t;
      } else {
        hi = t;
      }
      t = newton > lo && newton < hi ? newton : (lo + hi) / 2;
    }
    return t;
  }

  private double nearer(Point p, double t, double other) {
    return curve.at(other).distanceTo(p) < curve.at(t).distanceTo(p) ? other : t;
  }
}
