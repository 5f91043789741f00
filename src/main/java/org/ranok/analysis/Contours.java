package org.ranok.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ranok.analysis.Marcher.Piece;
import org.ranok.base.Numbers;
import org.ranok.eval.PointEvaluator;
import org.ranok.geometry.Jts;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Slice;
import org.ranok.voxel.Voxelizer;

/**
 * Level lines, each with the higher values on its left. The grid only finds them: every point is
 * solved for on the true line, corners are found where tangents meet, and a loose end is followed
 * up to the pole, jump or undefined region that stops it. What is thinner than a cell may be
 * missed.
 *
 * @param notes why a level has no line
 */
public record Contours(List<LevelLine> lines, List<String> notes) {
  public static final int MOST_LEVELS = 1000;

  public static Contours of(Voxelizer voxelizer, double... levels) {
    Slice slice = voxelizer.slice().blended();
    Grid grid = voxelizer.grid();
    double[] distinct = Arrays.stream(levels).map(level -> level + 0.0).distinct().toArray();
    List<List<List<Piece>>> byPatch =
        Patch.map(
            slice,
            grid,
            voxelizer.workers(),
            patch ->
                Arrays.stream(distinct)
                    .mapToObj(level -> Marcher.pieces(patch, level, false))
                    .toList());
    PointEvaluator values = new PointEvaluator(slice.pointTape(2, false));
    PointEvaluator slopes = new PointEvaluator(slice.pointTape(2, true));
    List<LevelLine> lines = new ArrayList<>();
    List<Double> missing = new ArrayList<>();
    for (int k = 0; k < distinct.length; k++) {
      int index = k;
      int before = lines.size();
      Level level =
          new Level(
              (point, wanted) -> (wanted ? slopes : values).at(point.x(), point.y()),
              distinct[k],
              false,
              grid);
      List<Piece> pieces = byPatch.stream().flatMap(patch -> patch.get(index).stream()).toList();
      LooseEnds ends = new LooseEnds(level, grid, pieces);
      for (List<Piece> chain : Chains.of(pieces, grid)) {
        Polyline line =
            Jts.simplified(
                Polyline.through(ends.completed(chain)), 1e-6 * Math.min(grid.dx(), grid.dy()));
        if (line.size() > 1) {
          lines.add(new LevelLine(distinct[k], line));
        }
      }
      if (lines.size() == before) {
        missing.add(distinct[k]);
      }
    }
    Optional<Extremes> extremes = missing.isEmpty() ? Optional.empty() : Extremes.of(voxelizer);
    return new Contours(lines, missing.stream().map(level -> whyNoLine(level, extremes)).toList());
  }

  private static String whyNoLine(double level, Optional<Extremes> extremes) {
    String none = "there is no line at level " + Numbers.exact(level) + ": ";
    if (extremes.isEmpty()) {
      return none + "the function is undefined in the whole rectangle";
    }
    double min = extremes.get().min().value();
    double max = extremes.get().max().value();
    double slack = 1e-4 * (max - min);
    if (min >= level - slack * 1e-6 && min <= level + slack && max > min) {
      return none
          + "the function touches it but is never "
          + (level == 0 ? "negative" : "below it")
          + ", like a FLOB; use CONTOUR to give a FLOB a sign, or ask for a level a little above, such as "
          + Numbers.rounded(level + Numbers.roundStep((max - min) / 200), 6);
    }
    String range =
        "the values in the rectangle run from "
            + Numbers.rounded(min, 6)
            + " to "
            + Numbers.rounded(max, 6);
    return none
        + range
        + (min < level && level < max
            ? ", but pass it only at a pole, at a jump, or between the voxels"
            : "");
  }
}
