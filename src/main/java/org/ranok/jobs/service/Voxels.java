package org.ranok.jobs.service;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Sampling;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.engine.voxel.Voxelizer.Approximation;
import org.ranok.language.compile.ScriptFunction;

/** Evaluates a function into arrays in memory. Row 0 is the top, and an undefined voxel is NaN. */
public record Voxels(ScriptFunction function, Sampling sampling) {
  /** Returns the values, indexed by row and column. */
  public double[][] values(Environment environment) {
    Voxelizer voxelizer = voxelizer(environment);
    return planes(voxelizer.grid(), 1, (band, out) -> voxelizer.values(band, out[0]))[0];
  }

  /** Returns the components n1 to n4, each indexed by row and column. */
  public double[][][] localFunctions(Environment environment) {
    Voxelizer voxelizer = voxelizer(environment);
    return planes(voxelizer.grid(), 4, voxelizer::localFunctions);
  }

  private Voxelizer voxelizer(Environment environment) {
    return new Voxelizer(
        function.model(),
        sampling.grid(),
        Approximation.EXACT,
        environment.workers(),
        environment.loops());
  }

  private static double[][][] planes(Grid grid, int count, BiConsumer<Band, double[][]> fill) {
    List<Band> bands = Band.covering(grid.width(), grid.height());
    double[][][] planes = new double[count][grid.height()][];
    double[][] inBand = new double[count][bands.get(0).rows() * grid.width()];
    for (Band band : bands) {
      fill.accept(band, inBand);
      for (int k = 0; k < count; k++) {
        for (int row = 0; row < band.rows(); row++) {
          planes[k][band.firstRow() + row] =
              Arrays.copyOfRange(inBand[k], row * grid.width(), (row + 1) * grid.width());
        }
      }
    }
    return planes;
  }
}
