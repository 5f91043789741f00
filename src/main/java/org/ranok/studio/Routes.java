package org.ranok.studio;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.analysis.Contours;
import org.ranok.compile.Program;
import org.ranok.concurrent.Progress;
import org.ranok.formats.Json;
import org.ranok.help.BundledScripts;
import org.ranok.help.HelpEntry;
import org.ranok.io.FileNames;
import org.ranok.math.Rect;
import org.ranok.render.Output;
import org.ranok.render.Programs;
import org.ranok.render.RenderOptions;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.solid.Camera;
import org.ranok.syntax.Lexeme;
import org.ranok.syntax.ScriptException;
import org.ranok.syntax.Source;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;
import org.ranok.voxel.Grid;

/** The page's questions, and who answers each. */
final class Routes {
  private static final int MAX_SIDE = 2048;

  private record Compiled(String name, String text, Program program) {}

  private final ScriptDirectory directory;

  /** One edit brings many questions about the same text. */
  private volatile @Nullable Compiled last;

  Routes(ScriptDirectory directory) {
    this.directory = directory;
  }

  Response answer(String route, Request request, Progress progress) {
    return switch (route) {
      case "shelf" -> Response.of(shelf());
      case "files" -> Response.of(directory.list());
      case "open" -> Response.of(directory.open(request.text("name")));
      case "save" ->
          Response.of(
              directory.save(
                  request.text("name"), request.text("text"), request.text("version", "")));
      case "analyse" -> Response.of(analyse(request));
      case "picture" -> Pictures.live(scene(request), options(request));
      case "download" -> download(request);
      case "probe" -> Response.of(Readings.probe(scene(request), request.point("at")));
      case "profile" ->
          Response.of(Readings.profile(scene(request), request.point("from"), request.point("to")));
      case "contour" ->
          Response.of(
              Readings.contour(
                  scene(request), request.numbers("levels", 1, Contours.MAX_LEVELS), progress));
      case "measure" -> Response.of(Readings.measure(scene(request), progress));
      case "descend" ->
          Response.of(Readings.descend(scene(request), request.point("from"), request.has("up")));
      default -> throw new HttpException(404, "there is no such question");
    };
  }

  private JsonObject shelf() {
    JsonObject json = new JsonObject();
    json.addProperty("folder", directory.identity());
    json.add("lessons", items(BundledScripts.lessons()));
    json.add("examples", items(BundledScripts.examples()));
    json.add("keywords", Json.texts(Lexeme.KEYWORDS));
    json.add("reference", new Gson().toJsonTree(HelpEntry.all()));
    return json;
  }

  private static JsonArray items(List<BundledScripts.Item> items) {
    JsonArray array = new JsonArray();
    for (BundledScripts.Item item : items) {
      JsonObject json = new JsonObject();
      json.addProperty("name", item.name());
      json.addProperty("title", item.title());
      json.addProperty("text", item.text());
      array.add(json);
    }
    return array;
  }

  /** Always compiles afresh: a file that the script reads may have changed. */
  private JsonObject analyse(Request request) {
    Source source = directory.source(name(request), request.text("text"));
    try {
      return Analysis.of(source, compile(source, request));
    } catch (ScriptException e) {
      return Analysis.ofErrors(source, e.diagnostics());
    }
  }

  private Program compile(Source source, Request request) {
    Program program = Programs.compile(source, Map.of(), null, directory.files());
    last = new Compiled(source.name(), request.text("text"), program);
    return program;
  }

  private Scene scene(Request request) {
    Compiled known = last;
    String text = request.text("text");
    boolean same = known != null && known.name.equals(name(request)) && known.text.equals(text);
    Program program =
        known != null && same
            ? known.program
            : compile(directory.source(name(request), text), request);
    if (request.has("function")) {
      program = program.returning(program.find(request.text("function")).node());
    }
    if (request.has("slice") && program.axes().size() > 2) {
      program = program.slicedAt(request.numbers("slice", 1, 1)[0]);
    }
    double[] c = request.has("rect") ? request.numbers("rect", 4, 4) : null;
    double[] sides = request.has("size") ? request.numbers("size", 2, 2) : null;
    Grid grid =
        program.grid(
            c == null ? null : Rect.ofCorners(c[0], c[1], c[2], c[3]),
            sides == null
                ? null
                : new Program.Size(Grid.checkSide(sides[0]), Grid.checkSide(sides[1])));
    if (Math.max(grid.width(), grid.height()) > MAX_SIDE) {
      throw new InputException(
          "the studio's limit is "
              + Numbers.count(MAX_SIDE)
              + " voxels a side; ranok render makes larger pictures");
    }
    return Scene.of(program, grid);
  }

  private Response download(Request request) {
    RenderOptions options =
        request.text("format").equals("fvm") ? RenderOptions.of(View.MODEL) : options(request);
    Output output = new Output(FileNames.path("download." + request.text("format")), options);
    return Response.of("application/octet-stream", output.content(scene(request)), "");
  }

  private static RenderOptions options(Request request) {
    double[] angles = request.has("camera") ? request.numbers("camera", 2, 2) : null;
    return new RenderOptions(
        View.named(request.text("view")),
        request.has("axes"),
        8,
        angles == null ? Camera.DEFAULT : new Camera(angles[0], angles[1]),
        null);
  }

  private static String name(Request request) {
    return request.text("name", "untitled.ranok");
  }
}
