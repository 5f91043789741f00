package org.ranok.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.concurrent.Workers;
import org.ranok.math.Rect;
import org.ranok.render.Scene;
import org.ranok.voxel.Voxelizer.Approximation;
import picocli.CommandLine.Option;

/** The options of every command that evaluates a grid of voxels. */
final class GridOptions {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The image size in voxels, in place of RECTBMP.")
  @Nullable String size;

  @Option(
      names = "--rect",
      paramLabel = "x0,y0,x1,y1",
      description = "The rectangle, in place of RECTANGLE.")
  @Nullable String rect;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; by default one for each core.")
  int threads = Workers.allCores().threads();

  /** Checks the options now, and gives the way to a scene for when a program has been read. */
  Function<Program, Scene> scenes(Approximation approximation) {
    Rect over = OptionValues.rect(rect);
    Program.Size voxels = OptionValues.size(size);
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException(
          "--threads needs a number from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return program ->
        Scene.of(program, program.grid(over, voxels), approximation, new Workers(threads));
  }

  Function<Program, Scene> scenes() {
    return scenes(Approximation.EXACT);
  }
}
