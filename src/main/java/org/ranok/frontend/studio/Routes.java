package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.voxel.Sampling;
import org.ranok.formats.Json;
import org.ranok.formats.mesh.MeshFormat;
import org.ranok.graphics.picture.Overlay;
import org.ranok.graphics.solid.Camera;
import org.ranok.jobs.help.Explanation;
import org.ranok.jobs.notebook.Suggestion;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.render.Figure;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.View;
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
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileNames;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Answers the page's requests by running jobs, both on the server and in a site's workers. */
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

  /** The last compiled script is kept, because one edit brings many requests about its text. */
  private volatile @Nullable Compiled last;

  /** The browser keeps unsaved work under {@code folderId}, apart from that of other folders. */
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
      case "formula" -> formula(request, environment);
      case "picture" -> Pictures.live(render(request).run(environment));
      case "download" -> download(request, environment);
      case "mesh" -> mesh(request, environment);
      case "volume" -> volume(request, environment);
      case "probe" -> probe(request);
      case "profile" -> profile(request);
      case "contour" -> contour(request, environment);
      case "measure" -> measure(request, environment);
      case "descend" -> descend(request);
      default -> throw new HttpException(404, Message.of("studio.unknown-route"));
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
            .orElseThrow(() -> new HttpException(404, Message.of("studio.unknown-route")));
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
    FindShape job = new FindShape(function(request));
    Sampling sampling =
        GridOptions.withRect(program(request).sampling(), options(request, GridOptions.ALL));
    return Json.numbers(job.around(sampling.rect()).corners());
  }

  private CompileResult compile(String name, String text) {
    return new Compile(directory.source(name, text), CompileOptions.DEFAULT)
        .run(baseEnvironment.withFiles(directory.files()));
  }

  /** Compiles without using the kept script, because a file that it reads may have changed. */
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

  /** Reads the options of a job on a grid, and refuses a grid too large for a quick answer. */
  private GivenOptions options(Request request, List<Option<?>> table) {
    GivenOptions given = request.options(table);
    Sampling sampling = GridOptions.applyTo(program(request).sampling(), given);
    if (Math.max(sampling.grid().width(), sampling.grid().height()) > MAX_SIDE) {
      throw new InputException(Message.of("studio.grid-too-large", Numbers.count(MAX_SIDE)));
    }
    return given;
  }

  private Render render(Request request) {
    View view = View.named(request.text("view"));
    Camera camera =
        Camera.DEFAULT.zoomed(request.has("zoom") ? request.numbers("zoom", 1, 1)[0] : 1);
    RenderOptions inForce =
        RenderOptions.of(view).withCamera(camera).withBox(BoxChoice.RANGES_OR_AUTO);
    // The page has a camera in every view, and only the solid view uses it.
    Request own = view == View.SOLID ? request : request.without("camera");
    return marked(Render.of(function(request), inForce, options(own, Render.OPTIONS)), request);
  }

  /** Adds the lines of a tool, and the shape that a lesson asks for. */
  private Render marked(Render render, Request request) {
    if (render.options().view() == View.SOLID || !(request.has("lines") || request.has("lesson"))) {
      return render;
    }
    List<Overlay.Stroke> strokes =
        request.lines("lines").stream()
            .flatMap(line -> Overlay.ofMarking(line, MARKING_WIDTH).stream())
            .toList();
    Figure.Marks marks = Figure.Marks.of(strokes, List.of());
    return render.marked(
        request.has("lesson") ? marks.against(target(request).function().model()) : marks);
  }

  private Response formula(Request request, Environment environment) {
    ScriptFunction function = function(request);
    GivenOptions given = request.options(List.of(PrintFormula.AS));
    return Response.of(
        new JsonPrimitive(new PrintFormula(function, given.get(PrintFormula.AS)).run(environment)));
  }

  private Response volume(Request request, Environment environment) {
    MeasureSolid job =
        MeasureSolid.of(function(request), request.options(List.of(GridOptions.RECT)));
    return Response.of(ToolResults.of(job.run(environment)));
  }

  private Response probe(Request request) {
    Probe job = new Probe(function(request), request.numbers("at", 2, 2));
    return Response.of(ToolResults.of(job.run()));
  }

  private Response profile(Request request) {
    Profile job =
        new Profile(function(request), request.point("from"), request.point("to"), PROFILE_POINTS);
    return Response.of(Json.numbers(job.run()));
  }

  private Response contour(Request request, Environment environment) {
    Contour job = Contour.of(function(request), options(request, Contour.OPTIONS));
    return Response.of(ToolResults.of(job.run(environment)));
  }

  private Response measure(Request request, Environment environment) {
    Measure job = Measure.of(function(request), options(request, GridOptions.ALL));
    return Response.of(ToolResults.of(job.run(environment)));
  }

  private Response descend(Request request) {
    Descend job = Descend.of(function(request), options(request, Descend.OPTIONS));
    return Response.of(ToolResults.of(job.run(), job.sampling().rect()));
  }

  private Response download(Request request, Environment environment) {
    Render render =
        request.text("format").equals("fvm")
            ? Render.of(
                function(request), RenderOptions.of(View.MODEL), options(request, GridOptions.ALL))
            : render(request);
    SceneFile target = SceneFile.of(FileNames.path("download." + request.text("format")));
    return Response.of(
        "application/octet-stream", new Export(render, target).content(environment), "");
  }

  private Response mesh(Request request, Environment environment) {
    MakeMesh.Result result =
        MakeMesh.of(function(request), MeshFormat.STL, request.options(MakeMesh.OPTIONS))
            .run(environment);
    return Response.of(
        "model/stl",
        MeshFormat.STL.content(result.mesh()),
        Json.texts(result.warnings().stream().map(Message::text).toList()).toString());
  }

  private static String name(Request request) {
    return request.text("name", "untitled.ranok");
  }
}
