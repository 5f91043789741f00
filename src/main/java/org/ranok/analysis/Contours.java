package org.ranok.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ranok.concurrent.Progress;
import org.ranok.geometry.LevelLine;
import org.ranok.math.Rect;
import org.ranok.region.Doubt;
import org.ranok.region.LevelLines;
import org.ranok.region.Region;
import org.ranok.text.Numbers;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Voxelizer;

/**
 * Level lines, each with the higher values on its left.
 *
 * @param notes why a level has no line, and where a line may be off
 */
public record Contours(List<LevelLine> lines, List<String> notes) {
  public static final int MAX_LEVELS = 1000;

  /** In voxels: how far a chord may lie from the true line. */
  private static final double SAG = 1.0 / 500;

  /** A coarser image does not make the lines coarser. */
  private static final int MIN_VOXELS = 512;

  public static Contours of(Voxelizer voxelizer, double[] levels, Progress progress) {
    Grid grid = voxelizer.grid();
    double sag = SAG / Math.max(MIN_VOXELS, Math.max(grid.width(), grid.height()));
    double[] distinct = Arrays.stream(levels).map(level -> level + 0.0).distinct().toArray();
    List<LevelLine> lines = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<Double> missing = new ArrayList<>();
    for (int k = 0; k < distinct.length; k++) {
      double level = distinct[k];
      Progress own = progress.part(k, distinct.length);
      LevelLines found =
          Region.whereAtLeast(
                  level, voxelizer.slice(), grid.rect(), voxelizer.workers(), own.part(0, 2))
              .levelLines(sag, own.part(1, 2));
      found.lines().forEach(line -> lines.add(new LevelLine(level, line)));
      String start = "at level " + Numbers.exact(level) + ", ";
      found.doubt().ifPresent(doubt -> notes.add(start + explain(doubt, grid.rect())));
      if (found.followsJump()) {
        notes.add(
            start
                + "an outline is closed along a jump, where the function passes the level without taking it");
      }
      if (found.endsAtJump()) {
        notes.add(
            start + "a line ends at a jump, where the function passes the level without taking it");
      }
      if (found.lines().isEmpty()) {
        missing.add(level);
      }
    }
    Optional<Extremes> extremes =
        missing.isEmpty()
            ? Optional.empty()
            : Extremes.of(voxelizer.slice(), grid.rect(), voxelizer.workers(), Progress.NONE);
    missing.forEach(level -> notes.add(whyNoLine(level, extremes)));
    return new Contours(lines, notes);
  }

  static String explain(Doubt doubt, Rect rect) {
    return "bounds could not settle the sign in some places, such as near "
        + doubt.near().formatWithin(rect)
        + ": a part thinner than "
        + Numbers.rounded(doubt.thickness(), 2)
        + " may be missed there";
  }

  private static String whyNoLine(double level, Optional<Extremes> extremes) {
    String none = "there is no line at level " + Numbers.exact(level) + ": ";
    if (extremes.isEmpty()) {
      return none + "the function is undefined in the whole rectangle";
    }
    double min = extremes.get().min().value();
    double max = extremes.get().max().value();
    double slack = 1e-6 * (max - min);
    if (min >= level - slack * 1e-4 && min <= level + slack && max > min) {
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
            ? ", but pass it only at a pole, at a jump, or across an undefined region"
            : "");
  }
}
