package org.ranok.frontend.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.ranok.formats.Json;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.options.ScriptOptions;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Extremes;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.numerics.region.Measures;

/** The {@code measure} command, which prints the measures of a region or a body. */
final class MeasureCommand extends Subcommand {
  private static final Option<Boolean> JSON = Option.flag("json", "measure.json");

  MeasureCommand() {
    super(
        Operand.one("FILE", "measure.file"),
        Option.table(List.of(JSON), Measure.OPTIONS, List.of(THREADS), ScriptOptions.ALL));
  }

  @Override
  int run(List<String> words, GivenOptions given, Streams streams) {
    String file = words.get(0);
    Environment environment = environment(given);
    ScriptFunction function = new ScriptReader(given, streams).load(file, environment).function();
    if (given.get(Measure.SOLID)) {
      SolidMeasures measured =
          streams.withProgress(file, environment, MeasureSolid.of(function, given)::run);
      streams.print(given.get(JSON) ? List.of(toJson(measured)) : measured.report().table());
      measured.notes().forEach(streams::note);
    } else {
      Measurement measured =
          streams.withProgress(file, environment, Measure.of(function, given)::run);
      streams.print(given.get(JSON) ? List.of(toJson(measured)) : measured.report().table());
      measured.notes().forEach(streams::note);
    }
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
