package org.ranok.graphics.picture;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.Point;
import org.ranok.numerics.analysis.SolutionEdge;
import org.ranok.numerics.region.Region;
import org.ranok.support.text.Message;

/** A layer that fills the region where a function is positive, and outlines its zero line. */
public final class ShapeLayer implements Layer {
  public static final int FLAT_FILL = 0xA9CCF3;

  private static final double LINE_WIDTH = 2;
  private static final double OVERLAY_OPACITY = 0.22;

  /** Whatever lies within this many pixels of a vector outline belongs to that outline. */
  private static final double NEAR_OUTLINE = 5;

  /** Up to this many pixels off the outline are just the tips of corners. */
  private static final int MAX_STRAY_PIXELS = 24;

  /** How a shape is drawn. Undefined places are shown only if they have a colour. */
  private record Style(
      int fill, double opacity, int line, double lineWidth, OptionalInt undefined) {}

  private final Voxelizer voxelizer;
  private final Grid grid;
  private final Style style;
  private final SmoothPainter painter;

  private ShapeLayer(Voxelizer voxelizer, Style style) {
    this.voxelizer = voxelizer;
    this.style = style;
    grid = voxelizer.grid();
    painter =
        new SmoothPainter(voxelizer.forSigns(), style.lineWidth, SmoothPainter.Jumps.OUTLINED);
  }

  /** Returns the shape itself, as the flat view shows it. */
  public static ShapeLayer flat(Voxelizer voxelizer) {
    boolean isSolution = !voxelizer.function().regions().isEmpty();
    OptionalInt undefined = isSolution ? OptionalInt.empty() : OptionalInt.of(Colours.UNDEFINED);
    return new ShapeLayer(voxelizer, new Style(FLAT_FILL, 1, Colours.INK, LINE_WIDTH, undefined));
  }

  /** Returns a layer that lets what is under it show through. */
  public static ShapeLayer translucent(Voxelizer voxelizer, int colour) {
    return new ShapeLayer(
        voxelizer, new Style(colour, OVERLAY_OPACITY, colour, LINE_WIDTH, OptionalInt.empty()));
  }

  /** Repeats the flat view's fill, so that overlays do not hide which shape is the result. */
  public static ShapeLayer flatAgain(Voxelizer voxelizer) {
    return new ShapeLayer(
        voxelizer, new Style(FLAT_FILL, 0.75, Colours.INK, LINE_WIDTH, OptionalInt.empty()));
  }

  public static ShapeLayer outline(Voxelizer voxelizer, int colour) {
    return outline(voxelizer, colour, LINE_WIDTH);
  }

  static ShapeLayer outline(Voxelizer voxelizer, int colour, double lineWidth) {
    return new ShapeLayer(
        voxelizer, new Style(Colours.WHITE, 0, colour, lineWidth, OptionalInt.empty()));
  }

  @Override
  public void paint(Canvas canvas) {
    painter.paint(
        canvas.raster(),
        canvas.band(),
        (under, value, slopeX, slopeY, line) ->
            Double.isNaN(value)
                ? style.undefined.orElse(under)
                : Colours.mix(
                    value >= 0 ? Colours.mix(under, style.fill, style.opacity) : under,
                    style.line,
                    line));
  }

  @Override
  public void drawOn(VectorSurface surface) {
    Region.Drawn drawn =
        Region.drawn(0, SolutionEdge.inset(voxelizer.function()), grid, 1, voxelizer.workers());
    if (style.opacity > 0) {
      surface.area(
          drawn.rings().stream().map(ring -> Overlay.inPixels(grid, ring.points())).toList(),
          style.fill,
          style.opacity);
    }
    List<List<Point>> lines =
        drawn.outline().stream().map(line -> Overlay.inPixels(grid, line.points())).toList();
    lines.forEach(line -> surface.stroke(line, style.lineWidth * Canvas.penFor(grid), style.line));
    Picture rest = new TransparentPicture(new Rest(lines));
    long left =
        Band.covering(grid.width(), grid.height()).stream()
            .mapToLong(
                band -> Arrays.stream(rest.paint(band).pixels()).filter(pixel -> pixel < 0).count())
            .sum();
    if (left > MAX_STRAY_PIXELS) {
      surface.pixels(rest);
      surface.warn(Message.of("picture.shape-layer.drawn-in-pixels"));
    }
  }

  /** Paints what the vector fill and the outlines do not show. */
  private final class Rest extends GridPicture {
    private final List<List<Point>> lines;

    Rest(List<List<Point>> lines) {
      super(voxelizer.grid());
      this.lines = lines;
    }

    @Override
    public Legend legend() {
      return Legend.NONE;
    }

    @Override
    public Raster paint(Band band) {
      return paint(band, Colours.WHITE);
    }

    @Override
    public Raster paint(Band band, int paper) {
      Canvas near = Canvas.blank(width(), band, 0);
      lines.forEach(
          line -> near.stroke(line, 2 * NEAR_OUTLINE * Canvas.penFor(grid), Colours.WHITE));
      painter.paint(
          near.raster(),
          band,
          (isNear, value, slopeX, slopeY, line) ->
              Double.isNaN(value)
                  ? style.undefined.orElse(paper)
                  : isNear != 0 ? paper : Colours.mix(paper, style.line, line));
      return near.raster();
    }
  }
}
