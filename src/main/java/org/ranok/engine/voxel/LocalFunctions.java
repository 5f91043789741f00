package org.ranok.engine.voxel;

import org.jspecify.annotations.Nullable;

/** Caches the coefficients n1..n4 of the last band, so that their four images share the work. */
public final class LocalFunctions {
  private final Voxelizer voxelizer;
  private double[][] n = new double[4][0];
  private @Nullable Band known;

  public LocalFunctions(Voxelizer voxelizer) {
    this.voxelizer = voxelizer;
  }

  public Grid grid() {
    return voxelizer.grid();
  }

  /** The arrays may be longer than the band, and are valid until the next call. */
  public double[][] over(Band band) {
    if (!band.equals(known)) {
      int voxels = band.rows() * grid().width();
      if (n[0].length < voxels) {
        n = new double[4][voxels];
      }
      voxelizer.localFunctions(band, n);
      known = band;
    }
    return n;
  }
}
