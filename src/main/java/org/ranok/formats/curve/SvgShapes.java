package org.ranok.formats.curve;

import java.util.List;
import java.util.Set;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.curve.Pen;

/** Converts an SVG shape to lines. Percentages refer to the size {@code viewport}. */
record SvgShapes(SvgElement element, Transform map, Point viewport) {
  static final Set<String> NAMES =
      Set.of("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

  List<Polyline> lines() {
    return switch (element.name()) {
      case "path" ->
          element.get("d").equals("none")
              ? List.of()
              : SvgPath.lines(new SvgScanner(element, "d"), map);
      case "line" ->
          List.of(
              Polyline.through(
                  List.of(map.apply(point("x1", "y1")), map.apply(point("x2", "y2")))));
      case "polyline", "polygon" -> List.of(corners());
      case "rect" -> List.of(rounded(point("x", "y"), point("width", "height"), radii()));
      case "circle" -> {
        double radius = length("r", viewport.length() / Math.sqrt(2), 0);
        yield List.of(ellipse(new Point(radius, radius)));
      }
      default -> List.of(ellipse(radii()));
    };
  }

  Point point(String x, String y) {
    return new Point(length(x, viewport.x(), 0), length(y, viewport.y(), 0));
  }

  double length(String attribute, double whole, double otherwise) {
    SvgScanner scanner = new SvgScanner(element, attribute);
    if (!scanner.hasMore() || element.get(attribute).equals("auto")) {
      return otherwise;
    }
    double length = scanner.length(whole);
    if (scanner.hasMore()) {
      throw scanner.invalid();
    }
    return length;
  }

  /** Returns rx and ry. If only one is given, it stands for both. */
  private Point radii() {
    double x = length("rx", viewport.x(), length("ry", viewport.y(), 0));
    return new Point(x, length("ry", viewport.y(), x));
  }

  private Polyline corners() {
    Polyline.Builder line = new Polyline.Builder();
    for (SvgScanner points = new SvgScanner(element, "points"); points.hasMore(); ) {
      Point point = map.apply(points.point());
      line.add(point.x(), point.y());
      Curve.checkPointCount(line.size());
    }
    return element.name().equals("polygon") ? line.buildClosed() : line.build();
  }

  private Polyline ellipse(Point radii) {
    if (radii.x() <= 0 || radii.y() <= 0) {
      return Polyline.of();
    }
    Point centre = point("cx", "cy");
    Point u = new Point(radii.x(), 0);
    Pen pen = new Pen(map, centre.plus(u));
    pen.followEllipse(centre, u, new Point(0, radii.y()), 0, 2 * Math.PI, centre.plus(u));
    return pen.line();
  }

  private Polyline rounded(Point corner, Point size, Point wanted) {
    if (size.x() <= 0 || size.y() <= 0) {
      return Polyline.of();
    }
    boolean isSharp = wanted.x() <= 0 || wanted.y() <= 0;
    Point u = new Point(isSharp ? 0 : Math.min(wanted.x(), size.x() / 2), 0);
    Point v = new Point(0, isSharp ? 0 : Math.min(wanted.y(), size.y() / 2));
    Point least = corner.plus(u).plus(v);
    Point greatest = least.plus(size.minus(u.plus(v).times(2)));
    List<Point> centres =
        List.of(
            new Point(greatest.x(), least.y()),
            greatest,
            new Point(least.x(), greatest.y()),
            least);
    List<Point> directions = List.of(v.times(-1), u, v, u.times(-1));
    Pen pen = new Pen(map, least.minus(v));
    for (int k = 0; k < 4; k++) {
      pen.lineTo(centres.get(k).plus(directions.get(k)));
      if (!isSharp) {
        Point end = centres.get(k).plus(directions.get((k + 1) % 4));
        pen.followEllipse(centres.get(k), u, v, (k - 1) * Math.PI / 2, Math.PI / 2, end);
      }
    }
    pen.close();
    return pen.line();
  }
}
