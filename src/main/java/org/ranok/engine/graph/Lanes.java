package org.ranok.engine.graph;

import java.util.Arrays;

/**
 * The arrays that {@link Op#block} reads and writes. A lane is one index in them, which stands for
 * one point. Each thread needs its own.
 */
public final class Lanes {
  /** The result is never the same array as an operand. */
  public double[] out;

  public double[] a;

  /** Operands beyond the arity are the same array as {@code a}. */
  public double[] b;

  public double[] c;
  public double[] d;
  public int count;

  /** Row k holds coordinate k of the block's points. */
  public double[][] arguments = {};

  final double[] scratch;
  final double[] moreScratch;
  final double[] lastScratch;
  final double[] ones;
  final FieldOp.Memo fieldMemo;

  public Lanes(int capacity) {
    scratch = new double[capacity];
    moreScratch = new double[capacity];
    lastScratch = new double[capacity];
    ones = new double[capacity];
    Arrays.fill(ones, 1);
    fieldMemo = new FieldOp.Memo(capacity);
    out = scratch;
    a = scratch;
    b = scratch;
    c = scratch;
    d = scratch;
  }

  /** Tells fields to find their slopes along with their values, as both will be asked for. */
  public void expectFieldSlopes(boolean expected) {
    fieldMemo.expectSlopes = expected;
  }
}
