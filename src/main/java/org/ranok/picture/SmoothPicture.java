package org.ranok.picture;

import org.ranok.voxel.Band;
import org.ranok.voxel.Voxelizer;

/** The shade and field views, whose boundary is drawn between the pixels. */
public final class SmoothPicture extends GridPicture {
  private final Voxelizer voxelizer;
  private final Shader shader;
  private final double halfLine;
  private double[][] planes = new double[3][0];

  private SmoothPicture(Voxelizer voxelizer, Shader shader) {
    super(voxelizer.grid());
    this.voxelizer = voxelizer;
    this.shader = shader;
    halfLine = shader.zeroLineWidth() * Canvas.penFor(grid) / 2;
  }

  public static SmoothPicture shade(Voxelizer voxelizer) {
    return new SmoothPicture(voxelizer, new NormalShader(new ValueStatistics(voxelizer)));
  }

  public static SmoothPicture field(Voxelizer voxelizer) {
    return new SmoothPicture(
        voxelizer, new FieldShader(new ValueStatistics(voxelizer), voxelizer.grid()));
  }

  @Override
  public Legend legend() {
    return shader.legend();
  }

  @Override
  public Raster paint(Band band) {
    Band withNeighbours = new Band(band.firstRow() - 1, band.rows() + 2).within(height());
    if (planes[0].length < withNeighbours.rows() * width()) {
      planes = new double[3][(band.rows() + 2) * width()];
    }
    voxelizer.valuesAndSlopes(withNeighbours, planes);

    int skipped = band.firstRow() - withNeighbours.firstRow();
    Raster raster = new Raster(width(), band.rows());
    voxelizer
        .workers()
        .forEachWithState(
            band.rows(),
            () -> {
              ZeroLine zeroLine =
                  new ZeroLine(
                      planes, grid, withNeighbours, new ZeroSearch(voxelizer.slice(), grid));
              return row -> {
                for (int column = 0; column < width(); column++) {
                  raster.pixels()[row * width() + column] = pixel(zeroLine, column, row + skipped);
                }
              };
            });
    return raster;
  }

  private int pixel(ZeroLine zeroLine, int column, int row) {
    int voxel = row * width() + column;
    double value = planes[0][voxel];
    if (Double.isNaN(value)) {
      return Colours.UNDEFINED;
    }
    int colour = shader.colour(value, planes[1][voxel], planes[2][voxel]);
    double distance = zeroLine.distance(column, row, halfLine + 0.5);
    return distance < halfLine + 0.5
        ? Colours.mix(colour, Colours.INK, halfLine + 0.5 - distance)
        : colour;
  }
}
