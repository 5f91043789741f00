package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Operations, each kept once however often it is built. A node is a number greater than those of
 * its operands. A graph is built by one thread, and may then be read by many.
 */
public final class Graph {
  /** Thrown by a graph that would outgrow its limit. */
  public static final class TooLarge extends InputException {
    public TooLarge(int limit) {
      super(Message.of("graph.graph.model-too-large-limit", Numbers.count(limit)));
    }
  }

  private static final int INITIAL_CAPACITY = 64;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final int limit;
  private Op[] ops = new Op[INITIAL_CAPACITY];
  private int[] operands = new int[Op.MAX_OPERANDS * INITIAL_CAPACITY];
  private int[] dependencies = new int[INITIAL_CAPACITY];
  private int[] depths = new int[INITIAL_CAPACITY];
  private int[] origins = new int[INITIAL_CAPACITY];

  /**
   * Open addressing. A slot holds a node plus one, under its hash, which spares most comparisons.
   */
  private long[] table = new long[2 * INITIAL_CAPACITY];

  private int size;
  private int currentOrigin;

  public Graph(int limit) {
    this.limit = limit;
    intern(new Constant(0), 0, 0, 0, 0);
  }

  /** For a copy of what has already passed the limit. */
  public static Graph unlimited() {
    return new Graph(Integer.MAX_VALUE / (2 * Op.MAX_OPERANDS));
  }

  public int size() {
    return size;
  }

  public Op op(int node) {
    return ops[node];
  }

  /** Operands beyond the operation's arity repeat the first. */
  public int operand(int node, int which) {
    return operands[Op.MAX_OPERANDS * node + which];
  }

  /** Bit k is set if the node depends on argument k. */
  public int dependencies(int node) {
    return dependencies[node];
  }

  int depth(int node) {
    return depths[node];
  }

  /** The builder's mark for where the node came from. */
  public int origin(int node) {
    return origins[node];
  }

  /** Marks the nodes that are built from now on. */
  public void setOrigin(int origin) {
    currentOrigin = origin;
  }

  public boolean isConstant(int node) {
    return ops[node] instanceof Constant;
  }

  public double number(int constant) {
    return ((Constant) ops[constant]).number();
  }

  public boolean isZero(int node) {
    return isConstant(node) && number(node) == 0;
  }

  public int zero() {
    return 0;
  }

  /** The value is finite: what is not stays an operation, so that its origin can be shown. */
  public int constant(double value) {
    return intern(new Constant(value), 0, 0, 0, 0);
  }

  public int argument(int index) {
    return intern(new Argument(index), 0, 0, 0, 0);
  }

  /** The argument less a number: a coordinate measured from another origin. */
  public int argumentFrom(int index, double origin) {
    return subtract(argument(index), constant(origin));
  }

  public int apply(Op op, int a) {
    return apply(op, a, a, a, a);
  }

  public int apply(Op op, int a, int b) {
    return apply(op, a, b, a, a);
  }

  public int apply(Op op, int a, int b, int c, int d) {
    if (isConstant(a)
        && isConstant(b)
        && isConstant(c)
        && isConstant(d)
        && !(op instanceof Named)) {
      double value = op.value(number(a), number(b), number(c), number(d));
      return Double.isFinite(value) ? constant(value) : intern(op, a, b, c, d);
    }
    int simpler = op.simplify(this, a, b, c, d);
    return simpler == Op.NONE ? intern(op, a, b, c, d) : simpler;
  }

  /** An argument keeps its own name. */
  public int named(String name, int node) {
    return ops[node] instanceof Argument ? node : apply(new Named(name), node);
  }

  public int add(int a, int b) {
    return apply(Arithmetic.ADD, a, b);
  }

  public int subtract(int a, int b) {
    return apply(Arithmetic.SUBTRACT, a, b);
  }

  public int multiply(int a, int b) {
    return apply(Arithmetic.MULTIPLY, a, b);
  }

  public int divide(int a, int b) {
    return apply(Arithmetic.DIVIDE, a, b);
  }

  public int scale(int a, double factor) {
    return Affine.of(this, a, factor, Affine.NO_SHIFT);
  }

  public int negate(int a) {
    return scale(a, -1);
  }

  public int reciprocalOrZero(int a) {
    return apply(Arithmetic.RECIPROCAL_OR_ZERO, a);
  }

  public int ifLess(int a, int b, int then, int otherwise) {
    return apply(Choices.IF_LESS, a, b, then, otherwise);
  }

  /** The node of exactly this operation, neither folded nor simplified. */
  int intern(Op op, int a, int b, int c, int d) {
    int hash = hash(op, a, b, c, d);
    int slot = hash & (table.length - 1);
    for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      int node = (int) table[slot] - 1;
      if (table[slot] >> 32 == hash
          && operand(node, 0) == a
          && operand(node, 1) == b
          && operand(node, 2) == c
          && operand(node, 3) == d
          && ops[node].equals(op)) {
        return node;
      }
    }
    int node = append(op, a, b, c, d);
    table[slot] = (long) hash << 32 | (node + 1);
    if (3 * size > 2 * table.length) {
      growTable();
    }
    return node;
  }

  private int append(Op op, int a, int b, int c, int d) {
    if (size == limit) {
      throw new TooLarge(limit);
    }
    if (size == ops.length) {
      Cancelled.check();
      int capacity = Math.min(size + size / 2, limit);
      operands = Arrays.copyOf(operands, Op.MAX_OPERANDS * capacity);
      ops = Arrays.copyOf(ops, capacity);
      dependencies = Arrays.copyOf(dependencies, capacity);
      depths = Arrays.copyOf(depths, capacity);
      origins = Arrays.copyOf(origins, capacity);
    }
    ops[size] = op;
    int at = Op.MAX_OPERANDS * size;
    operands[at] = a;
    operands[at + 1] = b;
    operands[at + 2] = c;
    operands[at + 3] = d;
    dependencies[size] =
        op instanceof Argument argument
            ? 1 << argument.index()
            : dependencies[a] | dependencies[b] | dependencies[c] | dependencies[d];
    depths[size] = 1 + Math.max(Math.max(depths[a], depths[b]), Math.max(depths[c], depths[d]));
    origins[size] = currentOrigin;
    return size++;
  }

  private void growTable() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long entry : old) {
      int slot = (int) (entry >> 32) & (table.length - 1);
      while (entry != 0 && table[slot] != 0) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] |= entry;
    }
  }

  private static int hash(Op op, int a, int b, int c, int d) {
    long hash = ((((op.hashCode() * MIXER + a) * MIXER + b) * MIXER + c) * MIXER + d) * MIXER;
    return (int) (((hash ^ (hash >>> 32)) * MIXER) >>> 33);
  }
}
