package org.ranok.engine.eval;

import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Lanes;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Pieces;
import org.ranok.support.math.Bounds;

/** Several operations in one loop. Its tape is evaluated in blocks, and never pruned again. */
final class FusedOp extends Op {
  private final Loop loop;
  private final double[] numbers;

  FusedOp(int arity, Loop loop, double[] numbers) {
    super(arity);
    this.loop = loop;
    this.numbers = numbers;
  }

  @Override
  public double value(double a, double b, double c, double d) {
    double[] out = new double[1];
    loop.run(
        out, new double[] {a}, new double[] {b}, new double[] {c}, new double[] {d}, numbers, 1);
    return out[0];
  }

  @Override
  public void block(Lanes lanes) {
    loop.run(lanes.out, lanes.a, lanes.b, lanes.c, lanes.d, numbers, lanes.count);
  }

  @Override
  public Pieces pieces(Bounds a, Bounds b) {
    throw new UnsupportedOperationException("a fused loop is never analysed");
  }

  @Override
  protected int domain(Graph graph, int self, Bounds a) {
    throw new UnsupportedOperationException("a fused loop is never part of a graph");
  }
}
