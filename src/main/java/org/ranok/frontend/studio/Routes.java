package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.ImageSize;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.Json;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.solid.Camera;
import org.ranok.jobs.help.Explanation;
import org.ranok.jobs.notebook.Suggestion;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
import org.ranok.jobs.render.ViewOption;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Descend;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Export;
import org.ranok.jobs.service.FindShape;
import org.ranok.jobs.service.MakeMesh;
import org.ranok.jobs.service.Measure;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.jobs.service.Probe;
import org.ranok.jobs.service.Profile;
import org.ranok.jobs.service.Render;
import org.ranok.jobs.service.SceneFile;
import org.ranok.jobs.testing.Key;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileNames;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** The page's questions, and who answers each: on the server, and in a published site's worker. */
public final class Routes {
  private static final int MAX_SIDE = 2048;
  private static final int PROFILE_POINTS = 400;
  private static final double MARKING_WIDTH = 2.2;

  private record Compiled(String name, String text, Program program) {}

  private final ScriptDirectory directory;
  private final String folderId;
  private final List<Exercise> exercises;
  private final Environment baseEnvironment;
  private final Map<String, Program> targets = new ConcurrentHashMap<>();
  private final Map<String, Key> keys = new ConcurrentHashMap<>();

  /** One edit brings many questions about the same text. */
  private volatile @Nullable Compiled last;

  /**
   * {@code folderId} tells this folder's unsaved typing from another's in the browser's storage.
   */
  public Routes(
      ScriptDirectory directory,
      String folderId,
      List<Exercise> exercises,
      Environment baseEnvironment) {
    this.directory = directory;
    this.folderId = folderId;
    this.exercises = exercises;
    this.baseEnvironment = baseEnvironment;
  }

  public Response answer(String route, Request request, Progress progress) {
    Environment environment = baseEnvironment.withProgress(progress).withFiles(directory.files());
    return switch (route) {
      case "shelf" -> Response.of(Catalogue.of(folderId, exercises));
      case "files" -> Response.of(Json.texts(directory.list()));
      case "open" -> text(ScriptDirectory.read(directory.script(request.text("name"))), request);
      case "decode" -> text(request.bytes("bytes"), request);
      case "analyse" -> Response.of(analyse(request));
      case "mark" ->
          Response.of(ToolResults.of(key(request).mark(program(request).function(), environment)));
      case "explain" -> Response.of(explain(request));
      case "find" -> Response.of(find(request));
      case "formula" ->
          Response.of(
              new JsonPrimitive(
                  new PrintFormula(
                          function(request),
                          OptionValues.choice("as", TargetLanguage.values(), request.text("as")))
                      .run(environment)));
      case "picture" -> Pictures.live(render(request, options(request)).run(environment));
      case "download" -> download(request, environment);
      case "mesh" -> mesh(request, environment);
      case "volume" ->
          Response.of(
              ToolResults.of(
                  new MeasureSolid(
                          function(request),
                          program(request).sampling().rect(),
                          BoxChoice.RANGES_OR_AUTO)
                      .run(environment)));
      case "probe" ->
          Response.of(
              ToolResults.of(new Probe(function(request), request.numbers("at", 2, 2)).run()));
      case "profile" ->
          Response.of(
              Json.numbers(
                  new Profile(
                          function(request),
                          request.point("from"),
                          request.point("to"),
                          PROFILE_POINTS)
                      .run()));
      case "contour" ->
          Response.of(
              ToolResults.of(
                  new Contour(
                          function(request),
                          sampling(request),
                          request.numbers("levels", 1, Contours.MAX_LEVELS))
                      .run(environment)));
      case "measure" ->
          Response.of(
              ToolResults.of(new Measure(function(request), sampling(request)).run(environment)));
      case "descend" -> descend(request);
      default -> throw new HttpException(404, Message.of("studio.routes.no-such-question"));
    };
  }

  private JsonObject analyse(Request request) {
    CompileResult compiled = compile(request);
    JsonObject json = Analysis.of(compiled);
    if (compiled.hasErrors()) {
      Suggestion.of(compiled, text -> compile(name(request), text))
          .ifPresent(text -> json.addProperty("suggestion", text));
    }
    return json;
  }

  private static Response text(byte[] bytes, Request request) {
    JsonObject json = new JsonObject();
    json.addProperty("text", ScriptDirectory.decode(bytes, request.text("name")));
    return Response.of(json);
  }

  private Program target(Request request) {
    Exercise exercise =
        exercises.stream()
            .filter(each -> each.id().equals(request.text("lesson")))
            .findFirst()
            .orElseThrow(
                () -> new HttpException(404, Message.of("studio.routes.no-such-question")));
    return targets.computeIfAbsent(
        exercise.id(), id -> Key.compile(exercise.key(), baseEnvironment));
  }

  private Key key(Request request) {
    return keys.computeIfAbsent(
        request.text("lesson"), id -> Key.ofShape(target(request), baseEnvironment));
  }

  private JsonArray explain(Request request) {
    return Json.texts(
        request.has("function")
            ? Explanation.of(program(request), request.text("function"))
            : Explanation.of(compile(request)));
  }

  private JsonArray find(Request request) {
    Rect rect = new FindShape(function(request)).around(sampling(request).rect());
    return Json.numbers(rect.corners());
  }

  private CompileResult compile(String name, String text) {
    return new Compile(directory.source(name, text), CompileOptions.DEFAULT)
        .run(baseEnvironment.withFiles(directory.files()));
  }

  /** Always afresh: a file that the script reads may have changed. */
  private CompileResult compile(Request request) {
    String text = request.text("text");
    CompileResult compiled = compile(name(request), text);
    if (!compiled.hasErrors()) {
      last = new Compiled(name(request), text, compiled.program());
    }
    return compiled;
  }

  private Program program(Request request) {
    Compiled known = last;
    return known != null
            && known.name.equals(name(request))
            && known.text.equals(request.text("text"))
        ? known.program
        : compile(request).program();
  }

  private ScriptFunction function(Request request) {
    Program program = program(request);
    ScriptFunction function =
        request.has("function") ? program.function(request.text("function")) : program.function();
    return request.has("slice") && program.axes().size() > 2
        ? function.slicedAt(request.numbers("slice", 1, 1)[0])
        : function;
  }

  private Sampling sampling(Request request) {
    Sampling sampling = program(request).sampling();
    if (request.has("rect")) {
      double[] corners = request.numbers("rect", 4, 4);
      sampling = sampling.withRect(Rect.ofCorners(corners[0], corners[1], corners[2], corners[3]));
    }
    if (request.has("size")) {
      double[] sides = request.numbers("size", 2, 2);
      sampling = sampling.withSize(ImageSize.of(sides[0], sides[1]));
    }
    if (Math.max(sampling.grid().width(), sampling.grid().height()) > MAX_SIDE) {
      throw new InputException(
          Message.of("studio.routes.studios-limit-voxels-side", Numbers.count(MAX_SIDE)));
    }
    return sampling;
  }

  private Render render(Request request, RenderOptions options) {
    Render render = new Render(function(request), sampling(request), options);
    if (options.view() == View.SOLID || !(request.has("lines") || request.has("lesson"))) {
      return render;
    }
    Figure.Marks marks =
        Figure.Marks.of(
            request.lines("lines").stream()
                .flatMap(line -> Overlay.ofMarking(line, MARKING_WIDTH).stream())
                .toList(),
            List.of());
    return render.marked(
        request.has("lesson") ? marks.against(target(request).function().model()) : marks);
  }

  private Response descend(Request request) {
    Sampling sampling = sampling(request);
    GradientPath path =
        new Descend(
                function(request),
                sampling,
                request.point("from"),
                request.has("up") ? GradientPath.Direction.UP : GradientPath.Direction.DOWN)
            .run();
    return Response.of(ToolResults.of(path, sampling.rect()));
  }

  private Response download(Request request, Environment environment) {
    RenderOptions options =
        request.text("format").equals("fvm") ? RenderOptions.of(View.MODEL) : options(request);
    SceneFile target = SceneFile.of(FileNames.path("download." + request.text("format")));
    return Response.of(
        "application/octet-stream",
        new Export(render(request, options), target).content(environment),
        "");
  }

  private Response mesh(Request request, Environment environment) {
    OptionalDouble height =
        request.has("height")
            ? OptionalDouble.of(request.numbers("height", 1, 1)[0])
            : OptionalDouble.empty();
    MakeMesh.Result result =
        new MakeMesh(
                function(request),
                BoxChoice.RANGES_OR_AUTO,
                MakeMesh.DEFAULT_CELLS,
                height,
                MeshFormat.STL)
            .run(environment);
    return Response.of(
        "model/stl",
        MeshFormat.STL.content(result.mesh()),
        Json.texts(result.warnings().stream().map(Message::text).toList()).toString());
  }

  private static RenderOptions options(Request request) {
    RenderOptions options =
        RenderOptions.of(View.named(request.text("view"))).withAxes(request.has("axes"));
    if (request.has("camera")) {
      double[] angles = request.numbers("camera", 2, 2);
      options =
          options.withCamera(
              new Camera(angles[0], angles[1])
                  .zoomed(request.has("zoom") ? request.numbers("zoom", 1, 1)[0] : 1));
    }
    options = options.withBox(BoxChoice.RANGES_OR_AUTO);
    Map<ViewOption, String> typed = new LinkedHashMap<>();
    Request more = request.part("options");
    Arrays.stream(ViewOption.values())
        .filter(option -> more.has(option.label()))
        .forEach(option -> typed.put(option, more.text(option.label())));
    return ViewOption.applyAll(options, typed);
  }

  private static String name(Request request) {
    return request.text("name", "untitled.ranok");
  }
}
