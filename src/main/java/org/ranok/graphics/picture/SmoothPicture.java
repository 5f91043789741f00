package org.ranok.graphics.picture;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.geometry.LevelLine;

/** The shade and field views, whose boundary is drawn between the pixels. */
public final class SmoothPicture extends GridPicture {
  /** The view's colouring rule. It leaves out the lines if a vector file draws them itself. */
  private record Colouring(Shader shader, int paper, boolean hasLines, int undefined)
      implements SmoothPainter.Rule {
    @Override
    public int colour(int under, double value, double slopeX, double slopeY, double line) {
      if (Double.isNaN(value)) {
        return undefined;
      }
      int colour;
      if (value < 0 && paper != DEFAULT_BACKGROUND && shader.isOutsideBackground()) {
        colour = paper;
      } else if (hasLines) {
        colour = shader.colour(value, slopeX, slopeY);
      } else {
        colour = shader.colourWithoutLines(value, slopeX, slopeY);
      }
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

  /** Shades the given slope as a moderate tilt. The default is the function's usual slope. */
  public static SmoothPicture shade(Voxelizer voxelizer, OptionalDouble slope) {
    double typical =
        slope.isPresent() ? slope.getAsDouble() : new ValueStatistics(voxelizer).typicalSlope();
    return new SmoothPicture(voxelizer, new NormalShader(typical), true);
  }

  public static SmoothPicture field(Voxelizer voxelizer, Optional<ValueRange> range) {
    return new SmoothPicture(
        voxelizer,
        range.isPresent()
            ? new FieldShader(range.get(), voxelizer.grid())
            : new FieldShader(new ValueStatistics(voxelizer), voxelizer.grid()),
        true);
  }

  /** Returns the same view with no lines at all, to lie under other lines. */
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
    int background = paper == DEFAULT_BACKGROUND ? Colours.WHITE : paper;
    int undefined = isConfined ? background : Colours.UNDEFINED;
    painter.paint(raster, band, new Colouring(shader, paper, hasLines, undefined));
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
