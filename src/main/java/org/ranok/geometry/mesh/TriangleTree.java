package org.ranok.geometry.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Cancelled;

/**
 * A bounding volume hierarchy: a binary tree of boxes over a mesh's triangles. Each node owns a
 * range of the array {@code order}, which its children, 2n and 2n + 1, share equally.
 */
public final class TriangleTree {
  static final int ROOT = 1;
  private static final int LEAF_SIZE = 4;

  /** About this number of a node's triangles are sampled to choose the axis that splits it. */
  private static final int AXIS_SAMPLES = 61;

  /** Each node has six numbers: the least and the greatest value of each axis in turn. */
  final double[] boxes;

  final int[] order;

  /** Nodes from this one on are leaves. */
  final int firstLeaf;

  private final IndexedMesh mesh;
  private final int[] leaves;

  /** Builds the tree. After a triangle of the mesh moves, call {@link #grow}. */
  public TriangleTree(IndexedMesh mesh) {
    this.mesh = mesh;
    int count = mesh.triangles();
    firstLeaf = Integer.highestOneBit(Math.max(1, count / LEAF_SIZE));
    order = IntStream.range(0, count).toArray();
    leaves = new int[count];
    boxes = new double[12 * firstLeaf];
    Arrays.setAll(boxes, k -> k % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    double[] centres = new double[3 * count];
    for (int k = 0; k < centres.length; k++) {
      int t = k - k % 3;
      centres[k] = coordinate(t, k % 3) + coordinate(t + 1, k % 3) + coordinate(t + 2, k % 3);
    }
    divide(ROOT, 0, count, centres);
  }

  /** Returns the index in {@code order} at which a leaf's triangles begin. */
  int start(int leaf) {
    return (int) ((long) (leaf - firstLeaf) * order.length / firstLeaf);
  }

  Vector middle(int node) {
    int at = 6 * node;
    return new Vector(
            boxes[at] + boxes[at + 1], boxes[at + 2] + boxes[at + 3], boxes[at + 4] + boxes[at + 5])
        .times(0.5);
  }

  /** Widens the boxes to hold a triangle that has moved. */
  public void grow(int triangle) {
    boolean hasGrown = true;
    for (int node = leaves[triangle]; node >= ROOT && hasGrown; node /= 2) {
      hasGrown = false;
      for (int k = 0; k < 9; k++) {
        double value = coordinate(3 * triangle + k / 3, k % 3);
        int at = 6 * node + 2 * (k % 3);
        if (value < boxes[at]) {
          boxes[at] = value;
          hasGrown = true;
        }
        if (value > boxes[at + 1]) {
          boxes[at + 1] = value;
          hasGrown = true;
        }
      }
    }
  }

  /** Tests the triangles of each leaf that meets a box, which is given as {@link Box#ranges}. */
  public boolean anyNear(double[] box, IntPredicate test) {
    return anyNear(ROOT, box, test);
  }

  private boolean anyNear(int node, double[] box, IntPredicate test) {
    for (int k = 0; k < 6; k += 2) {
      if (boxes[6 * node + k] > box[k + 1] || boxes[6 * node + k + 1] < box[k]) {
        return false;
      }
    }
    if (node < firstLeaf) {
      return anyNear(2 * node, box, test) || anyNear(2 * node + 1, box, test);
    }
    for (int k = start(node); k < start(node + 1); k++) {
      if (test.test(order[k])) {
        return true;
      }
    }
    return false;
  }

  private double coordinate(int corner, int axis) {
    return mesh.xyz()[3 * mesh.corners()[corner] + axis];
  }

  private void divide(int node, int from, int to, double[] centres) {
    if (node >= firstLeaf) {
      for (int k = from; k < to; k++) {
        leaves[order[k]] = node;
        grow(order[k]);
      }
      return;
    }
    Cancelled.check();
    int firstOfRight = 2 * node + 1;
    while (firstOfRight < firstLeaf) {
      firstOfRight *= 2;
    }
    int middle = start(firstOfRight);
    select(from, to, middle, widestAxis(from, to, centres), centres);
    divide(2 * node, from, middle, centres);
    divide(2 * node + 1, middle, to, centres);
  }

  private int widestAxis(int from, int to, double[] centres) {
    int widest = 0;
    double maxSpread = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = centres[3 * order[from] + axis];
      double greatest = least;
      for (int k = from; k < to; k += 1 + (to - from) / AXIS_SAMPLES) {
        double value = centres[3 * order[k] + axis];
        if (value < least) {
          least = value;
        } else if (value > greatest) {
          greatest = value;
        }
      }
      if (greatest - least > maxSpread) {
        maxSpread = greatest - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Partitions by Hoare's quickselect, so that no centre before the middle exceeds a later one. */
  private void select(int from, int to, int middle, int axis, double[] centres) {
    int low = from;
    int high = to - 1;
    while (low < high) {
      double pivot = centres[3 * order[middle] + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (centres[3 * order[i] + axis] < pivot) {
          i++;
        }
        while (centres[3 * order[j] + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      if (j < middle) {
        low = i;
      }
      if (middle < i) {
        high = j;
      }
    }
  }
}
