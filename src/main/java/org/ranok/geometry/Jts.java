package org.ranok.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Wraps the algorithms of the JTS Topology Suite in our own types. */
public final class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** Douglas–Peucker is quadratic at worst, so it gets at most this number of points at once. */
  private static final int SIMPLIFIED_AT_ONCE = 512;

  private Jts() {}

  /** Returns the rings around the union of simple polygons, with the union on their right. */
  public static List<Polyline> unionOutline(List<Polyline> polygons) {
    if (polygons.isEmpty()) {
      return List.of();
    }
    List<Geometry> parts = new ArrayList<>();
    for (Polyline polygon : polygons) {
      parts.add(FACTORY.createPolygon(coordinates(polygon, 0, polygon.size())));
    }
    List<Polyline> rings = new ArrayList<>();
    for (Object ring :
        LinearComponentExtracter.getLines(OverlayNGRobust.union(parts, FACTORY).norm())) {
      Polyline.Builder builder = new Polyline.Builder();
      add(builder, (Geometry) ring);
      rings.add(builder.build());
    }
    return rings;
  }

  /** Drops points while staying within the tolerance. The ends stay, and a ring stays a ring. */
  public static Polyline simplified(Polyline line, double tolerance) {
    Polyline.Builder builder = new Polyline.Builder();
    int step =
        Math.max(1, Math.min(SIMPLIFIED_AT_ONCE, line.isClosed() ? line.size() / 3 : line.size()));
    for (int first = 0; first < line.size() - 1; first += step) {
      Geometry piece =
          FACTORY.createLineString(
              coordinates(line, first, Math.min(line.size(), first + step + 1)));
      add(
          builder,
          piece.getCoordinate().equals2D(piece.getCoordinates()[piece.getNumPoints() - 1])
              ? piece
              : DouglasPeuckerSimplifier.simplify(piece, tolerance));
    }
    return builder.build();
  }

  static Coordinate[] coordinates(Polyline line, int first, int end) {
    Coordinate[] coordinates = new Coordinate[end - first];
    Arrays.setAll(coordinates, i -> new Coordinate(line.x(first + i), line.y(first + i)));
    return coordinates;
  }

  private static void add(Polyline.Builder builder, Geometry line) {
    for (Coordinate point : line.getCoordinates()) {
      builder.add(point.x, point.y);
    }
  }
}
