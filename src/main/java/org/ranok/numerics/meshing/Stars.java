package org.ranok.numerics.meshing;

import java.util.Arrays;
import org.ranok.geometry.mesh.IndexedMesh;

/** The star of each vertex, which is the triangles around it, in a mesh that is changing. */
final class Stars {
  private final int[] corners;
  private final int[][] stars;

  Stars(IndexedMesh mesh) {
    corners = mesh.corners();
    int[] sizes = new int[mesh.vertices()];
    stars = new int[sizes.length][];
    for (int corner : corners) {
      sizes[corner]++;
    }
    Arrays.setAll(stars, vertex -> new int[sizes[vertex]]);
    for (int k = 0; k < corners.length; k++) {
      stars[corners[k]][--sizes[corners[k]]] = k / 3;
    }
  }

  /** Returns the star. Later changes make a new array, so this one stays as it is. */
  int[] of(int vertex) {
    return stars[vertex];
  }

  /** Returns the vertex some steps after this one in a triangle, or −1 if it is not there. */
  int after(int triangle, int vertex, int steps) {
    for (int k = 0; k < 3; k++) {
      if (corners[3 * triangle + k] == vertex) {
        return corners[3 * triangle + (k + steps) % 3];
      }
    }
    return -1;
  }

  /** Returns the triangle that has the edge in this direction, or −1. */
  int along(int from, int to) {
    for (int triangle : stars[from]) {
      if (after(triangle, from, 1) == to) {
        return triangle;
      }
    }
    return -1;
  }

  void replace(int triangle, int vertex, int with) {
    for (int k = 3 * triangle; k < 3 * triangle + 3; k++) {
      if (corners[k] == vertex) {
        corners[k] = with;
      }
    }
    detach(triangle, vertex);
    stars[with] = Arrays.copyOf(stars[with], stars[with].length + 1);
    stars[with][stars[with].length - 1] = triangle;
  }

  void detach(int triangle, int vertex) {
    int[] star = stars[vertex];
    int[] rest = Arrays.copyOf(star, star.length - 1);
    for (int k = 0; k < rest.length; k++) {
      if (rest[k] == triangle) {
        rest[k] = star[rest.length];
      }
    }
    stars[vertex] = rest;
  }
}
