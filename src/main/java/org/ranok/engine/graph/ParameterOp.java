package org.ranok.engine.graph;

import org.jspecify.annotations.Nullable;

/** An operation with numbers of its own, equal to any other of its class that has the same. */
abstract class ParameterOp extends Op {
  final double first;
  final double second;

  final double third;

  ParameterOp(int arity, double first, double second) {
    this(arity, first, second, 0, 0, Double.POSITIVE_INFINITY);
  }

  ParameterOp(
      int arity, double first, double second, double third, double minTrusted, double maxTrusted) {
    super(arity, minTrusted, maxTrusted);
    this.first = first;
    this.second = second;
    this.third = third;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ParameterOp op
        && op.getClass().equals(getClass())
        && Double.compare(first, op.first) == 0
        && Double.compare(second, op.second) == 0
        && Double.compare(third, op.third) == 0;
  }

  @Override
  public final int hashCode() {
    return 31 * (31 * Double.hashCode(first) + Double.hashCode(second)) + Double.hashCode(third);
  }
}
