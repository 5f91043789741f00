package org.ranok.engine.graph;

import java.util.Arrays;
import org.ranok.support.concurrent.Cancelled;

/**
 * The nodes that a root needs, with operands before their users. A node's index in this order is
 * its place. The deepest operand comes first, so that along a chain few results wait to be used.
 */
public final class TopologicalOrder {
  private final Graph graph;
  private int[] nodes = new int[16];

  /** This open-addressing table holds places plus one. Its size does not depend on the graph's. */
  private int[] table = new int[32];

  private int size;

  public TopologicalOrder(Graph graph, int root) {
    this.graph = graph;
    int[] stack = new int[graph.depth(root) + 1];
    int top = 0;
    stack[0] = root;
    while (top >= 0) {
      int next = deepestUnvisitedOperand(stack[top]);
      if (next == Op.NONE) {
        visit(stack[top--]);
      } else {
        stack[++top] = next;
      }
    }
  }

  /** Returns the number of nodes, of which the root is the last. */
  public int size() {
    return size;
  }

  public int node(int place) {
    return nodes[place];
  }

  /** Returns the place of an operand of the node at {@code place}, which must not be a leaf. */
  public int operandPlace(int place, int which) {
    return table[slot(graph.operand(nodes[place], which))] - 1;
  }

  private int deepestUnvisitedOperand(int node) {
    int deepest = Op.NONE;
    for (int k = 0; k < graph.op(node).arity(); k++) {
      int operand = graph.operand(node, k);
      if ((deepest == Op.NONE || graph.depth(operand) > graph.depth(deepest))
          && table[slot(operand)] == 0) {
        deepest = operand;
      }
    }
    return deepest;
  }

  private void visit(int node) {
    if (size == nodes.length) {
      Cancelled.check();
      nodes = Arrays.copyOf(nodes, 2 * size);
      table = new int[4 * size];
      for (int place = 0; place < size; place++) {
        table[slot(nodes[place])] = place + 1;
      }
    }
    nodes[size++] = node;
    table[slot(node)] = size;
  }

  private int slot(int node) {
    int slot = (node * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
    while (table[slot] != 0 && nodes[table[slot] - 1] != node) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
