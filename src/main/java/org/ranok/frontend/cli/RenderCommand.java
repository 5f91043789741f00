package org.ranok.frontend.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.OptionException;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.options.ViewOptions;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.language.compile.Program;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;

/** The {@code render} command, which draws scripts or stores them as arrays and models. */
final class RenderCommand extends Subcommand {
  private static final Option<String> OUTPUT = Option.text("output", "OUT", "render.output");
  private static final Option<Boolean> WATCH = Option.flag("watch", "render.watch");

  private record Job(String file, SceneFile target, RenderOptions options) {}

  RenderCommand() {
    super(
        Operand.one("FILE", "render.files").repeated(),
        Option.table(
            List.of(OUTPUT), Render.OPTIONS, List.of(THREADS), ScriptOptions.ALL, List.of(WATCH)));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    Environment environment = environment(given);
    List<Job> jobs = new ArrayList<>();
    Map<Path, String> scriptOfTarget = new HashMap<>();
    for (String file : words) {
      SceneFile target = OptionException.checking(() -> target(file, given));
      String earlier = scriptOfTarget.put(target.file(), file);
      if (earlier != null) {
        throw new OptionException(
            Message.of("cli.render.same-output", earlier, file, target.file()));
      }
      RenderOptions options =
          ViewOptions.applyTo(RenderOptions.of(target.exporter().defaultView()), given);
      jobs.add(new Job(file, target, OptionException.checking(() -> target.checked(options))));
    }
    if (!given.get(WATCH)) {
      return renderAll(jobs, given, streams, environment);
    }
    if (words.contains(ScriptReader.STANDARD_INPUT)) {
      throw new OptionException(Message.of("cli.render.watch-on-stdin"));
    }
    return new Watch(streams)
        .repeat(watched -> renderAll(jobs, given, streams, environment.withFiles(watched)));
  }

  /** Returns the file to write. It is named after the script unless -o names a file. */
  private static SceneFile target(String file, GivenOptions given) {
    String output = given.find(OUTPUT).orElse("");
    Path named = FileNames.path(output);
    boolean endsWithSlash = output.endsWith("/") || output.endsWith("\\");
    if (given.has(OUTPUT) && !endsWithSlash && !Files.isDirectory(named)) {
      return SceneFile.of(named);
    }
    String stem =
        file.equals(ScriptReader.STANDARD_INPUT) ? "stdin" : FileNames.stem(FileNames.path(file));
    return SceneFile.of(named.resolve(stem + (given.has(ViewOptions.ANIMATE) ? ".gif" : ".png")))
        .derived();
  }

  private static int renderAll(
      List<Job> jobs, GivenOptions given, Streams streams, Environment environment) {
    for (Job job : jobs) {
      environment.files().register(FileNames.path(job.file));
    }
    // All are read before any is written, because one script's picture may be another's input.
    List<Runnable> drawings = new ArrayList<>();
    int status =
        forEach(
            jobs,
            streams,
            job -> {
              Program program = new ScriptReader(given, streams).load(job.file, environment);
              Sampling sampling = GridOptions.applyTo(program.sampling(), given);
              Export export =
                  new Export(new Render(program.function(), sampling, job.options), job.target);
              drawings.add(() -> write(export, job.file, streams, environment));
            });
    return Math.max(status, forEach(drawings, streams, Runnable::run));
  }

  private static void write(Export request, String file, Streams streams, Environment environment) {
    Export.Result result = streams.withProgress(file, environment, request::run);
    result.warnings().forEach(warning -> streams.err().println(warning.render()));
    result.files().forEach(streams::wrote);
  }
}
