package org.ranok.engine.graph;

import java.util.List;

/**
 * The simpler operations into which one splits at a break, which is a kink, a jump, a pole or the
 * edge of its domain. At each point the operation equals one of its pieces.
 *
 * @param operand the operand whose value decides between the pieces, or {@link Op#NONE} at a kink,
 *     where they meet. A kink lies where the only operand is 0, or where the two are equal.
 * @param at the value of that operand at which the pieces change
 */
public record Pieces(List<Op> ops, int operand, double at) {
  static Pieces atKink(Op one, Op other) {
    return new Pieces(List.of(one, other), Op.NONE, 0);
  }

  /** Splits an operation into its two sides, where an operand has the value {@code at}. */
  static Pieces around(Op op, int operand, double at) {
    return around(op, operand, at, Math.max(Math.ulp(at), Double.MIN_NORMAL));
  }

  /** Splits it likewise, but leaves out a margin within which its bounds cannot tell the side. */
  static Pieces around(Op op, int operand, double at, double margin) {
    Op below = new OneSided(op, operand, Double.NEGATIVE_INFINITY, at - margin);
    Op above = new OneSided(op, operand, at + margin, Double.POSITIVE_INFINITY);
    return new Pieces(List.of(below, above), operand, at);
  }
}
