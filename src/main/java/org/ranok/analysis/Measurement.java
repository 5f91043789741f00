package org.ranok.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.analysis.Marcher.Piece;
import org.ranok.base.Numbers;
import org.ranok.base.Rect;
import org.ranok.geometry.Point;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Voxelizer;

/**
 * The positive region within the rectangle, measured by Green's theorem along its boundary. Where
 * the rectangle cuts the region, the cut counts in the perimeter.
 */
public record Measurement(
    double area,
    double perimeter,
    Optional<Point> centroid,
    Optional<Extremes> extremes,
    boolean isCut) {
  private static final int DIGITS = 6;

  public static Measurement of(Voxelizer voxelizer) {
    Grid grid = voxelizer.grid();
    List<Piece> pieces =
        Patch.map(
                voxelizer.slice().blended(),
                grid,
                voxelizer.workers(),
                patch -> Marcher.pieces(patch, 0, true))
            .stream()
            .flatMap(List::stream)
            .toList();
    Point origin = new Point(grid.rect().centreX(), grid.rect().centreY());
    double twiceArea = 0;
    double perimeter = 0;
    Point moment = new Point(0, 0);
    for (List<Piece> chain : Chains.of(pieces, grid)) {
      List<Point> ring = Chains.points(chain);
      for (int i = 1; i < ring.size(); i++) {
        Point a = ring.get(i - 1).minus(origin);
        Point b = ring.get(i).minus(origin);
        twiceArea += a.cross(b);
        perimeter += a.distanceTo(b);
        moment = moment.plus(a.plus(b).times(a.cross(b)));
      }
    }
    double cut =
        pieces.stream()
            .filter(Piece::onRim)
            .mapToDouble(piece -> piece.from().point().distanceTo(piece.to().point()))
            .sum();
    Optional<Point> centroid =
        twiceArea > 0
            ? Optional.of(origin.plus(moment.times(1 / (3 * twiceArea))))
            : Optional.empty();
    return new Measurement(
        twiceArea / 2, perimeter, centroid, Extremes.of(voxelizer), cut > 1e-3 * grid.dx());
  }

  /** One line for each figure. Places are rounded to a millionth of the rectangle. */
  public List<String> lines(Rect rect) {
    return List.of(
        "area       " + Numbers.rounded(area, DIGITS),
        "perimeter  " + Numbers.rounded(perimeter, DIGITS),
        "centroid   " + centroid.map(point -> point.spelledWithin(rect)).orElse("none"),
        "min        " + extremes.map(both -> spelled(both.min(), rect)).orElse("none"),
        "max        " + extremes.map(both -> spelled(both.max(), rect)).orElse("none"));
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (isCut) {
      notes.add(
          "the region is cut by the rectangle: only the part inside is measured, and the cut counts in the perimeter");
    }
    if (area <= 0) {
      notes.add("the function is nowhere positive in the rectangle, or only between the voxels");
    }
    if (extremes.filter(Extremes::isUnbounded).isPresent()) {
      notes.add("the function seems to have a pole, so an extreme only shows where that is");
    }
    return notes;
  }

  private static String spelled(Extremes.Spot spot, Rect rect) {
    return Numbers.rounded(spot.value(), DIGITS) + " at " + spot.at().spelledWithin(rect);
  }
}
