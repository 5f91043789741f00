package org.ranok.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.ranok.analysis.Extremes;
import org.ranok.analysis.Measurement;
import org.ranok.base.Folder;
import org.ranok.formats.Json;
import org.ranok.render.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Print the area, perimeter and centroid of the positive region, and the function's extremes.",
    footer = {"", "Example:", "  ranok measure scripts/ring.ranok"})
final class MeasureCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  String file;

  @Option(
      names = "--json",
      description = "Print area, perimeter, centroid, min, max and cut as JSON.")
  boolean json;

  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    Scene scene = grid.scenes().apply(script.load(file, streams, Folder.anywhere()));
    Measurement measured = Measurement.of(scene.voxelizer());
    (json ? List.of(described(measured)) : measured.lines(scene.grid().rect()))
        .forEach(streams.out()::println);
    measured.notes().forEach(streams::note);
    return 0;
  }

  private static String described(Measurement measured) {
    JsonObject json = new JsonObject();
    json.add("area", Json.number(measured.area()));
    json.add("perimeter", Json.number(measured.perimeter()));
    json.add("centroid", measured.centroid().map(Json::point).orElse(null));
    json.add("min", measured.extremes().map(both -> described(both.min())).orElse(null));
    json.add("max", measured.extremes().map(both -> described(both.max())).orElse(null));
    json.addProperty("cut", measured.isCut());
    return json.toString();
  }

  private static JsonObject described(Extremes.Spot spot) {
    JsonObject json = new JsonObject();
    json.add("value", Json.number(spot.value()));
    json.add("at", Json.point(spot.at()));
    return json;
  }
}
