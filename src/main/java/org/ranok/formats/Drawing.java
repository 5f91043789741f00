package org.ranok.formats;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Numbers;

/**
 * Lines to be exported, each with its value.
 *
 * @param withArcs the same lines for the formats that have arcs; their edges may have bulges
 * @param quantity what the values are, such as "distance" or "level"
 * @param unit the unit of the values, or empty; if there is one, the coordinates are longitude and
 *     latitude
 * @param source the lines that they were made from, which only pictures show
 * @param frame the rectangle that a picture shows
 * @param system the coordinate system, if the source named one
 */
public record Drawing(
    List<LevelLine> lines,
    List<LevelLine> withArcs,
    String quantity,
    String unit,
    List<Polyline> source,
    Rect frame,
    Optional<CoordinateSystem> system) {
  /** Returns a drawing of lines in the plane that were traced from a function. */
  public static Drawing of(List<LevelLine> lines, String quantity, Rect frame) {
    return new Drawing(lines, lines, quantity, "", List.of(), frame, Optional.empty());
  }

  /** Returns the distinct values of the lines, in rising order. */
  public List<Double> levels() {
    return lines.stream().map(LevelLine::level).distinct().sorted().toList();
  }

  public String label(double level) {
    return (Numbers.exact(level) + " " + unit).strip();
  }

  /** Returns a grid over the frame that shows shapes undistorted. */
  public Grid grid(int longerSide) {
    // A degree of longitude is shorter than one of latitude, by the cosine of the latitude.
    double narrowing = unit.isEmpty() ? 1 : Math.cos(Math.toRadians(frame.centreY()));
    Grid shape = Grid.over(new Rect(0, 0, frame.width() * narrowing, frame.height()), longerSide);
    return new Grid(frame, shape.width(), shape.height());
  }
}
