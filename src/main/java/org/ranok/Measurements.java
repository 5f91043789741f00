package org.ranok;

import java.util.List;
import java.util.Optional;
import org.ranok.numerics.analysis.Extremes;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.region.Measures;
import org.ranok.support.text.Message;

/**
 * The measures of the region where a function is positive, within its rectangle.
 *
 * @param area the region's area
 * @param areaError a proven bound on the error of the area
 * @param perimeter the length of its boundary
 * @param centroid its centre of mass, unless it is empty
 * @param momentAboutX the second moment about the horizontal line through the centroid
 * @param momentAboutY the second moment about the vertical line through the centroid
 * @param productMoment the product moment about the centroid
 * @param undefinedArea the area where the function is undefined
 * @param isCut whether the region reaches the rectangle's edge
 * @param min the function's least value, unless it is nowhere defined
 * @param max the function's greatest value, unless it is nowhere defined
 * @param notes sentences for the user that say where a figure may be inexact
 */
public record Measurements(
    double area,
    double areaError,
    double perimeter,
    Optional<Position> centroid,
    double momentAboutX,
    double momentAboutY,
    double productMoment,
    double undefinedArea,
    boolean isCut,
    Optional<Extreme> min,
    Optional<Extreme> max,
    List<String> notes) {
  /**
   * A least or greatest value.
   *
   * @param value the function's value
   * @param at a place where it is taken
   */
  public record Extreme(double value, Position at) {
    private static Extreme of(Extremes.Extreme found) {
      return new Extreme(found.value(), Position.of(found.at()));
    }
  }

  static Measurements of(Measurement measured) {
    Measures region = measured.region();
    Measures.SecondMoments moments = region.moments();
    return new Measurements(
        region.area(),
        region.areaError(),
        region.perimeter(),
        region.centroid().map(Position::of),
        moments.aboutX(),
        moments.aboutY(),
        moments.product(),
        region.undefinedArea(),
        region.isCut(),
        measured.extremes().map(both -> Extreme.of(both.min())),
        measured.extremes().map(both -> Extreme.of(both.max())),
        measured.notes().stream().map(Message::text).toList());
  }
}
