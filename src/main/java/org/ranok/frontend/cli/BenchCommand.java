package org.ranok.frontend.cli;

import java.time.Duration;
import java.util.Locale;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.Timing;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class BenchCommand extends Subcommand {
  private static final Duration BUDGET = Duration.ofSeconds(2);

  @Parameters(paramLabel = "FILE", descriptionKey = "bench.file")
  String file;

  @Option(names = "--json", descriptionKey = "bench.json")
  boolean json;

  @Mixin ViewOptions views;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    RenderOptions options = views.options(View.SHADE);
    Environment environment = grid.environment();
    long start = environment.clock().nanos();
    Program program = script.load(file, streams, environment);
    Scene scene =
        new Render(program.function(), grid.applyTo(program.sampling()), options).run(environment);
    double compileMs = (environment.clock().nanos() - start) / 1e6;
    Timing timing = Timing.of(scene, BUDGET, environment.clock());
    streams
        .out()
        .println(
            json
                ? String.format(
                    Locale.ROOT,
                    "{\"compile_ms\": %.3f, \"first_ms\": %.3f, \"best_ms\": %.3f}",
                    compileMs,
                    timing.firstMs(),
                    timing.bestMs())
                : Message.of(
                    "cli.bench-command.compile-ms-first-ms",
                    String.format(Locale.ROOT, "%.1f", compileMs),
                    String.format(Locale.ROOT, "%.1f", timing.firstMs()),
                    String.format(Locale.ROOT, "%.2f", timing.bestMs())));
    return 0;
  }
}
