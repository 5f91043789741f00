package org.ranok.numerics.region;

import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Tape;

/** Where a point lies with regard to a region. */
enum Membership {
  INSIDE,
  OUTSIDE,
  UNDEFINED;

  /** The membership of any point of a cell. */
  @FunctionalInterface
  interface Test {
    Membership at(double x, double y);
  }

  /** By the sign of a tape; {@code ofZero} is the membership of a point where it is 0. */
  static Test bySign(Tape tape, Membership ofZero) {
    PointEvaluator function = new PointEvaluator(tape);
    return (x, y) -> of(function.valueAt(x, y), ofZero);
  }

  static Membership of(double value, Membership ofZero) {
    return !Double.isFinite(value) ? UNDEFINED : value == 0 ? ofZero : value > 0 ? INSIDE : OUTSIDE;
  }
}
