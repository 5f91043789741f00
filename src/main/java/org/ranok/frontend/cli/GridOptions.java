package org.ranok.frontend.cli;

import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.service.Environment;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import picocli.CommandLine.Option;

/** The options of every command that evaluates a grid of voxels. */
final class GridOptions {

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "grid-options.size")
  @Nullable ImageSize size;

  @Option(names = "--rect", paramLabel = "x0,y0,x1,y1", descriptionKey = "grid-options.rect")
  @Nullable Rect rect;

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "grid-options.threads")
  int threads = Workers.allCores().threads();

  Environment environment() {
    return environment(threads);
  }

  static Environment environment(int threads) {
    Subcommand.checkRange("--threads", threads, 1, Workers.MAX_THREADS);
    return Environment.local().withWorkers(Workers.of(threads));
  }

  /** What a script asks for, as the options change it. */
  Sampling applyTo(Sampling own) {
    Sampling moved = rect == null ? own : own.withRect(rect);
    return size == null ? moved : moved.withSize(size);
  }
}
