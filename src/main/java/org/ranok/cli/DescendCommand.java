package org.ranok.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.analysis.GradientPath;
import org.ranok.formats.Drawing;
import org.ranok.formats.Json;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.io.FileAccess;
import org.ranok.io.FileNames;
import org.ranok.picture.Overlay;
import org.ranok.render.LineOutput;
import org.ranok.render.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Follow the gradient from a point, and say where and why the path ends.",
    footer = {
      "",
      "Example:",
      "  ranok descend scripts/linear-programme.ranok --from 1,1 -o path.png"
    })
final class DescendCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A script, a stored model, or - for standard input.")
  String file;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "X,Y",
      description = "Where the path starts.")
  String from;

  @Option(names = "--up", description = "Go uphill.")
  boolean up;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the path as .geojson, .svg, .dxf or .csv, or draw it in a .png or .bmp.")
  @Nullable String output;

  @Option(names = "--json", description = "Print end, value, reason and points as JSON.")
  boolean json;

  @Mixin LinePictureOptions pictures;
  @Mixin GridOptions grid;
  @Mixin ScriptOptions script;

  @Override
  int run(Streams streams) {
    double[] start = OptionValues.numbers("--from", from, "a point X,Y", 2, 2);
    Optional<LineOutput> target =
        checked(
            () -> Optional.ofNullable(output).map(name -> new LineOutput(FileNames.path(name))));
    var painter = pictures.painter();
    FileAccess folder = FileAccess.anywhere();
    Scene scene = grid.scenes().apply(script.load(file, streams, folder));
    GradientPath path = GradientPath.of(scene.voxelizer(), new Point(start[0], start[1]), up);
    if (target.isPresent()) {
      Polyline line = Polyline.through(path.points());
      Drawing drawing =
          new Drawing(
              line.size() > 1 ? List.of(new LevelLine(path.value(), line)) : List.of(),
              "end_value",
              "",
              List.of(),
              scene.grid().rect());
      target
          .get()
          .write(
              drawing,
              () -> painter.apply(scene, Overlay.ofPath(path.points(), 2)),
              folder.registered());
      streams.err().println("Wrote " + output);
    }
    (json ? List.of(described(path)) : path.lines(scene.grid().rect()))
        .forEach(streams.out()::println);
    return 0;
  }

  private static String described(GradientPath path) {
    JsonObject json = new JsonObject();
    json.add("end", Json.point(path.end()));
    json.add("value", Json.number(path.value()));
    json.addProperty("reason", path.reason().label());
    json.add("points", Json.points(path.points()));
    return json.toString();
  }
}
