package org.ranok.engine.eval;

import java.util.Arrays;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;

/** Turns a formula into a tape. */
public final class TapeWriter {
  private static final int X_ALONE = 1;
  private static final int Y_ALONE = 2;

  private final Graph graph;
  private final boolean hoisting;
  private final int[] roots;
  private final int[] stepOf;
  private final int[] wideStepOf;
  private final Op[] ops;
  private final int[] operands;
  private final byte[] flags;
  private int size;

  private TapeWriter(Graph graph, int[] roots, boolean hoisting) {
    this.graph = graph;
    this.roots = roots;
    this.hoisting = hoisting;
    stepOf = new int[graph.size()];
    wideStepOf = new int[graph.size()];
    Arrays.fill(wideStepOf, Op.NONE);
    int room = graph.size();
    for (int node = 0; node < graph.size(); node++) {
      room += isNarrow(node) ? 1 : 0;
    }
    ops = new Op[room];
    operands = new int[Op.MAX_OPERANDS * room];
    flags = new byte[room];
  }

  /** Writes a tape for square tiles of x and y. Later arguments are fixed as in {@code point}. */
  public static Tape forTiles(Formula formula, double[] point, Slopes slopes) {
    Graph graph = Graph.unlimited();
    int[] roots = formula.rebuild(graph, graph.arguments(2, point), slopes == Slopes.WITH ? 2 : 0);
    return new TapeWriter(graph, roots, /* hoisting= */ true).write();
  }

  /** Writes a tape for tiles whose slopes are forward differences over dx and dy. */
  public static Tape withDifferences(Formula formula, double[] point, double dx, double dy) {
    Graph graph = Graph.unlimited();
    int[] roots = new int[3];
    roots[0] = formula.rebuild(graph, graph.arguments(2, point), 0)[0];
    for (int axis = 0; axis < 2; axis++) {
      int step = graph.constant(axis == 0 ? dx : dy);
      int[] shifted = graph.arguments(2, point);
      shifted[axis] = graph.add(shifted[axis], step);
      int rise = graph.subtract(formula.rebuild(graph, shifted, 0)[0], roots[0]);
      roots[1 + axis] = graph.divide(rise, step);
    }
    return new TapeWriter(graph, roots, /* hoisting= */ true).write();
  }

  /** Writes a tape for points with {@code axes} coordinates. Later arguments are fixed too. */
  public static Tape forPoints(Formula formula, double[] point, int axes, Slopes slopes) {
    Graph graph = Graph.unlimited();
    int[] roots =
        formula.rebuild(graph, graph.arguments(axes, point), slopes == Slopes.WITH ? axes : 0);
    return new TapeWriter(graph, roots, /* hoisting= */ false).write();
  }

  private Tape write() {
    boolean[] used = usedNodes();
    int[] in = new int[Op.MAX_OPERANDS];
    for (int node = 0; node < used.length; node++) {
      if (used[node]) {
        Op op = graph.op(node);
        for (int k = 0; k < in.length; k++) {
          int operand = graph.operand(node, k);
          in[k] = op.arity() == 0 ? 0 : isNarrow(node) ? stepOf[operand] : wide(operand);
        }
        int repair = op.mayNeedRepair() ? Tape.NEEDS_REPAIR : 0;
        stepOf[node] = append(op, in, repair | (isNarrow(node) ? Tape.NARROW : 0));
      }
    }
    int[] outputs = new int[roots.length];
    Arrays.setAll(outputs, k -> wide(roots[k]));
    return new Tape(
        Arrays.copyOf(ops, size),
        Arrays.copyOf(operands, Op.MAX_OPERANDS * size),
        Arrays.copyOf(flags, size),
        outputs,
        false,
        TapeBox.EVERYWHERE);
  }

  private boolean[] usedNodes() {
    boolean[] used = new boolean[graph.size()];
    for (int root : roots) {
      used[root] = true;
    }
    for (int node = used.length - 1; node >= 0; node--) {
      if (used[node]) {
        for (int k = 0; k < graph.op(node).arity(); k++) {
          used[graph.operand(node, k)] = true;
        }
      }
    }
    return used;
  }

  private boolean isNarrow(int node) {
    return hoisting && (graph.dependencies(node) == X_ALONE || graph.dependencies(node) == Y_ALONE);
  }

  private int wide(int node) {
    if (!isNarrow(node)) {
      return stepOf[node];
    }
    if (wideStepOf[node] == Op.NONE) {
      int[] in = new int[Op.MAX_OPERANDS];
      Arrays.fill(in, stepOf[node]);
      Op broadcast = graph.dependencies(node) == X_ALONE ? Broadcast.DOWN : Broadcast.ACROSS;
      wideStepOf[node] = append(broadcast, in, 0);
    }
    return wideStepOf[node];
  }

  private int append(Op op, int[] in, int stepFlags) {
    ops[size] = op;
    System.arraycopy(in, 0, operands, Op.MAX_OPERANDS * size, in.length);
    flags[size] = (byte) stepFlags;
    return size++;
  }
}
