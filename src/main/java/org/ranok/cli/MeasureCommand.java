package org.ranok.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.ranok.analysis.Extremes;
import org.ranok.analysis.Measurement;
import org.ranok.compile.Program;
import org.ranok.formats.Json;
import org.ranok.region.Measures;
import org.ranok.service.Environment;
import org.ranok.service.Measure;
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

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    Environment environment = grid.environment();
    Program program = script.load(file, streams, environment);
    Measure request = new Measure(program.function(), grid.applyTo(program.sampling()));
    Measurement measured =
        streams
            .progressBar(file)
            .during(progress -> request.run(environment.withProgress(progress)));
    (json ? List.of(described(measured)) : measured.report().table())
        .forEach(streams.out()::println);
    measured.notes().forEach(streams::note);
    return 0;
  }

  private static String described(Measurement measured) {
    JsonObject json = new JsonObject();
    Measures region = measured.region();
    json.add("area", Json.number(region.area()));
    json.add("perimeter", Json.number(region.perimeter()));
    json.add("centroid", region.centroid().map(Json::point).orElse(null));
    json.add("min", measured.extremes().map(both -> described(both.min())).orElse(null));
    json.add("max", measured.extremes().map(both -> described(both.max())).orElse(null));
    json.addProperty("cut", region.isCut());
    json.add("area_error", Json.number(region.areaError()));
    json.add("undefined_area", Json.number(region.undefinedArea()));
    Measures.SecondMoments moments = region.moments();
    json.add("moments", Json.numbers(moments.aboutX(), moments.aboutY(), moments.product()));
    return json.toString();
  }

  private static JsonObject described(Extremes.Extreme spot) {
    JsonObject json = new JsonObject();
    json.add("value", Json.number(spot.value()));
    json.add("at", Json.point(spot.at()));
    return json;
  }
}
