package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.Json;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.Extremes;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.numerics.region.Measures;
import org.ranok.support.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(sortOptions = false, abbreviateSynopsis = true)
final class MeasureCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "measure.file")
  String file;

  @Option(names = "--json", descriptionKey = "measure.json")
  boolean json;

  @Option(names = "--solid", descriptionKey = "measure.solid")
  boolean solid;

  @Option(names = "--box", paramLabel = "auto|x0,y0,z0,x1,y1,z1", descriptionKey = "mesh.box")
  @Nullable BoxChoice box;

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    if (box != null && !solid) {
      throw new UsageException(Message.of("cli.measure-command.box"));
    }
    Environment environment = grid.environment();
    Program program = script.load(file, streams, environment);
    if (solid) {
      BoxChoice choice =
          box != null ? box : grid.rect == null ? BoxChoice.RANGES_OR_AUTO : BoxChoice.RANGES;
      MeasureSolid request =
          new MeasureSolid(program.function(), grid.applyTo(program.sampling()).rect(), choice);
      SolidMeasures measured = streams.withProgress(file, environment, request::run);
      (json ? List.of(toJson(measured)) : measured.report().table())
          .forEach(streams.out()::println);
      measured.notes().forEach(streams::note);
      return 0;
    }
    Measure request = new Measure(program.function(), grid.applyTo(program.sampling()));
    Measurement measured = streams.withProgress(file, environment, request::run);
    (json ? List.of(toJson(measured)) : measured.report().table()).forEach(streams.out()::println);
    measured.notes().forEach(streams::note);
    return 0;
  }

  private static String toJson(Measurement measured) {
    JsonObject json = new JsonObject();
    Measures region = measured.region();
    json.add("area", Json.number(region.area()));
    json.add("perimeter", Json.number(region.perimeter()));
    json.add("centroid", region.centroid().map(Json::point).orElse(null));
    json.add("min", measured.extremes().map(both -> toJson(both.min())).orElse(null));
    json.add("max", measured.extremes().map(both -> toJson(both.max())).orElse(null));
    json.addProperty("cut", region.isCut());
    json.add("area_error", Json.number(region.areaError()));
    json.add("undefined_area", Json.number(region.undefinedArea()));
    Measures.SecondMoments moments = region.moments();
    json.add("moments", Json.numbers(moments.aboutX(), moments.aboutY(), moments.product()));
    return json.toString();
  }

  private static String toJson(SolidMeasures measured) {
    JsonObject json = new JsonObject();
    json.add("volume", Json.number(measured.volume()));
    json.add("volume_error", Json.number(measured.volumeError()));
    json.add("surface", Json.number(measured.surface()));
    json.add(
        "centroid", measured.centroid().map(point -> Json.numbers(point.toArray())).orElse(null));
    json.add("box", measured.extent().map(own -> Json.numbers(own.corners())).orElse(null));
    return json.toString();
  }

  private static JsonObject toJson(Extremes.Extreme extreme) {
    JsonObject json = new JsonObject();
    json.add("value", Json.number(extreme.value()));
    json.add("at", Json.point(extreme.at()));
    return json;
  }
}
