package org.ranok.numerics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.LevelLine;
import org.ranok.numerics.region.LevelLines;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/**
 * Level lines, each with the higher values on its left.
 *
 * @param notes why a level has no line, and where a line may be off
 */
public record Contours(List<LevelLine> lines, List<Message> notes) {
  public static final int MAX_LEVELS = 1000;

  /** A chord may lie this fraction of a voxel from the true line. */
  private static final double SAG = 1.0 / 500;

  /** A coarser image does not make the lines coarser. */
  private static final int MIN_VOXELS = 512;

  /** A minimum touches a level if it is within these fractions of the range above or below it. */
  private static final double TOUCHES_ABOVE = 1e-6;

  private static final double TOUCHES_BELOW = 1e-10;

  /** If a level is only touched, the note suggests one this fraction of the range above it. */
  private static final double SUGGESTED_OFFSET = 0.005;

  private static final int DIGITS = 6;
  private static final int LENGTH_DIGITS = 5;

  public static Contours of(
      ModelFunction function, Grid grid, double[] levels, Workers workers, Progress progress) {
    double sag = SAG / Math.max(MIN_VOXELS, Math.max(grid.width(), grid.height()));
    double[] distinct = Arrays.stream(levels).map(level -> level + 0.0).distinct().toArray();
    ModelFunction traced = SolutionEdge.inset(function);
    List<LevelLine> lines = new ArrayList<>();
    List<Message> notes = new ArrayList<>();
    List<Double> missing = new ArrayList<>();
    for (int k = 0; k < distinct.length; k++) {
      double level = distinct[k];
      Progress own = progress.part(k, distinct.length);
      // Level 0 is the shape's outline, which the edge of its domain closes. A solution is no
      // shape.
      boolean isOutline = level == 0 && function.regions().isEmpty();
      LevelLines found =
          Region.whereAtLeast(level, traced, grid.rect(), workers, own.part(0, 2))
              .levelLines(sag, isOutline, own.part(1, 2));
      found.lines().forEach(line -> lines.add(new LevelLine(level, line)));
      found.objection().ifPresent(notes::add);
      String at = Numbers.exact(level);
      if (found.doubt().isPresent()) {
        String near = found.doubt().get().near().formatWithin(grid.rect());
        String thickness = Numbers.rounded(found.doubt().get().thickness(), 2);
        notes.add(Message.of("analysis.contours.in-doubt", at, near, thickness));
      }
      if (found.followsJump()) {
        notes.add(Message.of("analysis.contours.follows-jump", at));
      }
      if (found.followsDomain()) {
        notes.add(Message.of("analysis.contours.follows-domain-edge"));
      }
      if (found.lines().isEmpty()) {
        missing.add(level);
      }
    }
    if (!missing.isEmpty()) {
      Optional<Extremes> extremes = Extremes.of(function, grid.rect(), workers, Progress.NONE);
      missing.forEach(level -> notes.add(whyNoLine(level, extremes)));
    }
    return new Contours(lines, notes);
  }

  /** Reports how many lines each level has and how long they are, and then the notes. */
  public Report report() {
    Map<Double, DoubleSummaryStatistics> lengths =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    LevelLine::level,
                    LinkedHashMap::new,
                    Collectors.summarizingDouble(each -> each.line().length())));
    List<Message> sentences = new ArrayList<>();
    lengths.forEach(
        (level, found) ->
            sentences.add(
                Message.of(
                    "analysis.contours.summary",
                    Numbers.exact(level),
                    found.getCount(),
                    Numbers.rounded(found.getSum(), LENGTH_DIGITS))));
    sentences.addAll(notes);
    return Report.of(sentences);
  }

  private static Message whyNoLine(double level, Optional<Extremes> extremes) {
    String at = Numbers.exact(level);
    if (extremes.isEmpty()) {
      return Message.of("analysis.contours.undefined", at);
    }
    double min = extremes.get().min().value();
    double max = extremes.get().max().value();
    if (max > min
        && min >= level - TOUCHES_BELOW * (max - min)
        && min <= level + TOUCHES_ABOVE * (max - min)) {
      String above =
          Numbers.rounded(level + Numbers.roundStep(SUGGESTED_OFFSET * (max - min)), DIGITS);
      return level == 0
          ? Message.of("analysis.contours.touches-zero", above)
          : Message.of("analysis.contours.touches", at, above);
    }
    String from = Numbers.rounded(min, DIGITS);
    String to = Numbers.rounded(max, DIGITS);
    return min < level && level < max
        ? Message.of("analysis.contours.only-jumps", at, from, to)
        : Message.of("analysis.contours.out-of-range", at, from, to);
  }
}
