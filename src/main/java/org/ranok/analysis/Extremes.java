package org.ranok.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ranok.geometry.Point;
import org.ranok.voxel.Voxelizer;

/** The least and greatest values in the rectangle: the best grid corners, polished by descent. */
public record Extremes(Spot min, Spot max, boolean isUnbounded) {
  /** Polishing that widens the range this many times has climbed a pole. */
  private static final double POLE = 1000;

  private static final int POLISHED = 6;

  /** A value and its place. */
  public record Spot(double value, Point at) {}

  /** Nothing if the function is undefined everywhere. */
  public static Optional<Extremes> of(Voxelizer voxelizer) {
    List<Extremes> local =
        Patch.map(voxelizer.slice(), voxelizer.grid(), voxelizer.workers(), Extremes::ofCorners)
            .stream()
            .flatMap(Optional::stream)
            .toList();
    if (local.isEmpty()) {
      return Optional.empty();
    }
    Spot min = polished(local.stream().map(Extremes::min), voxelizer, false);
    Spot max = polished(local.stream().map(Extremes::max), voxelizer, true);
    double onGrid =
        local.stream().mapToDouble(each -> each.max.value).max().orElseThrow()
            - local.stream().mapToDouble(each -> each.min.value).min().orElseThrow();
    return Optional.of(new Extremes(min, max, max.value - min.value > POLE * onGrid && onGrid > 0));
  }

  private static Optional<Extremes> ofCorners(Patch patch) {
    Spot min = null;
    Spot max = null;
    for (int row = patch.firstRow; row <= patch.firstRow + patch.rows; row++) {
      for (int column = patch.firstColumn; column <= patch.firstColumn + patch.columns; column++) {
        double value = patch.valueAtCorner(column, row);
        if (!Double.isNaN(value)) {
          min = min == null || value < min.value ? new Spot(value, patch.corner(column, row)) : min;
          max = max == null || value > max.value ? new Spot(value, patch.corner(column, row)) : max;
        }
      }
    }
    return min == null || max == null
        ? Optional.empty()
        : Optional.of(new Extremes(min, max, false));
  }

  private static Spot polished(Stream<Spot> candidates, Voxelizer voxelizer, boolean up) {
    Comparator<Spot> bestFirst = Comparator.comparingDouble(spot -> up ? -spot.value : spot.value);
    return candidates
        .distinct()
        .sorted(bestFirst)
        .limit(POLISHED)
        .map(spot -> new Descent(voxelizer.slice(), voxelizer.grid(), up, true).from(spot.at))
        .map(path -> new Spot(path.value(), path.end()))
        .min(bestFirst)
        .orElseThrow();
  }
}
