package org.ranok.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import org.ranok.compile.Program;
import org.ranok.io.FileAccess;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.render.Timing;
import org.ranok.render.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Time a script: compiling it, its first evaluation into memory, and its best.",
    footer = {"", "Example:", "  ranok bench scripts/triangle.ranok --view field --json"})
final class BenchCommand extends Subcommand {
  private static final Duration BUDGET = Duration.ofSeconds(2);

  @Parameters(
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  String file;

  @Option(names = "--json", description = "Print compile_ms, first_ms and best_ms as JSON.")
  boolean json;

  @Mixin ViewOptions views;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    RenderOptions options = views.options(View.SHADE);
    Function<Program, Scene> scenes = grid.scenes(views.approximation());
    long start = System.nanoTime();
    Scene scene = scenes.apply(script.load(file, streams, FileAccess.anywhere()));
    double compileMs = (System.nanoTime() - start) / 1e6;
    Timing timing = Timing.of(scene, options, BUDGET);
    String form =
        json
            ? "{\"compile_ms\": %.3f, \"first_ms\": %.3f, \"best_ms\": %.3f}"
            : "compile %.1f ms, first %.1f ms, best %.2f ms";
    streams
        .out()
        .println(String.format(Locale.ROOT, form, compileMs, timing.firstMs(), timing.bestMs()));
    return 0;
  }
}
