package org.ranok.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.voxel.Band;
import org.ranok.voxel.Grid;

/** Lines and dots drawn over a view, or over blank paper. */
public final class Overlay extends GridPicture {
  private static final ColourRamp LEVELS =
      new ColourRamp(0x1F55B8, 0x0E9AA7, 0x3FA34D, 0xE59500, 0xD6352B);

  /** A line in the model's coordinates, its width in fine lines; one point gives a dot. */
  public record Stroke(List<Point> points, double width, int colour) {}

  private final @Nullable GridPicture under;
  private final List<Stroke> strokes;
  private final Legend legend;

  private Overlay(Grid grid, @Nullable GridPicture under, List<Stroke> strokes, Legend legend) {
    super(grid);
    this.under = under;
    this.strokes = strokes;
    this.legend = legend;
  }

  public static Overlay over(GridPicture view, List<Stroke> strokes) {
    return new Overlay(view.grid(), view, strokes, view.legend());
  }

  public static Overlay onPaper(Grid grid, List<Stroke> strokes, List<Legend.Swatch> swatches) {
    return new Overlay(grid, null, strokes, new Legend(swatches, null));
  }

  /** The colour of one of several levels, from blue to red. */
  public static int colourOf(int index, int count) {
    return LEVELS.at(count < 2 ? 0 : index / (count - 1.0));
  }

  public static List<Stroke> ofLines(List<LevelLine> lines, double width) {
    return lines.stream()
        .map(each -> new Stroke(each.line().points(), width, Colours.ACCENT))
        .toList();
  }

  /**
   * A path with a light edge that shows on any colour, a ring at its start and a dot at its end.
   */
  public static List<Stroke> ofPath(List<Point> path, double width) {
    List<Point> start = path.subList(0, 1);
    List<Point> end = path.subList(path.size() - 1, path.size());
    return List.of(
        new Stroke(path, 2 * width, Colours.WHITE),
        new Stroke(path, width, Colours.ACCENT),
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
    Canvas canvas =
        under == null ? Canvas.blank(width(), band) : new Canvas(under.paint(band), band);
    for (Stroke stroke : strokes) {
      List<Point> pixels =
          stroke.points.stream()
              .map(point -> new Point(grid.across(point.x()), grid.down(point.y())))
              .toList();
      canvas.stroke(pixels, stroke.width * Canvas.penFor(grid), stroke.colour);
    }
    return canvas.raster();
  }
}
