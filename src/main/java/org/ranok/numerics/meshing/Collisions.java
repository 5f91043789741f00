package org.ranok.numerics.meshing;

import java.util.Arrays;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.IndexedMesh;
import org.ranok.geometry.mesh.TriangleTree;

/**
 * Tells whether a triangle is degenerate or meets another anywhere but in the corners and the edge
 * that they share. What is nearly so counts as so.
 */
final class Collisions {
  /** Triangles must be this far apart, and this high, in cells. */
  private static final double GAP = 1e-5;

  private static final double MIN_HEIGHT = 4e-4;

  /** Two neighbours are folded onto each other if the cosine of their normals is below this. */
  private static final double FOLDED = -0.9995;

  private final IndexedMesh mesh;
  private final TriangleTree tree;

  Collisions(IndexedMesh mesh) {
    this.mesh = mesh;
    tree = new TriangleTree(mesh);
  }

  /** Takes note of a change. It must be called for each triangle that has changed. */
  void moved(int triangle) {
    tree.grow(triangle);
  }

  static double height(IndexedMesh mesh, int triangle) {
    double longest = 0;
    for (int k = 0; k < 3; k++) {
      Vector edge = mesh.corner(triangle, k).minus(mesh.corner(triangle, (k + 1) % 3));
      longest = Math.max(longest, edge.dot(edge));
    }
    return mesh.normal(triangle).length() / Math.sqrt(longest);
  }

  boolean isFaulty(int triangle) {
    Vector[] own = cornersOf(triangle);
    double[] box = Box.around(own).ranges();
    Arrays.setAll(box, k -> box[k] + (k % 2 == 0 ? -GAP : GAP));
    return !(height(mesh, triangle) > MIN_HEIGHT)
        || tree.anyNear(
            box, other -> other != triangle && meets(other, box) && collide(triangle, own, other));
  }

  private boolean meets(int triangle, double[] box) {
    double[] xyz = mesh.xyz();
    int[] corners = mesh.corners();
    for (int axis = 0; axis < 3; axis++) {
      double a = xyz[3 * corners[3 * triangle] + axis];
      double b = xyz[3 * corners[3 * triangle + 1] + axis];
      double c = xyz[3 * corners[3 * triangle + 2] + axis];
      double low = box[2 * axis];
      double high = box[2 * axis + 1];
      if ((a < low && b < low && c < low) || (a > high && b > high && c > high)) {
        return false;
      }
    }
    return true;
  }

  private boolean collide(int triangle, Vector[] own, int other) {
    int shared = 0;
    int mine = 0;
    int theirs = 0;
    for (int k = 0; k < 9; k++) {
      if (mesh.corners()[3 * triangle + k / 3] == mesh.corners()[3 * other + k % 3]) {
        shared++;
        mine = k / 3;
        theirs = k % 3;
      }
    }
    if (shared > 1) {
      Vector a = mesh.normal(triangle);
      Vector b = mesh.normal(other);
      return shared == 3 || a.dot(b) < FOLDED * a.length() * b.length();
    }
    Vector[] others = cornersOf(other);
    // Two that share a corner meet beyond it only if the far edge of one meets the other.
    return shared == 0
        ? !areApart(own, others)
        : !areApart(new Vector[] {own[(mine + 1) % 3], own[(mine + 2) % 3]}, others)
            || !areApart(new Vector[] {others[(theirs + 1) % 3], others[(theirs + 2) % 3]}, own);
  }

  /** Tests a segment or a triangle against a triangle, by the separating axis theorem. */
  private static boolean areApart(Vector[] one, Vector[] triangle) {
    Vector normal = edge(triangle, 0).cross(edge(triangle, 1));
    for (int k = 0; k < 3; k++) {
      if (separates(normal.cross(edge(triangle, k)), one, triangle)) {
        return true;
      }
    }
    if (separates(normal, one, triangle)
        || (one.length == 3 && separates(edge(one, 0).cross(edge(one, 1)), one, triangle))) {
      return true;
    }
    for (int i = 0; i < (one.length == 3 ? 3 : 1); i++) {
      for (int k = 0; k < 4; k++) {
        if (separates(edge(one, i).cross(k == 3 ? normal : edge(triangle, k)), one, triangle)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean separates(Vector axis, Vector[] one, Vector[] other) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (Vector a : one) {
      for (Vector b : other) {
        double gap = axis.dot(a.minus(b));
        if (gap < min) {
          min = gap;
        }
        if (gap > max) {
          max = gap;
        }
      }
    }
    double widest = min > 0 ? min : max < 0 ? max : 0;
    return widest * widest > GAP * GAP * axis.dot(axis);
  }

  private static Vector edge(Vector[] corners, int k) {
    return corners[(k + 1) % corners.length].minus(corners[k]);
  }

  private Vector[] cornersOf(int triangle) {
    return new Vector[] {
      mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)
    };
  }
}
