package org.ranok.numerics.region;

import java.util.Optional;
import org.ranok.geometry.Point;
import org.ranok.support.text.Message;

/**
 * The measures of a region within its rectangle. Where the rectangle cuts it, the cut counts in the
 * perimeter. A figure that is too large for a double is infinite.
 *
 * @param areaError a bound on the error of both areas
 * @param perimeterError how much of the perimeter may have been missed, outside the cells in doubt
 * @param centroid nothing for an empty region
 * @param objection the warning of the audit, if that disagrees
 */
public record Measures(
    double area,
    double areaError,
    double undefinedArea,
    double perimeter,
    double perimeterError,
    Optional<Point> centroid,
    SecondMoments moments,
    boolean isCut,
    Optional<Doubt> doubt,
    Optional<Message> objection) {
  /** The moments about the centroid (xc, yc): ∫(y − yc)², ∫(x − xc)² and ∫(x − xc)(y − yc). */
  public record SecondMoments(double aboutX, double aboutY, double product) {}
}
