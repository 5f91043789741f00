package org.ranok.geometry.mesh;

import java.util.Arrays;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;

/**
 * Triangles that share their vertices.
 *
 * @param xyz the coordinates of each vertex in turn
 * @param corners three vertices for each triangle, anticlockwise from outside
 */
public record IndexedMesh(double[] xyz, int[] corners) {
  public int triangles() {
    return corners.length / 3;
  }

  public int vertices() {
    return xyz.length / 3;
  }

  public Vector vertex(int index) {
    return new Vector(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  public Vector corner(int triangle, int which) {
    return vertex(corners[3 * triangle + which]);
  }

  /** Returns the triangle's normal, whose length is twice the triangle's area. */
  public Vector normal(int triangle) {
    Vector a = corner(triangle, 0);
    return corner(triangle, 1).minus(a).cross(corner(triangle, 2).minus(a));
  }

  public double volume() {
    return Arrays.stream(shellVolumes()).sum();
  }

  /** Returns the volume within each connected surface, which is negative for a cavity. */
  public double[] shellVolumes() {
    DisjointSets shells = new DisjointSets(vertices());
    for (int k = 0; k < corners.length; k++) {
      shells.join(corners[k], corners[k - k % 3]);
    }
    double[] volumes = new double[vertices()];
    for (int t = 0; t < triangles(); t++) {
      int shell = shells.find(corners[3 * t]);
      volumes[shell] += corner(t, 0).minus(vertex(shell)).dot(normal(t)) / 6;
    }
    return Arrays.stream(volumes).filter(volume -> volume != 0).toArray();
  }

  /** Returns the bounding box. The mesh must have a vertex. */
  public Box box() {
    Box box = Box.around(vertex(0));
    for (int v = 1; v < vertices(); v++) {
      box = box.including(vertex(v));
    }
    return box;
  }
}
