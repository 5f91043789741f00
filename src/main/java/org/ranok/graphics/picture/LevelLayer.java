package org.ranok.graphics.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.analysis.SolutionEdge;
import org.ranok.numerics.region.Region;
import org.ranok.support.math.Rect;

/** Level lines, each level in a colour of its own and labelled with its value. */
public final class LevelLayer {
  private static final double LINE_WIDTH = 1.8;
  private static final int DIGITS = 6;

  /** A label is tried at these fractions of its line's length, best first. */
  private static final double[] PLACES = {0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.05, 0.95};

  private static final int MAX_LABELS_PER_LEVEL = 4;

  /** A line shorter than this many label widths gets no label, unless its level has none yet. */
  private static final double MIN_LENGTH_FOR_REPEAT = 6;

  private record Label(String text, Rect box, int colour) {}

  private LevelLayer() {}

  /** Returns a function's level lines, as fine as its picture needs. */
  public static List<LevelLine> linesOf(Voxelizer voxelizer, List<Double> levels) {
    ModelFunction function = SolutionEdge.inset(voxelizer.function());
    double effort = 1.0 / levels.size();
    List<LevelLine> lines = new ArrayList<>();
    for (double level : levels) {
      Region.Drawn drawn =
          Region.drawn(level, function, voxelizer.grid(), effort, voxelizer.workers());
      drawn.lines().forEach(line -> lines.add(new LevelLine(level, line)));
    }
    return lines;
  }

  /** A level has its colour by its place among {@code levels}, which rise. */
  public static Layer of(Grid grid, List<LevelLine> lines, List<Double> levels) {
    double pen = Canvas.penFor(grid);
    double em = 0.85 * AxesFrame.emFor(grid);
    List<List<Point>> pixels =
        lines.stream().map(each -> Overlay.inPixels(grid, each.line().points())).toList();
    IntUnaryOperator colour =
        k -> Overlay.colourOf(levels.indexOf(lines.get(k).level()), levels.size());
    List<Label> labels = new ArrayList<>();
    Map<Double, Integer> labelled = new HashMap<>();
    List<Polyline> drawn = pixels.stream().map(Polyline::through).toList();
    double[] lengths = drawn.stream().mapToDouble(Polyline::length).toArray();
    for (int k :
        IntStream.range(0, lines.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -lengths[k]))
            .toList()) {
      String text = Tick.label(lines.get(k).level(), DIGITS);
      Point size = new Point(Glyphs.width(text, em) + 0.4 * em, 1.15 * em);
      int count = labelled.getOrDefault(lines.get(k).level(), 0);
      if (count < MAX_LABELS_PER_LEVEL
          && lengths[k] > (count == 0 ? 1 : MIN_LENGTH_FOR_REPEAT) * size.x()) {
        freePlace(drawn.get(k), size, grid, labels)
            .ifPresent(
                box -> {
                  labels.add(new Label(text, box, colour.applyAsInt(k)));
                  labelled.merge(lines.get(k).level(), 1, Integer::sum);
                });
      }
    }
    return Layer.of(
        surface -> {
          pixels.forEach(line -> surface.stroke(line, (LINE_WIDTH + 1.4) * pen, Colours.WHITE));
          for (int k = 0; k < lines.size(); k++) {
            LevelLine each = lines.get(k);
            Overlay.Stroke stroke =
                new Overlay.Stroke(each.line().points(), LINE_WIDTH, colour.applyAsInt(k));
            surface.stroke(grid, stroke.withValue(Overlay.LEVEL, each.level()));
          }
          labels.forEach(label -> draw(label, surface, em));
        });
  }

  private static Optional<Rect> freePlace(Polyline line, Point size, Grid grid, List<Label> taken) {
    for (double fraction : PLACES) {
      Point centre = along(line, fraction);
      Point least = centre.minus(size.times(0.5));
      Point greatest = centre.plus(size.times(0.5));
      Rect box = new Rect(least.x(), least.y(), greatest.x(), greatest.y());
      if (new Rect(0, 0, grid.width(), grid.height()).contains(box)
          && taken.stream().noneMatch(label -> label.box.meets(box))) {
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  private static Point along(Polyline line, double fraction) {
    double left = fraction * line.length();
    for (int i = 1; i < line.size(); i++) {
      double length = line.point(i).distanceTo(line.point(i - 1));
      if (left <= length) {
        return line.point(i - 1).towards(line.point(i), left / length);
      }
      left -= length;
    }
    return line.point(line.size() - 1);
  }

  private static void draw(Label label, Surface surface, double em) {
    Rect box = label.box;
    surface.fill(
        (int) Math.round(box.x0()),
        (int) Math.round(box.y0()),
        (int) Math.round(box.width()),
        (int) Math.round(box.height()),
        Colours.WHITE,
        0.92);
    int colour = Colours.mix(label.colour, Colours.INK, 0.35);
    surface.text(label.text, box.centreX(), box.centreY(), em, Surface.CENTRE, colour);
  }
}
