package org.ranok.engine.graph;

import java.util.Arrays;

/** The rows that an operation's block loop reads and writes. One thread's own. */
public final class Lanes {
  /** Never the same array as an operand. */
  public double[] out;

  public double[] a;

  /** The same array as {@code a} if there is no second operand; likewise {@code c}, {@code d}. */
  public double[] b;

  public double[] c;
  public double[] d;
  public int count;

  /** The coordinates of the block's points, a row for each argument. */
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
