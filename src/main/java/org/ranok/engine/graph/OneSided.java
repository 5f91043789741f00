package org.ranok.engine.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/**
 * An operation with one of its first two operands clamped to one side of a break. It has the bounds
 * of that side, but is not smooth, so its slopes are unknown.
 */
public final class OneSided extends Op {
  private final Op op;
  private final int operand;
  private final double from;
  private final double to;

  OneSided(Op op, int operand, double from, double to) {
    super(op.arity());
    this.op = op;
    this.operand = operand;
    this.from = from;
    this.to = to;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    double inside = Math.max(from, Math.min(to, operand == 0 ? a : b));
    return op.value(operand == 0 ? inside : a, operand == 0 ? b : inside, c, d);
  }

  @Override
  public void enclose(Partials partials) {
    Partials inner = clamped(partials.a, partials.b);
    if (inner.a.isEmpty() || inner.b.isEmpty()) {
      partials.self.setEmpty();
    } else {
      op.enclose(inner);
      partials.self.copy(inner.self);
    }
    partials.setAllUnknown();
  }

  @Override
  public @Nullable Pieces pieces(Bounds a, Bounds b) {
    Partials inner = clamped(a, b);
    Pieces more = inner.a.isEmpty() || inner.b.isEmpty() ? null : op.pieces(inner.a, inner.b);
    if (more == null) {
      return null;
    }
    List<Op> ops =
        more.ops().stream().<Op>map(piece -> new OneSided(piece, operand, from, to)).toList();
    return new Pieces(ops, more.operand(), more.at());
  }

  @Override
  protected int domain(Graph graph, int self, Bounds a) {
    throw new UnsupportedOperationException("a piece is never part of a graph");
  }

  private Partials clamped(Bounds a, Bounds b) {
    Bounds whole = operand == 0 ? a : b;
    Bounds part = Bounds.of(Math.max(whole.lo, from), Math.min(whole.hi, to));
    part.mayBeUndefined = whole.mayBeUndefined;
    Partials inner = new Partials();
    inner.a = operand == 0 ? part : a;
    inner.b = operand == 0 && arity() > 1 ? b : part;
    return inner;
  }
}
