package org.ranok.numerics.region;

import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Tape;

/** Where a point lies with regard to a region. */
enum Membership {
  INSIDE,
  OUTSIDE,
  UNDEFINED;

  /** A function that gives the membership of any point of a cell. */
  @FunctionalInterface
  interface Test {
    Membership at(double x, double y);
  }

  /** Returns a test by the sign of a tape. Points where it is 0 get {@code ofZero}. */
  static Test bySign(Tape tape, Membership ofZero) {
    PointEvaluator function = new PointEvaluator(tape);
    return (x, y) -> of(function.valueAt(x, y), ofZero);
  }

  static Membership of(double value, Membership ofZero) {
    if (!Double.isFinite(value)) {
      return UNDEFINED;
    }
    return value == 0 ? ofZero : value > 0 ? INSIDE : OUTSIDE;
  }
}
