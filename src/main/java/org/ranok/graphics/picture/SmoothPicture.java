package org.ranok.graphics.picture;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.LevelLine;

/** The shade and field views, whose boundary is drawn between the pixels. */
public final class SmoothPicture extends GridPicture {
  /** With its lines, or without those that a vector file draws itself. */
  private record Colouring(Shader shader, int paper, boolean hasLines, int undefined)
      implements SmoothPainter.Rule {
    @Override
    public int colour(int under, double value, double slopeX, double slopeY, double line) {
      if (Double.isNaN(value)) {
        return undefined;
      }
      int colour =
          value < 0 && paper != DEFAULT_BACKGROUND && shader.isOutsideBackground()
              ? paper
              : hasLines
                  ? shader.colour(value, slopeX, slopeY)
                  : shader.colourWithoutLines(value, slopeX, slopeY);
      return hasLines && line > 0 ? Colours.mix(colour, Colours.INK, line) : colour;
    }
  }

  private final Voxelizer voxelizer;
  private final Shader shader;
  private final SmoothPainter painter;
  private final boolean hasLines;

  /** Outside its region a solution shows the background. */
  private final boolean isConfined;

  private SmoothPicture(Voxelizer voxelizer, Shader shader, boolean hasLines) {
    super(voxelizer.grid());
    this.voxelizer = voxelizer;
    this.shader = shader;
    this.hasLines = hasLines;
    isConfined = !voxelizer.function().regions().isEmpty();
    painter = new SmoothPainter(voxelizer, shader.zeroLineWidth(), SmoothPainter.Jumps.BARE);
  }

  /** The slope is the one that is shown as a moderate tilt; by default the function's usual one. */
  public static SmoothPicture shade(Voxelizer voxelizer, OptionalDouble slope) {
    return new SmoothPicture(
        voxelizer,
        new NormalShader(
            slope.isPresent()
                ? slope.getAsDouble()
                : new ValueStatistics(voxelizer).typicalSlope()),
        true);
  }

  public static SmoothPicture field(Voxelizer voxelizer, Optional<ValueRange> range) {
    return new SmoothPicture(
        voxelizer,
        range.isPresent()
            ? new FieldShader(range.get(), voxelizer.grid())
            : new FieldShader(new ValueStatistics(voxelizer), voxelizer.grid()),
        true);
  }

  /** The same with no lines at all, to lie under others. */
  public SmoothPicture withoutLines() {
    return new SmoothPicture(voxelizer, shader, false);
  }

  @Override
  public Legend legend() {
    return shader.legend();
  }

  @Override
  public Raster paint(Band band) {
    return paint(band, DEFAULT_BACKGROUND);
  }

  @Override
  public Raster paint(Band band, int paper) {
    Raster raster = new Raster(width(), band.rows());
    painter.paint(
        raster,
        band,
        new Colouring(
            shader,
            paper,
            hasLines,
            !isConfined ? Colours.UNDEFINED : paper == DEFAULT_BACKGROUND ? Colours.WHITE : paper));
    return raster;
  }

  @Override
  public void drawOn(VectorSurface surface) {
    surface.pixels(withoutLines());
    if (hasLines) {
      for (LevelLine each : LevelLayer.linesOf(voxelizer, shader.levels())) {
        surface.stroke(
            Overlay.inPixels(grid, each.line().points()), 0.3 * Canvas.penFor(grid), Colours.INK);
      }
      ShapeLayer.outline(voxelizer, Colours.INK, shader.zeroLineWidth()).drawOn(surface);
    }
  }
}
