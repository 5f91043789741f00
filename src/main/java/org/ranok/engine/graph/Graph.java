package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * A directed acyclic graph of operations, in which equal operations on equal operands are one node
 * (hash consing). A node is a number greater than those of its operands. One thread builds a graph,
 * and many may then read it.
 */
public final class Graph {
  /** A graph throws this when it would outgrow its limit. */
  public static final class TooLarge extends InputException {
    public TooLarge(int limit) {
      super(Message.of("graph.too-many-operations", Numbers.count(limit)));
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

  /** This open-addressing table holds a hash in each upper half, and a node plus one below. */
  private long[] table = new long[2 * INITIAL_CAPACITY];

  private int size;
  private int currentOrigin;

  public Graph(int limit) {
    this.limit = limit;
    intern(new Constant(0), 0, 0, 0, 0);
  }

  /** Returns an empty graph for a copy of a formula that has already been checked for size. */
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

  /** Returns the mark that {@link #setOrigin} had set when the node was built. */
  public int origin(int node) {
    return origins[node];
  }

  /** Marks the nodes built from now on, so that a message can point into the script. */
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

  /** The value must be finite. Any other stays an operation, so that its origin can be shown. */
  public int constant(double value) {
    return intern(new Constant(value), 0, 0, 0, 0);
  }

  public int argument(int index) {
    return intern(new Argument(index), 0, 0, 0, 0);
  }

  /** Returns the node of a coordinate that is measured from another origin. */
  public int argumentFrom(int index, double origin) {
    return subtract(argument(index), constant(origin));
  }

  /** Returns a node for each argument: the first {@code free} vary, and the rest are constants. */
  public int[] arguments(int free, double[] values) {
    int[] nodes = new int[values.length];
    Arrays.setAll(nodes, k -> k < free ? argument(k) : constant(values[k]));
    return nodes;
  }

  public int apply(Op op, int a) {
    return apply(op, a, a, a, a);
  }

  public int apply(Op op, int a, int b) {
    return apply(op, a, b, a, a);
  }

  public int apply(Op op, int a, int b, int c, int d) {
    boolean areAllConstant = isConstant(a) && isConstant(b) && isConstant(c) && isConstant(d);
    if (areAllConstant && !(op instanceof Named)) {
      double value = op.value(number(a), number(b), number(c), number(d));
      return Double.isFinite(value) ? constant(value) : intern(op, a, b, c, d);
    }
    int simpler = op.simplify(this, a, b, c, d);
    return simpler == Op.NONE ? intern(op, a, b, c, d) : simpler;
  }

  /** Gives a node a name for printing. An argument keeps its own name. */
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

  /** Returns the node of exactly this operation, neither folded nor simplified. */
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
