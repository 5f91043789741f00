package org.ranok.render;

import java.time.Duration;
import java.util.List;
import org.ranok.voxel.Band;
import org.ranok.voxel.Voxelizer;

/** Times whole evaluations of a view into memory. Each is made anew; only the memory is reused. */
public record Timing(double firstMs, double bestMs) {
  private static final int MIN_RUNS = 3;

  /**
   * Repeats the view for about so long. Arrays are timed as arrays, and other views as pictures.
   */
  public static Timing of(Scene scene, RenderOptions options, Duration budget) {
    return of(evaluation(scene, options), budget);
  }

  public static Timing of(Runnable work, Duration budget) {
    long start = System.nanoTime();
    work.run();
    long first = System.nanoTime() - start;
    long best = first;
    for (int runs = 1; runs < MIN_RUNS || System.nanoTime() - start < budget.toNanos(); runs++) {
      long began = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - began);
    }
    return new Timing(first / 1e6, best / 1e6);
  }

  private static Runnable evaluation(Scene scene, RenderOptions options) {
    Voxelizer voxelizer = scene.voxelizer();
    List<Band> bands = Band.covering(scene.grid().width(), scene.grid().height());
    int voxels = bands.get(0).rows() * scene.grid().width();
    switch (options.view()) {
      case MASK -> {
        byte[] tones = new byte[voxels];
        return () -> bands.forEach(band -> voxelizer.mask(band, tones));
      }
      case FIELD -> {
        double[] values = new double[voxels];
        return () -> bands.forEach(band -> voxelizer.values(band, values));
      }
      case N1, N2, N3, N4, MODEL, M_IMAGES -> {
        double[][] n = new double[4][voxels];
        return () -> bands.forEach(band -> voxelizer.localFunctions(band, n));
      }
      default -> {
        return () -> bands.forEach(scene.picture(options)::paint);
      }
    }
  }
}
