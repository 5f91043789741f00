package org.ranok.geometry.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Vector;

/** Cuts a polygon in space into triangles. */
public final class FaceTriangulation {
  private FaceTriangulation() {}

  /**
   * Returns three corners for each triangle. A convex or invalid polygon is cut into a fan, and any
   * other by JTS's ear clipping.
   */
  public static List<Vector> triangles(List<Vector> corners) {
    if (corners.size() == 3) {
      return corners;
    }
    int facing =
        IntStream.range(0, 3)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    axis -> Math.abs(Polyline.through(projection(corners, axis)).signedArea())))
            .orElseThrow();
    List<Point> projection = projection(corners, facing);
    int count = corners.size();
    boolean turnsLeft = false;
    boolean turnsRight = false;
    for (int i = 0; i < count; i++) {
      Point edge = projection.get((i + 1) % count).minus(projection.get(i));
      double turn = edge.cross(projection.get((i + 2) % count).minus(projection.get(i)));
      turnsLeft |= turn > 0;
      turnsRight |= turn < 0;
    }
    Polygon polygon = turnsLeft && turnsRight ? polygon(projection) : null;
    List<Vector> triangles = new ArrayList<>();
    if (polygon != null && polygon.isValid()) {
      Coordinate[] rings = PolygonTriangulator.triangulate(polygon).getCoordinates();
      IntStream.range(0, rings.length)
          .filter(i -> i % 4 < 3)
          .forEach(i -> triangles.add(corners.get((int) rings[i].z)));
    } else {
      for (int i = 2; i < count; i++) {
        triangles.addAll(List.of(corners.get(0), corners.get(i - 1), corners.get(i)));
      }
    }
    return triangles;
  }

  private static List<Point> projection(List<Vector> corners, int axis) {
    return corners.stream()
        .map(corner -> new Point(corner.get((axis + 1) % 3), corner.get((axis + 2) % 3)))
        .toList();
  }

  /** Each point carries its corner's number as its z. */
  private static Polygon polygon(List<Point> projection) {
    Coordinate[] ring = new Coordinate[projection.size() + 1];
    for (int i = 0; i < ring.length; i++) {
      int corner = i % projection.size();
      ring[i] = new Coordinate(projection.get(corner).x(), projection.get(corner).y(), corner);
    }
    return new GeometryFactory().createPolygon(ring);
  }
}
