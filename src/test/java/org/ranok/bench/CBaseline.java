package org.ranok.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.ranok.engine.graph.CSource;
import org.ranok.engine.voxel.Grid;
import org.ranok.language.compile.Program;

/** A model compiled as C, inside an OpenMP loop over the same voxels. */
record CBaseline(Path folder, Grid grid) {
  private static final String PROGRAM =
      """
      #include <math.h>
      #include <omp.h>
      #include <stdio.h>
      #include <stdlib.h>
      enum { W = %d, H = %d };
      int main(void) {
        double *out = malloc(sizeof(double) * W * H), best = 1e30, start = omp_get_wtime();
        for (int run = 0; run < 3 || omp_get_wtime() - start < 1; run++) {
          double began = omp_get_wtime();
          #pragma omp parallel for
          for (int j = 0; j < H; j++) {
            double y = %a - (j + 0.5) * %a;
            #pragma omp simd
            for (int i = 0; i < W; i++) {
              double x = %a + (i + 0.5) * %a;
              %s
              out[(long) j * W + i] = result;
            }
          }
          best = fmin(best, omp_get_wtime() - began);
        }
        FILE *file = fopen("values", "wb");
        fwrite(out, sizeof(double), (long) W * H, file);
        printf("%%f", best * 1e3);
        return fclose(file);
      }
      """;

  static CBaseline compile(Program program, Path folder) throws IOException, InterruptedException {
    Grid grid = program.sampling().grid();
    String body =
        CSource.of(program.function().model().formula(), program.function().model().point());
    Files.writeString(
        folder.resolve("model.c"),
        String.format(
            Locale.ROOT,
            PROGRAM,
            grid.width(),
            grid.height(),
            grid.rect().y1(),
            grid.dy(),
            grid.rect().x0(),
            grid.dx(),
            body));
    Processes.output(
        folder,
        Map.of(),
        "gcc",
        "-O3",
        "-march=native",
        "-ffast-math",
        "-fopenmp",
        "model.c",
        "-o",
        "model",
        "-lm");
    return new CBaseline(folder, grid);
  }

  double bestMs(int threads) throws IOException, InterruptedException {
    return Double.parseDouble(
        Processes.output(
            folder, Map.of("OMP_NUM_THREADS", "" + threads), folder.resolve("model").toString()));
  }

  /** The greatest difference from these values, as a fraction of the greatest of them. */
  double differenceFrom(double[] ours) throws IOException {
    var theirs =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("values")))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    double difference = 0;
    double greatest = Double.MIN_NORMAL;
    for (int i = 0; i < ours.length; i++) {
      if (!Double.isNaN(ours[i])) {
        difference = Math.max(difference, Math.abs(ours[i] - theirs.get(i)));
        greatest = Math.max(greatest, Math.abs(ours[i]));
      }
    }
    return difference / greatest;
  }
}
