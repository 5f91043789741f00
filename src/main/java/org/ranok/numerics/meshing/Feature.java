package org.ranok.numerics.meshing;

import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Vector;

/**
 * A point on an edge or at a corner of the body, to which the middle of a loop should move. An edge
 * runs along a unit vector.
 */
record Feature(int vertex, Vector place, boolean isCorner, Vector along) {
  /** Two normals have an edge between them if their cosine is below this, which is 25°. */
  private static final double SHARP = 0.906;

  /** A third normal makes a corner if the sine of its angle to the others' plane exceeds this. */
  private static final double MIN_CORNER_SINE = 0.2;

  /** A feature lies within these numbers of cells. A tip can pass several without a node. */
  private static final double MAX_TO_EDGE = 2;

  private static final double MAX_TO_CORNER = 4;

  /** Finds a loop's feature, whose vertex is still to be set. Unknown normals are zero. */
  static @Nullable Feature of(Vector[] points, Vector[] normals, Vector middle) {
    int one = 0;
    int other = 0;
    double minCosine = SHARP;
    for (int i = 1; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double cosine = normals[i].dot(normals[j]);
        if (cosine < minCosine && normals[i].dot(normals[i]) * normals[j].dot(normals[j]) > 0) {
          minCosine = cosine;
          one = i;
          other = j;
        }
      }
    }
    if (one == other) {
      return null;
    }
    Vector along = normals[one].cross(normals[other]).unit();
    int third = one;
    for (int k = 0; k < points.length; k++) {
      if (Math.abs(normals[k].dot(along)) > Math.abs(normals[third].dot(along))) {
        third = k;
      }
    }
    boolean isCorner = Math.abs(normals[third].dot(along)) > MIN_CORNER_SINE;
    // The two planes meet a third, which belongs to the third normal or else crosses the edge at
    // the middle of the loop.
    Vector a = normals[one];
    Vector b = normals[other];
    Vector c = isCorner ? normals[third] : along;
    Vector offset =
        b.cross(c)
            .times(a.dot(points[one].minus(middle)))
            .plus(c.cross(a), b.dot(points[other].minus(middle)))
            .plus(a.cross(b), isCorner ? c.dot(points[third].minus(middle)) : 0)
            .times(1 / a.dot(b.cross(c)));
    return offset.length() < (isCorner ? MAX_TO_CORNER : MAX_TO_EDGE)
        ? new Feature(0, middle.plus(offset, 1), isCorner, along)
        : null;
  }

  Feature at(int index) {
    return new Feature(index, place, isCorner, along);
  }
}
