package org.ranok.engine.audit;

import java.util.Random;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.PlainEvaluator;
import org.ranok.support.text.Message;

/** Tells on which side of a level points lie, by the plain evaluator. Each thread needs its own. */
public final class Auditor {
  private static final int MIN_POINTS = 24;
  private static final int MAX_POINTS = 4096;

  /** Choosing and comparing a point takes about as long as this many operations. */
  private static final int COST_OF_POINT = 12;

  /** A value that rounding decides passes this many trials about once in ten million times. */
  private static final int DISTURBANCES = 24;

  /** An audit ends after this number of false alarms, because each takes long to dismiss. */
  static final int MAX_FALSE_ALARMS = 12;

  /** Where a value lies with regard to the level. */
  public enum Side {
    ABOVE,
    AT,
    BELOW,
    UNDEFINED;

    boolean isAtLeast() {
      return this == ABOVE || this == AT;
    }
  }

  private final PlainEvaluator plain;
  private final double[] point;
  private final double level;

  /** The seed is fixed, so that a job says the same each time. */
  final Random random = new Random(1);

  /** {@code arguments} has a value for each argument, and those beyond a point's own stay fixed. */
  public Auditor(Formula formula, double[] arguments, double level) {
    plain = new PlainEvaluator(formula);
    point = arguments.clone();
    this.level = level;
  }

  /** Returns how many points can be tested in the time of this number of plain operations. */
  public int pointsWithin(double operations) {
    return (int)
        Math.max(MIN_POINTS, Math.min(MAX_POINTS, operations / (COST_OF_POINT + plain.cost())));
  }

  /** Returns the value minus the level. */
  public double excessAt(double... coordinates) {
    System.arraycopy(coordinates, 0, point, 0, coordinates.length);
    return plain.valueAt(point) - level;
  }

  public Side sideOf(double... coordinates) {
    return side(excessAt(coordinates));
  }

  /** Tells whether any other rounding gives the same side. If not, no answer is wrong there. */
  public boolean isSettled(double... coordinates) {
    Side side = sideOf(coordinates);
    for (int trial = 0; trial < DISTURBANCES; trial++) {
      if (side(plain.disturbedValueAt(random, point) - level) != side) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the warning about a disagreement. The project's own tests set the system property
   * {@code ranok.audit} to {@code fail}, which makes this throw, so that none passes unseen.
   */
  static Message warning(String place) {
    Message warning = Message.of("audit.disagrees", place);
    if ("fail".equals(System.getProperty("ranok.audit"))) {
      throw new IllegalStateException(warning.text());
    }
    return warning;
  }

  private static Side side(double excess) {
    if (!Double.isFinite(excess)) {
      return Side.UNDEFINED;
    }
    return excess > 0 ? Side.ABOVE : excess < 0 ? Side.BELOW : Side.AT;
  }
}
