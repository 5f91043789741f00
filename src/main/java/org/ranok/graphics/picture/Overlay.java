package org.ranok.graphics.picture;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;

/** Layers drawn over a view, or over blank paper. */
public final class Overlay extends GridPicture {
  /** A vector file gives these names to the value of a level line and to that of a path. */
  public static final String LEVEL = "level";

  public static final String END_VALUE = "end_value";

  private static final ColourRamp LEVELS =
      new ColourRamp(0x1F55B8, 0x0E9AA7, 0x3FA34D, 0xE59500, 0xD6352B);

  /** A line in the model's coordinates, with a width in fine lines. One point gives a dot. */
  public record Stroke(List<Point> points, double width, int colour, Optional<Value> value) {
    public Stroke(List<Point> points, double width, int colour) {
      this(points, width, colour, Optional.empty());
    }

    Stroke withValue(String quantity, double number) {
      return new Stroke(points, width, colour, Optional.of(new Value(quantity, number)));
    }
  }

  /** What a line stands for, such as its level. A vector file keeps it for other programs. */
  public record Value(String quantity, double number) {}

  private final @Nullable GridPicture under;
  private final List<Layer> layers;
  private final Legend legend;

  /** If there is no view under them, the layers lie on blank paper. */
  public Overlay(Grid grid, @Nullable GridPicture under, List<Layer> layers, Legend legend) {
    super(grid);
    this.under = under;
    this.layers = layers;
    this.legend = legend;
  }

  public static Layer layerOf(Grid grid, List<Stroke> strokes) {
    return Layer.of(surface -> strokes.forEach(stroke -> surface.stroke(grid, stroke)));
  }

  static List<Point> inPixels(Grid grid, List<Point> points) {
    return points.stream()
        .map(point -> new Point(grid.across(point.x()), grid.down(point.y())))
        .toList();
  }

  /** Returns the colour of one of several levels, from blue to red. */
  public static int colourOf(int index, int count) {
    return LEVELS.at(count < 2 ? 0 : index / (count - 1.0));
  }

  public static List<Stroke> ofLines(List<LevelLine> lines, double width) {
    return lines.stream()
        .map(
            each ->
                new Stroke(each.line().points(), width, Colours.ACCENT)
                    .withValue(LEVEL, each.level()))
        .toList();
  }

  /** Returns a line with a light edge, or a dot for a single point. */
  public static List<Stroke> ofMarking(List<Point> points, double width) {
    double inner = points.size() == 1 ? 4 * width : width;
    return List.of(
        new Stroke(points, inner + width, Colours.WHITE),
        new Stroke(points, inner, Colours.ACCENT));
  }

  /** Returns a path with a ring at its start, a dot at its end, and a light edge for contrast. */
  public static List<Stroke> ofPath(List<Point> path, double endValue, double width) {
    List<Point> start = path.subList(0, 1);
    List<Point> end = path.subList(path.size() - 1, path.size());
    return List.of(
        new Stroke(path, 2 * width, Colours.WHITE),
        new Stroke(path, width, Colours.ACCENT).withValue(END_VALUE, endValue),
        new Stroke(start, 4.5 * width, Colours.ACCENT),
        new Stroke(start, 2.5 * width, Colours.WHITE),
        new Stroke(end, 5.5 * width, Colours.WHITE),
        new Stroke(end, 4.5 * width, Colours.ACCENT));
  }

  @Override
  public Legend legend() {
    return legend;
  }

  @Override
  public Raster paint(Band band) {
    return paint(band, DEFAULT_BACKGROUND);
  }

  @Override
  public Raster paint(Band band, int paper) {
    Canvas canvas =
        under == null
            ? Canvas.blank(width(), band, paper)
            : new Canvas(under.paint(band, paper), band);
    layers.forEach(layer -> layer.paint(canvas));
    return canvas.raster();
  }

  @Override
  public void drawOn(VectorSurface surface) {
    if (under != null) {
      under.drawOn(surface);
    }
    layers.forEach(layer -> layer.drawOn(surface));
  }
}
