package org.ranok.support;

import java.util.Random;
import java.util.SplittableRandom;
import org.ranok.graph.Formula;
import org.ranok.graph.PlainEvaluator;
import org.ranok.math.Rect;
import org.ranok.voxel.Slice;

/** Says by the plain evaluator where a point lies. */
public final class Judge {
  private static final int DISTURBANCES = 24;
  private static final int SAMPLES_FOR_ROUNDING = 400;

  /** Where a value lies with regard to the level. */
  public enum Side {
    ABOVE,
    AT,
    BELOW,
    UNDEFINED;

    public boolean isAtLeast() {
      return this == ABOVE || this == AT;
    }
  }

  private final PlainEvaluator plain;
  private final double level;
  private final Random noise = new Random(1);

  public Judge(Formula formula, double level) {
    plain = new PlainEvaluator(formula);
    this.level = level;
  }

  /** For the jobs that follow a boundary, which blend a stored model between its voxels. */
  public static Judge ofBoundary(Slice slice, double level) {
    return new Judge(slice.blended().formula(), level);
  }

  public double value(double... point) {
    return plain.valueAt(point);
  }

  public Side side(double... point) {
    return sideOf(value(point));
  }

  /** Whether the side would be the same with any other rounding. */
  public boolean isSettled(double... point) {
    return isSettled(DISTURBANCES, point);
  }

  /** How far other rounding could move the value. It is not a number if that could be undefined. */
  public double roundingAt(double... point) {
    double value = value(point);
    double spread = 0;
    for (int k = 0; k < DISTURBANCES; k++) {
      spread = Math.max(spread, Math.abs(plain.disturbedValueAt(noise, point) - value));
    }
    return spread;
  }

  /** Whether rounding decides the side over some area, which then has no right measure. */
  public boolean hasUnsettledArea(Rect rect) {
    SplittableRandom random = new SplittableRandom(2);
    for (int k = 0; k < SAMPLES_FOR_ROUNDING; k++) {
      double x = random.nextDouble(rect.x0(), rect.x1());
      if (!isSettled(4, x, random.nextDouble(rect.y0(), rect.y1()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isSettled(int disturbances, double... point) {
    Side side = side(point);
    for (int k = 0; k < disturbances; k++) {
      if (sideOf(plain.disturbedValueAt(noise, point)) != side) {
        return false;
      }
    }
    return true;
  }

  private Side sideOf(double value) {
    if (!Double.isFinite(value)) {
      return Side.UNDEFINED;
    }
    return value > level ? Side.ABOVE : value < level ? Side.BELOW : Side.AT;
  }
}
