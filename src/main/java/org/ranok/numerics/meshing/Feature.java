package org.ranok.numerics.meshing;

import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Vector;

/**
 * A point on an edge or at a corner of the body, to which the middle of a loop should move. An edge
 * runs along a unit vector.
 */
record Feature(int vertex, Vector place, boolean isCorner, Vector along) {
  /** The cosine of the angle between two normals from which there is an edge between them: 25°. */
  private static final double SHARP = 0.906;

  /** The sine of the angle by which a third normal must leave the plane of two others. */
  private static final double MIN_CORNER_SINE = 0.2;

  /** In cells. The tip of a corner can pass several without holding a node. */
  private static final double MAX_TO_EDGE = 2;

  private static final double MAX_TO_CORNER = 4;

  /**
   * From the points of a loop and their normals, which are zero where unknown. The vertex is still
   * to be set.
   */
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
      third = Math.abs(normals[k].dot(along)) > Math.abs(normals[third].dot(along)) ? k : third;
    }
    boolean isCorner = Math.abs(normals[third].dot(along)) > MIN_CORNER_SINE;
    // Where the two planes meet a third: that of the third normal, or the one across the edge
    // through the middle.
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
