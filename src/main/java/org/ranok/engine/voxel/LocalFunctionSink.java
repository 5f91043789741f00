package org.ranok.engine.voxel;

import java.util.Arrays;

/** Computes {@link Plane#localFunction} for whole tiles, in loops that the JIT can vectorise. */
final class LocalFunctionSink implements Tiles.Sink {
  private final double[][] out;
  private final int width;
  private double[][] n = {};

  LocalFunctionSink(double[][] out, int width) {
    this.out = out;
    this.width = width;
  }

  @Override
  public void store(Tiles.Tile tile) {
    int side = tile.x.length;
    if (n.length == 0) {
      n = new double[4][side * side];
    }
    // The rows of n1 and n2 first hold the voxels' coordinates.
    for (int row = 0; row < side; row++) {
      System.arraycopy(tile.x, 0, n[0], row * side, side);
      Arrays.fill(n[1], row * side, (row + 1) * side, tile.y[row]);
    }
    double[][] found = tile.outputs;
    normalise(found[0], found[1], found[2], n[0], n[1], n[2], n[3]);
    double[] n3 = n[2];
    for (int i = 0; i < n3.length; i++) {
      boolean ordinary = n3[i] > 0;
      if (!ordinary) {
        recompute(tile, i);
      }
    }
    for (int k = 0; k < n.length; k++) {
      tile.copy(n[k], out[k], width);
    }
  }

  private static void normalise(
      double[] f, double[] fx, double[] fy, double[] n1, double[] n2, double[] n3, double[] n4) {
    int count = n1.length;
    for (int i = 0; i < count; i++) {
      n4[i] = fx[i] * n1[i] + fy[i] * n2[i] - f[i];
    }
    for (int i = 0; i < count; i++) {
      n3[i] = 1 / Math.sqrt(fx[i] * fx[i] + fy[i] * fy[i] + 1 + n4[i] * n4[i]);
    }
    for (int i = 0; i < count; i++) {
      n1[i] = 0 - fx[i] * n3[i];
      n2[i] = 0 - fy[i] * n3[i];
      n4[i] *= n3[i];
    }
  }

  /** Handles a voxel that is undefined, or whose squares overflowed. */
  private void recompute(Tiles.Tile tile, int voxel) {
    int side = tile.x.length;
    double[][] found = tile.outputs;
    double x = tile.x[voxel % side];
    double y = tile.y[voxel / side];
    Plane plane = new Plane(x, y, found[0][voxel], found[1][voxel], found[2][voxel]);
    double[] local = plane.localFunction();
    for (int k = 0; k < local.length; k++) {
      n[k][voxel] = local[k];
    }
  }
}
