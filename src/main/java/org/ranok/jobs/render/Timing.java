package org.ranok.jobs.render;

import java.time.Duration;
import java.util.List;
import org.ranok.engine.voxel.Band;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.graphics.picture.Picture;
import org.ranok.support.concurrent.Clock;

/** The first and the best time to evaluate a view. Each run reuses nothing but the memory. */
public record Timing(double firstMs, double bestMs) {
  private static final int MIN_RUNS = 3;

  /** Repeats the view for about the budget. A view that can be an array is timed as one. */
  public static Timing of(Scene scene, Duration budget, Clock clock) {
    return of(evaluation(scene), budget, clock);
  }

  public static Timing of(Runnable work, Duration budget, Clock clock) {
    long start = clock.nanos();
    work.run();
    long first = clock.nanos() - start;
    long best = first;
    for (int runs = 1; runs < MIN_RUNS || clock.nanos() - start < budget.toNanos(); runs++) {
      long began = clock.nanos();
      work.run();
      best = Math.min(best, clock.nanos() - began);
    }
    return new Timing(first / 1e6, best / 1e6);
  }

  private static Runnable evaluation(Scene scene) {
    Voxelizer voxelizer = scene.voxelizer();
    List<Band> bands = Band.covering(voxelizer.grid().width(), voxelizer.grid().height());
    int voxels = bands.get(0).rows() * voxelizer.grid().width();
    switch (scene.options().view()) {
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
        return () -> {
          // A frame, a title or the solid view makes the picture larger than the grid.
          Picture picture = scene.picture();
          Band.covering(picture.width(), picture.height()).forEach(picture::paint);
        };
      }
    }
  }
}
