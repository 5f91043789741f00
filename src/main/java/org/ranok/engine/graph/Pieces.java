package org.ranok.engine.graph;

import java.util.List;

/**
 * How an operation that has a kink, a jump, a pole or the edge of its domain within some bounds
 * falls into simpler ones. At each point it equals one of them.
 *
 * @param operand the operand whose value decides between the pieces, or {@link Op#NONE} at a kink,
 *     where they meet and so it does not matter which is taken
 * @param at the value of that operand at which the pieces change
 */
public record Pieces(List<Op> ops, int operand, double at) {
  static Pieces atKink(Op one, Op other) {
    return new Pieces(List.of(one, other), Op.NONE, 0);
  }

  /** The operation itself on either side of a value of an operand. */
  static Pieces around(Op op, int operand, double at) {
    return around(op, operand, at, Math.max(Math.ulp(at), Double.MIN_NORMAL));
  }

  /** The same, but for a margin within which the operation's bounds cannot tell the side. */
  static Pieces around(Op op, int operand, double at, double margin) {
    return new Pieces(
        List.of(
            new OneSided(op, operand, Double.NEGATIVE_INFINITY, at - margin),
            new OneSided(op, operand, at + margin, Double.POSITIVE_INFINITY)),
        operand,
        at);
  }
}
