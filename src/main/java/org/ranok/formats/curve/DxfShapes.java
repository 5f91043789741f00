package org.ranok.formats.curve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.Vector;
import org.ranok.geometry.curve.Pen;
import org.ranok.geometry.curve.Spline;

/** Converts a DXF entity to the line that it draws, as seen from above. */
final class DxfShapes {
  private static final Vector UP = new Vector(0, 0, 1);

  /** This threshold comes from the format's "arbitrary axis algorithm". */
  private static final double NEARLY_UP = 1.0 / 64;

  /** An ellipse is whole if its parameters differ by 2π to within this many radians. */
  private static final double WHOLE_TURN = 1e-9;

  private static final int CLOSED = 1;
  private static final int IN_SPACE = 8;
  private static final int SPLINE_FRAME = 16;

  private DxfShapes() {}

  /** Returns null for an entity that is not a line. Only a POLYLINE has {@code vertices}. */
  static @Nullable Polyline line(DxfEntity entity, List<DxfEntity> vertices, Transform outer) {
    return switch (entity.type()) {
      case "LINE" -> segment(entity, outer);
      case "CIRCLE" -> arc(entity, 0, 360, outer);
      case "ARC" -> arc(entity, entity.number(50), entity.number(51), outer);
      case "ELLIPSE" ->
          ellipse(entity, entity.number(41, 0), entity.number(42, 2 * Math.PI), outer);
      case "LWPOLYLINE" ->
          withBulges(
              entity, entity.hasFlag(70, CLOSED), outer.after(plane(entity, entity.number(38, 0))));
      case "POLYLINE" -> polyline(entity, vertices, outer);
      case "SPLINE" -> entity.has(10) ? spline(entity, 71, 41, outer) : fitted(entity, outer);
      default -> null;
    };
  }

  /** Returns the map from an entity's own plane, at this elevation, to the drawing's plane. */
  static Transform plane(DxfEntity entity, double elevation) {
    Vector normal = normal(entity);
    boolean isNearlyUp = Math.abs(normal.x()) < NEARLY_UP && Math.abs(normal.y()) < NEARLY_UP;
    Vector u = (isNearlyUp ? new Vector(0, 1, 0) : UP).cross(normal).unit();
    return new Transform(
        fromAbove(u), fromAbove(normal.cross(u)), fromAbove(normal).times(elevation));
  }

  /** Tells whether the entity lies anywhere but in the plane z = 0. */
  static boolean hasHeight(DxfEntity entity) {
    return IntStream.of(30, 31, 38, 210, 220)
        .anyMatch(code -> Arrays.stream(entity.numbers(code)).anyMatch(value -> value != 0));
  }

  private static Vector normal(DxfEntity entity) {
    Vector normal = entity.vector(210, UP);
    return normal.length() > 0 ? normal.unit() : UP;
  }

  private static Point fromAbove(Vector vector) {
    return new Point(vector.x(), vector.y());
  }

  static Polyline segment(DxfEntity entity, Transform outer) {
    return Polyline.through(List.of(outer.apply(entity.point(10)), outer.apply(entity.point(11))));
  }

  static Polyline arc(DxfEntity entity, double from, double to, Transform outer) {
    Point centre = entity.point(10);
    double radius = Math.abs(entity.number(40));
    double sweep = (to - from) % 360;
    if (sweep <= 0 && to != from) {
      sweep += 360;
    }
    Pen pen =
        new Pen(
            outer.after(plane(entity, entity.number(30, 0))),
            centre.plus(Point.atDegrees(from).times(radius)));
    pen.followEllipse(
        centre,
        new Point(radius, 0),
        new Point(0, radius),
        Math.toRadians(from % 360),
        Math.toRadians(sweep),
        centre.plus(Point.atDegrees(sweep == 360 ? from : to).times(radius)));
    return pen.line();
  }

  static Polyline ellipse(DxfEntity entity, double from, double to, Transform outer) {
    Point centre = entity.point(10);
    Point u = entity.point(11);
    Point v =
        fromAbove(normal(entity).cross(entity.vector(11, new Vector(0, 0, 0))))
            .times(entity.number(40));
    double sweep = (to - from) % (2 * Math.PI);
    if (sweep <= WHOLE_TURN) {
      sweep += 2 * Math.PI;
    }
    DoubleFunction<Point> at = t -> centre.plus(u.times(Math.cos(t))).plus(v.times(Math.sin(t)));
    Pen pen = new Pen(outer, at.apply(from));
    Point end = at.apply(sweep >= 2 * Math.PI - WHOLE_TURN ? from : from + sweep);
    pen.followEllipse(centre, u, v, from, sweep, end);
    return pen.line();
  }

  static Polyline withBulges(DxfEntity entity, boolean isClosed, Transform map) {
    // Code 10 begins a corner, 42 is the bulge of the edge after it, and 90 counts the corners.
    List<Point> corners = entity.points(10);
    if (entity.number(90, corners.size()) != corners.size()) {
      throw entity.damaged();
    }
    double[] bulges = new double[corners.size()];
    int corner = -1;
    for (DxfEntity.Group group : entity.groups()) {
      if (group.code() == 10) {
        corner++;
      } else if (group.code() == 42 && corner >= 0) {
        bulges[corner] = entity.number(group.value());
      }
    }
    return withBulges(corners, bulges, isClosed, map);
  }

  private static Polyline polyline(DxfEntity entity, List<DxfEntity> vertices, Transform outer) {
    List<DxfEntity> drawn =
        vertices.stream().filter(vertex -> !vertex.hasFlag(70, SPLINE_FRAME)).toList();
    return withBulges(
        drawn.stream().map(vertex -> vertex.point(10)).toList(),
        drawn.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray(),
        entity.hasFlag(70, CLOSED),
        entity.hasFlag(70, IN_SPACE) ? outer : outer.after(plane(entity, entity.number(30, 0))));
  }

  private static Polyline withBulges(
      List<Point> corners, double[] bulges, boolean isClosed, Transform map) {
    if (corners.isEmpty()) {
      return Polyline.of();
    }
    Pen pen = new Pen(map, corners.get(0));
    for (int i = 1; i < corners.size() + (isClosed ? 1 : 0); i++) {
      pen.arcTo(corners.get(i % corners.size()), bulges[i - 1]);
    }
    return pen.line();
  }

  /** Draws a spline that has only fit points, and perhaps the directions at its ends. */
  private static Polyline fitted(DxfEntity entity, Transform outer) {
    Polyline.Builder fitted = new Polyline.Builder();
    entity.points(11).forEach(point -> fitted.add(point.x(), point.y()));
    List<Point> points =
        (entity.hasFlag(70, CLOSED) ? fitted.buildClosed() : fitted.build()).points();
    if (points.size() < 2) {
      return Polyline.of();
    }
    if (entity.hasFlag(70, CLOSED) && !entity.has(12)) {
      return Spline.around(points).line(outer);
    }
    return Spline.through(
            points,
            entity.has(12) ? entity.point(12).unit() : null,
            entity.has(13) ? entity.point(13).unit() : null)
        .line(outer);
  }

  static Polyline spline(DxfEntity entity, int degreeCode, int weightCode, Transform outer) {
    List<Point> controls = entity.points(10);
    double[] weights =
        entity.has(weightCode)
            ? entity.numbers(weightCode)
            : controls.stream().mapToDouble(point -> 1).toArray();
    Spline spline =
        new Spline((int) entity.number(degreeCode), entity.numbers(40), controls, weights);
    if (!spline.isValid()) {
      throw entity.damaged();
    }
    return spline.line(outer);
  }
}
