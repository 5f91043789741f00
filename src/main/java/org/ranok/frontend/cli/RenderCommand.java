package org.ranok.frontend.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.language.compile.Program;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class RenderCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "render.files")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      descriptionKey = "render.output")
  @Nullable String output;

  @Mixin ViewOptions views;

  @Option(
      names = "--animate",
      paramLabel = "NAME=FROM:TO:FRAMES",
      descriptionKey = "render.animate")
  @Nullable String animation;

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Option(names = "--watch", descriptionKey = "render.watch")
  boolean watch;

  private record Job(String file, SceneFile target, RenderOptions options) {}

  @Override
  int run(Streams streams) {
    Environment environment = grid.environment();
    List<Job> jobs = new ArrayList<>();
    Map<Path, String> scriptOfTarget = new HashMap<>();
    for (String file : files) {
      Path target = target(file);
      String earlier = scriptOfTarget.put(target, file);
      if (earlier != null) {
        throw new UsageException(
            Message.of("cli.render-command.would-both-written-render", earlier, file, target));
      }
      SceneFile named = checked(() -> SceneFile.of(target));
      SceneFile sceneFile =
          output != null && target.equals(FileNames.path(output)) ? named : named.derived();
      jobs.add(
          new Job(
              file,
              sceneFile,
              checked(
                  () ->
                      sceneFile.checked(
                          views.options(sceneFile.exporter().defaultView(), animation)))));
    }
    if (!watch) {
      return renderAll(jobs, streams, environment);
    }
    if (files.contains(ScriptOptions.STANDARD_INPUT)) {
      throw new UsageException(Message.of("cli.render-command.watch-needs-file-not"));
    }
    return new Watch(streams)
        .repeat(watched -> renderAll(jobs, streams, environment.withFiles(watched)));
  }

  private Path target(String file) {
    Path folder = FileNames.path(output == null ? "" : output);
    if (output != null
        && !Files.isDirectory(folder)
        && !output.endsWith("/")
        && !output.endsWith("\\")) {
      return folder;
    }
    return folder.resolve(
        (file.equals(ScriptOptions.STANDARD_INPUT) ? "stdin" : FileNames.stem(FileNames.path(file)))
            + (animation == null ? ".png" : ".gif"));
  }

  private int renderAll(List<Job> jobs, Streams streams, Environment environment) {
    for (String file : files) {
      environment.files().register(FileNames.path(file));
    }
    // All are read before any is written: one script's picture may be another's input.
    List<Runnable> drawings = new ArrayList<>();
    int status =
        forEach(
            jobs,
            streams,
            job -> {
              Program program = script.load(job.file, streams, environment);
              drawings.add(() -> render(job, program, streams, environment));
            });
    return Math.max(status, forEach(drawings, streams, Runnable::run));
  }

  private void render(Job job, Program program, Streams streams, Environment environment) {
    Export request =
        new Export(
            new Render(program.function(), grid.applyTo(program.sampling()), job.options),
            job.target);
    Export.Result result = streams.withProgress(job.file, environment, request::run);
    result.warnings().forEach(warning -> streams.err().println(warning.render()));
    result.files().forEach(streams::wrote);
  }
}
