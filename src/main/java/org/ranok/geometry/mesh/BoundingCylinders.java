package org.ranok.geometry.mesh;

import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Cancelled;

/**
 * Bounds each node of a {@link TriangleTree} by a flat cylinder along its mean normal. From afar,
 * many boxes of a slanted surface are as near as the surface is, but few cylinders are.
 */
final class BoundingCylinders {
  /** Each cylinder is stored as its centre, its axis, half its height and its radius. */
  private static final int STRIDE = 8;

  /** A cylinder is enlarged by this fraction of its radius, to cover rounding. */
  private static final double MARGIN = 1e-9;

  private final TriangleTree tree;
  private final IndexedMesh mesh;
  private final double[] cylinders;

  BoundingCylinders(TriangleTree tree, IndexedMesh mesh) {
    this.tree = tree;
    this.mesh = mesh;
    cylinders = new double[STRIDE * 2 * tree.firstLeaf];
    fit(TriangleTree.ROOT, tree.firstLeaf, 2 * tree.firstLeaf);
  }

  /** Returns a lower bound on the squared distance to the triangles of the node. */
  double squaredDistance(int node, Vector point) {
    int at = STRIDE * node;
    Vector offset = point.minus(vector(at));
    Vector axis = vector(at + 3);
    double along = offset.dot(axis);
    double above = Math.abs(along) - cylinders[at + 6];
    double beside = offset.plus(axis, -along).length() - cylinders[at + 7];
    return (above > 0 ? above * above : 0) + (beside > 0 ? beside * beside : 0);
  }

  /** Fits the cylinders of a subtree, and returns the sum of its triangles' normals. */
  private Vector fit(int node, int firstLeaf, int endLeaf) {
    Vector normal = Vector.ZERO;
    int from = tree.start(firstLeaf);
    int to = tree.start(endLeaf);
    if (node < tree.firstLeaf) {
      Cancelled.check();
      int middle = (firstLeaf + endLeaf) / 2;
      normal = fit(2 * node, firstLeaf, middle).plus(fit(2 * node + 1, middle, endLeaf), 1);
    } else {
      for (int k = from; k < to; k++) {
        normal = normal.plus(mesh.normal(tree.order[k]), 1);
      }
    }
    enclose(node, normal.length() > 0 ? normal.unit() : new Vector(0, 0, 1), from, to);
    return normal;
  }

  private void enclose(int node, Vector axis, int from, int to) {
    Vector middle = tree.middle(node);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double squaredRadius = 0;
    for (int k = 3 * from; k < 3 * to; k++) {
      Vector offset = mesh.corner(tree.order[k / 3], k % 3).minus(middle);
      double along = offset.dot(axis);
      Vector across = offset.plus(axis, -along);
      low = Math.min(low, along);
      high = Math.max(high, along);
      squaredRadius = Math.max(squaredRadius, across.dot(across));
    }
    double radius = Math.sqrt(squaredRadius);
    int at = STRIDE * node;
    System.arraycopy(middle.plus(axis, (low + high) / 2).toArray(), 0, cylinders, at, 3);
    System.arraycopy(axis.toArray(), 0, cylinders, at + 3, 3);
    cylinders[at + 6] = (high - low) / 2 + MARGIN * radius;
    cylinders[at + 7] = (1 + MARGIN) * radius;
  }

  private Vector vector(int at) {
    return new Vector(cylinders[at], cylinders[at + 1], cylinders[at + 2]);
  }
}
