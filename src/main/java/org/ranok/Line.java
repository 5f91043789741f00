package org.ranok;

import java.util.List;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/**
 * A level line or an equidistant. A level line has the higher values on its left.
 *
 * @param level the function's value along it, or its distance
 * @param points its vertices; a closed line repeats the first at the end
 */
public record Line(double level, List<Position> points) {
  /**
   * Makes a line, for example as an input of {@link Ranok#offsetsOf(List)}.
   *
   * @param level any number
   * @param points the vertices, which are copied
   */
  public Line {
    points = List.copyOf(points);
  }

  /** {@return whether it ends where it begins} */
  public boolean isClosed() {
    return polyline().isClosed();
  }

  /** {@return its length, in the units of its coordinates} */
  public double length() {
    return polyline().length();
  }

  static Line of(LevelLine line) {
    return new Line(line.level(), line.line().points().stream().map(Position::of).toList());
  }

  Polyline polyline() {
    return Polyline.through(points.stream().map(point -> new Point(point.x(), point.y())).toList());
  }
}
