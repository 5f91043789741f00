package org.ranok.frontend.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.Timing;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;
import org.ranok.support.text.Message;

/** The {@code bench} command, which times the compiling and the evaluation of a script. */
final class BenchCommand extends Subcommand {
  private static final Duration BUDGET = Duration.ofSeconds(2);
  private static final Option<Boolean> JSON = Option.flag("json", "bench.json");

  BenchCommand() {
    super(
        Operand.one("FILE", "bench.file"),
        Option.table(
            List.of(JSON), ViewOptions.ALL, GridOptions.ALL, List.of(THREADS), ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    RenderOptions options = ViewOptions.applyTo(RenderOptions.of(View.SHADE), given);
    Environment environment = environment(given);
    long start = environment.clock().nanos();
    Program program = new ScriptReader(given, streams).load(words.get(0), environment);
    Scene scene =
        new Render(program.function(), GridOptions.applyTo(program.sampling(), given), options)
            .run(environment);
    double compileMs = (environment.clock().nanos() - start) / 1e6;
    Timing timing = Timing.of(scene, BUDGET, environment.clock());
    streams.out().println(given.get(JSON) ? toJson(compileMs, timing) : toText(compileMs, timing));
    return 0;
  }

  private static String toJson(double compileMs, Timing timing) {
    return String.format(
        Locale.ROOT,
        "{\"compile_ms\": %.3f, \"first_ms\": %.3f, \"best_ms\": %.3f}",
        compileMs,
        timing.firstMs(),
        timing.bestMs());
  }

  private static Message toText(double compileMs, Timing timing) {
    return Message.of(
        "cli.bench.timings",
        String.format(Locale.ROOT, "%.1f", compileMs),
        String.format(Locale.ROOT, "%.1f", timing.firstMs()),
        String.format(Locale.ROOT, "%.2f", timing.bestMs()));
  }
}
