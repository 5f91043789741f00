package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.List;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.curve.Pen;

/** Converts the data of an SVG path to lines, one for each subpath. */
final class SvgPath {
  /**
   * An arc is half an ellipse if its half-chord reaches this fraction of the radius. A square root
   * would magnify the rounding error of such a chord.
   */
  private static final double HALF_ELLIPSE = 1 - 1e-13;

  private final SvgScanner data;
  private final Transform map;
  private final List<Polyline> lines = new ArrayList<>();
  private Pen pen;
  private boolean hasDrawn;
  private long points;

  /** The last control point, which S and T mirror if the command before them was of their kind. */
  private Point control = new Point(0, 0);

  private char previous = ' ';

  private SvgPath(SvgScanner data, Transform map) {
    this.data = data;
    this.map = map;
    pen = new Pen(map, control);
  }

  static List<Polyline> lines(SvgScanner data, Transform map) {
    SvgPath path = new SvgPath(data, map);
    char command = ' ';
    while (data.hasMore()) {
      // More numbers repeat the command, but those after a move draw lines, and none may follow Z.
      if (!data.hasNumber()) {
        command = data.character();
      } else if (command == 'M' || command == 'm') {
        command = command == 'M' ? 'L' : 'l';
      } else if (path.previous == 'Z') {
        throw data.invalid();
      }
      path.draw(
          Character.toUpperCase(command),
          Character.isLowerCase(command) ? path.pen.position() : new Point(0, 0));
    }
    path.moveTo(path.control);
    return path.lines;
  }

  private void draw(char command, Point base) {
    if (previous == ' ' && command != 'M') {
      throw data.invalid();
    }
    Point from = pen.position();
    Point mirrored = from.plus(from.minus(control));
    hasDrawn |= command != 'M';
    switch (command) {
      case 'M' -> moveTo(point(base));
      case 'L' -> pen.lineTo(point(base));
      case 'H' -> pen.lineTo(new Point(base.x() + data.number(), from.y()));
      case 'V' -> pen.lineTo(new Point(from.x(), base.y() + data.number()));
      case 'C' -> cubic(point(base), point(base), point(base));
      case 'S' ->
          cubic(previous == 'C' || previous == 'S' ? mirrored : from, point(base), point(base));
      case 'Q' -> quadratic(point(base), point(base));
      case 'T' -> quadratic(previous == 'Q' || previous == 'T' ? mirrored : from, point(base));
      case 'A' -> arc(data.point(), data.number(), data.flag(), data.flag(), point(base));
      case 'Z' -> {
        pen.close();
        moveTo(pen.position());
      }
      default -> throw data.invalid();
    }
    previous = command;
  }

  private Point point(Point base) {
    return base.plus(data.point());
  }

  private void moveTo(Point start) {
    if (hasDrawn) {
      lines.add(pen.line());
      points += lines.get(lines.size() - 1).size();
      Curve.checkPointCount(points);
    }
    pen = new Pen(map, start);
    hasDrawn = false;
  }

  private void quadratic(Point middle, Point end) {
    cubic(pen.position().towards(middle, 2.0 / 3), end.towards(middle, 2.0 / 3), end);
    control = middle;
  }

  private void cubic(Point first, Point second, Point end) {
    Point start = pen.position();
    pen.follow(
        t -> {
          Point middle = first.towards(second, t);
          return start
              .towards(first, t)
              .towards(middle, t)
              .towards(middle.towards(second.towards(end, t), t), t);
        },
        end);
    control = second;
  }

  /** Maps the ellipse to the unit circle, where the chord and the flags give the arc's bulge. */
  private void arc(Point radii, double tilt, boolean isLarge, boolean turnsPositively, Point end) {
    Point start = pen.position();
    if (radii.x() == 0 || radii.y() == 0 || start.equals(end)) {
      pen.lineTo(end);
      return;
    }
    Point chord =
        Transform.scaling(1 / Math.abs(radii.x()), 1 / Math.abs(radii.y()))
            .after(Transform.rotation(-tilt))
            .apply(end.minus(start));
    // Radii that are too small grow until the arc is half an ellipse.
    double sine = chord.length() / 2;
    double small = sine >= HALF_ELLIPSE ? 1 : Math.tan(Math.asin(sine) / 2);
    Edge arc =
        new Edge(
            new Point(0, 0), chord, (isLarge ? 1 / small : small) * (turnsPositively ? 1 : -1));
    Transform back =
        Transform.translation(start)
            .after(Transform.rotation(tilt))
            .after(Transform.scaling(Math.abs(radii.x()), Math.abs(radii.y())));
    pen.follow(t -> back.apply(arc.at(t)), end);
  }
}
