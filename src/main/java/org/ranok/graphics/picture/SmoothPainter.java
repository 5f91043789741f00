package org.ranok.graphics.picture;

import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Voxelizer;

/** Colours a band's pixels from the function's values, its slopes and its smooth zero line. */
final class SmoothPainter {
  /** A rule for the colour of one pixel. */
  interface Rule {
    /**
     * Returns the colour that takes the place of {@code under}.
     *
     * @param value NaN where it is undefined
     * @param line how much of the pixel the zero line covers, as {@link Colours#mix} takes it
     */
    int colour(int under, double value, double slopeX, double slopeY, double line);
  }

  /** Whether a jump from one sign to the other is outlined like a zero. */
  enum Jumps {
    OUTLINED,
    BARE
  }

  private final Voxelizer voxelizer;
  private final Grid grid;
  private final double halfLine;
  private final Jumps jumps;
  private double[][] planes = new double[3][0];

  /** The line's width is a multiple of a fine line (see {@link Canvas#penFor}). */
  SmoothPainter(Voxelizer voxelizer, double lineWidth, Jumps jumps) {
    this.voxelizer = voxelizer;
    this.jumps = jumps;
    grid = voxelizer.grid();
    halfLine = lineWidth * Canvas.penFor(grid) / 2;
  }

  void paint(Raster raster, Band band, Rule rule) {
    int width = grid.width();
    Band withNeighbours = new Band(band.firstRow() - 1, band.rows() + 2).within(grid.height());
    if (planes[0].length < withNeighbours.rows() * width) {
      planes = new double[3][(band.rows() + 2) * width];
    }
    voxelizer.valuesAndSlopes(withNeighbours, planes);
    int skipped = band.firstRow() - withNeighbours.firstRow();
    int[] pixels = raster.pixels();
    voxelizer
        .workers()
        .forEachWithState(
            band.rows(),
            () -> {
              ZeroLine zeroLine =
                  new ZeroLine(
                      planes, grid, withNeighbours, new ZeroSearch(voxelizer.function(), grid));
              return row -> {
                for (int column = 0; column < width; column++) {
                  pixels[row * width + column] =
                      pixel(zeroLine, column, row + skipped, pixels[row * width + column], rule);
                }
              };
            });
  }

  private int pixel(ZeroLine zeroLine, int column, int row, int under, Rule rule) {
    int voxel = row * grid.width() + column;
    double value = planes[0][voxel];
    double distance =
        Double.isNaN(value) ? ZeroLine.FAR : zeroLine.distance(column, row, halfLine + 0.5);
    if (jumps == Jumps.OUTLINED
        && distance == ZeroLine.FAR
        && zeroLine.isBesideOtherSign(column, row)) {
      distance = 0.5;
    }
    return rule.colour(under, value, planes[1][voxel], planes[2][voxel], halfLine + 0.5 - distance);
  }
}
