package org.ranok.bench;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ranok.engine.voxel.Band;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.render.View;
import org.ranok.language.compile.Program;
import org.ranok.support.io.FileNames;

/** Times scripts beside the same formulas compiled as C, and prints the ratios. */
final class AgainstC {
  private static final int THREADS = 2;
  private static final double MAX_DIFFERENCE = 1e-6;

  private AgainstC() {}

  static void run(List<String> scripts, Path folder) throws IOException, InterruptedException {
    System.out.println(
        "| Model | C, ms | field | model | mask | Two threads to one | Difference |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String script : scripts) {
      Path file = Path.of(script).toAbsolutePath();
      Program program = Scripts.load(file);
      CBaseline baseline = CBaseline.compile(program, folder);
      double c = baseline.bestMs(THREADS);
      double[] values = new double[(int) program.sampling().grid().voxels()];
      Scripts.voxelizer(program).values(new Band(0, program.sampling().grid().height()), values);
      double difference = baseline.differenceFrom(values);
      double field = bestMs(file, View.FIELD, THREADS, folder);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.3f | %.3f | %.3f | %.2f | %.0e |%n",
          FileNames.stem(file),
          c,
          field / c,
          bestMs(file, View.MODEL, THREADS, folder) / c,
          bestMs(file, View.MASK, THREADS, folder) / c,
          bestMs(file, View.FIELD, 1, folder) / field,
          difference);
      if (!(difference <= MAX_DIFFERENCE)) {
        throw new IllegalStateException("C and RANOK disagree on " + script);
      }
    }
  }

  /** In a process of its own, as a user would run it. */
  private static double bestMs(Path file, View view, int threads, Path folder)
      throws IOException, InterruptedException {
    String output =
        Processes.output(
            folder,
            Map.of(),
            Path.of(System.getProperty("ranok.home"), "ranok").toString(),
            "bench",
            file.toString(),
            "--json",
            "--view",
            view.label(),
            "--threads",
            "" + threads);
    return JsonParser.parseString(output.substring(output.lastIndexOf('{')))
        .getAsJsonObject()
        .get("best_ms")
        .getAsDouble();
  }
}
