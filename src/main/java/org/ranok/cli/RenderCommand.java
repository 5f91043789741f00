package org.ranok.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.compile.Program;
import org.ranok.concurrent.ProgressBar;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.render.Output;
import org.ranok.render.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw scripts as pictures, or write them as arrays or stored models.",
    footer = {
      "",
      "Example:",
      "  ranok render scripts/bezier.ranok --view field --axes -o field.png"
    })
final class RenderCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A .png, .bmp, .npy or .fvm file, or a folder for pictures. The default is NAME.png in the current folder.")
  @Nullable String output;

  @Mixin ViewOptions views;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Option(
      names = "--watch",
      description = "Draw again whenever a file that it reads is saved, until Ctrl-C.")
  boolean watch;

  private record Job(String file, Output output, Function<Program, Scene> scenes) {}

  @Override
  int run(Streams streams) {
    Function<Program, Scene> scenes = grid.scenes(views.approximation());
    List<Job> jobs = new ArrayList<>();
    Map<Path, String> claimed = new HashMap<>();
    for (String file : files) {
      Path target = target(file);
      String rival = claimed.put(target, file);
      if (rival != null) {
        throw new UsageException(
            rival
                + " and "
                + file
                + " would both be written to "
                + target
                + "; render them one by one, or give -o a folder");
      }
      jobs.add(
          new Job(
              file,
              checked(() -> new Output(target, views.options(Output.defaultView(target)))),
              scenes));
    }
    if (!watch) {
      return renderAll(jobs, streams, FileAccess.anywhere());
    }
    if (files.contains(ScriptOptions.STANDARD_INPUT)) {
      throw new UsageException("--watch needs a file, not standard input");
    }
    return new Watch(streams).repeat(folder -> renderAll(jobs, streams, folder));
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
            + ".png");
  }

  private int renderAll(List<Job> jobs, Streams streams, FileAccess folder) {
    for (String file : files) {
      folder.register(FileNames.path(file));
    }
    // All are read before any is written: one script's picture may be another's input.
    Map<Job, Scene> scenes = new LinkedHashMap<>();
    int status =
        forEach(
            jobs,
            streams,
            job -> scenes.put(job, job.scenes.apply(script.load(job.file, streams, folder))));
    return Math.max(
        status,
        forEach(
            List.copyOf(scenes.entrySet()),
            streams,
            each -> render(each.getKey(), each.getValue(), streams, folder)));
  }

  private void render(Job job, Scene scene, Streams streams, FileAccess folder) {
    try (ProgressBar bar = streams.progressBar(job.file)) {
      job.output.write(scene, folder.registered(), bar);
    }
    scene.warnings(job.output.options()).forEach(streams.err()::println);
    for (Path written : job.output.files()) {
      streams.err().println("Wrote " + written);
    }
  }
}
