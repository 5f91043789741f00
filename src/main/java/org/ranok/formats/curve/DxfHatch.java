package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.curve.Chains;

/** Reads the boundary of a DXF hatch, which is how GDAL writes a polygon. */
final class DxfHatch {
  private static final int PATH = 92;
  private static final int EDGE = 72;

  /** This is the code of the hatch's style, which follows the last path. */
  private static final int AFTER_PATHS = 75;

  private static final int IS_POLYLINE = 2;

  private DxfHatch() {}

  static List<Polyline> rings(DxfEntity hatch, Transform outer) {
    Transform map = outer.after(DxfShapes.plane(hatch, hatch.number(30, 0)));
    List<Polyline> rings = new ArrayList<>();
    for (DxfEntity path : split(hatch, PATH)) {
      List<Polyline> pieces =
          (path.hasFlag(PATH, IS_POLYLINE)
                  ? Stream.of(DxfShapes.withBulges(path, /* isClosed= */ true, map))
                  : split(path, EDGE).stream().map(edge -> edge(edge, map)))
              .filter(piece -> piece.size() > 1)
              .toList();
      if (!pieces.isEmpty()) {
        rings.addAll(new Chains(pieces).lines());
      }
    }
    return rings;
  }

  /** Splits an entity into parts that each begin with a group of this code. */
  private static List<DxfEntity> split(DxfEntity whole, int code) {
    List<DxfEntity> parts = new ArrayList<>();
    for (DxfEntity.Group group :
        whole.groups().stream().takeWhile(each -> each.code() != AFTER_PATHS).toList()) {
      if (group.code() == code) {
        parts.add(new DxfEntity(whole.type(), whole.place(), new ArrayList<>()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).groups().add(group);
      }
    }
    return parts;
  }

  private static Polyline edge(DxfEntity edge, Transform map) {
    // The angles of a clockwise arc are stored as if it were mirrored.
    boolean isClockwise = edge.number(73, 1) == 0;
    DoubleSupplier from = () -> isClockwise ? -edge.number(51) : edge.number(50);
    DoubleSupplier to = () -> isClockwise ? -edge.number(50) : edge.number(51);
    return switch ((int) edge.number(EDGE)) {
      case 1 -> DxfShapes.segment(edge, map);
      case 2 -> DxfShapes.arc(edge, from.getAsDouble(), to.getAsDouble(), map);
      case 3 ->
          DxfShapes.ellipse(
              edge,
              parameter(from.getAsDouble(), edge.number(40)),
              parameter(to.getAsDouble(), edge.number(40)),
              map);
      case 4 -> DxfShapes.spline(edge, 94, 42, map);
      default -> throw edge.damaged();
    };
  }

  /** Returns the parameter of the ellipse's point that lies in this direction from its centre. */
  private static double parameter(double degrees, double ratio) {
    Point direction = Point.atDegrees(degrees);
    return Math.atan2(direction.y() / ratio, direction.x());
  }
}
