package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.Json;
import org.ranok.geometry.Point;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.ExportLines;
import org.ranok.jobs.service.LineFile;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.GradientPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class DescendCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "descend.file")
  String file;

  @Option(names = "--from", required = true, paramLabel = "X,Y", descriptionKey = "descend.from")
  Point from;

  @Option(names = "--up", descriptionKey = "descend.up")
  boolean up;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      descriptionKey = "descend.output")
  @Nullable LineFile output;

  @Option(names = "--json", descriptionKey = "descend.json")
  boolean json;

  @Mixin LinePictureOptions pictures;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    LinePictureOptions.Choice picture = pictures.choose(output, streams);
    Environment environment = grid.environment();
    Program program = script.load(file, streams, environment);
    Sampling sampling = grid.applyTo(program.sampling());
    GradientPath path =
        new Descend(
                program.function(),
                sampling,
                from,
                up ? GradientPath.Direction.UP : GradientPath.Direction.DOWN)
            .run();
    LineFile target = output;
    if (target != null) {
      ExportLines.of(
              path,
              new Render(program.function(), sampling, picture.options()),
              target,
              picture.svg())
          .run(environment);
      streams.wrote(target.file());
    }
    (json ? List.of(toJson(path)) : path.report(sampling.rect()).table())
        .forEach(streams.out()::println);
    return 0;
  }

  private static String toJson(GradientPath path) {
    JsonObject json = new JsonObject();
    json.add("end", Json.point(path.end()));
    json.add("value", Json.number(path.value()));
    json.addProperty("reason", path.reason().label());
    json.add("points", Json.points(path.points()));
    return json.toString();
  }
}
