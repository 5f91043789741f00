package org.ranok.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.ranok.compile.Axis;
import org.ranok.compile.Program;
import org.ranok.formats.Json;
import org.ranok.io.FileNames;
import org.ranok.math.Rect;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Diagnostics;
import org.ranok.syntax.Parser;
import org.ranok.syntax.Source;
import org.ranok.syntax.Span;
import org.ranok.testing.Expectation;
import org.ranok.voxel.Grid;

/**
 * What the page needs to know of a script: its problems, its domain, its parts and its controls.
 */
final class Analysis {
  private static final int MAX_PARTS = 60;
  private static final int MAX_NAMES = 2000;

  private Analysis() {}

  static JsonObject ofErrors(Source source, List<Diagnostic> diagnostics) {
    JsonArray problems = new JsonArray();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      boolean own = span.source().equals(source);
      JsonObject json = new JsonObject();
      json.addProperty("isError", diagnostic.isError());
      json.addProperty(
          "place",
          own
              ? "Line " + span.line()
              : FileNames.name(FileNames.path(span.source().name())) + ", line " + span.line());
      json.addProperty("message", diagnostic.message());
      json.addProperty("mend", diagnostic.hint());
      json.add("span", own ? Json.numbers(span.start(), span.end()) : null);
      problems.add(json);
    }
    JsonObject json = new JsonObject();
    json.add("problems", problems);
    return json;
  }

  static JsonObject of(Source source, Program program) {
    JsonObject json = ofErrors(source, program.warnings());
    Grid grid = program.grid(null, null);
    Rect rect = grid.rect();
    json.add("rect", Json.numbers(rect.x0(), rect.y0(), rect.x1(), rect.y1()));
    json.add("size", Json.numbers(grid.width(), grid.height()));
    json.add("axes", Json.texts(program.axes().stream().map(Axis::name).toList()));
    if (program.axes().size() > 2) {
      json.add("depth", Json.numbers(program.axes().get(2).from(), program.axes().get(2).to()));
    }
    List<Program.Named> named = program.latest();
    List<String> parts =
        named.stream().filter(each -> !each.isConstant()).map(Program.Named::name).toList();
    json.add(
        "parts", Json.texts(parts.subList(Math.max(0, parts.size() - MAX_PARTS), parts.size())));
    json.addProperty("partCount", parts.size());
    json.add(
        "names", Json.texts(named.stream().limit(MAX_NAMES).map(Program.Named::name).toList()));
    json.add(
        "expectations",
        Json.texts(Expectation.check(source, program).stream().map(Expectation::problem).toList()));
    new Controls(Parser.script(source, new Diagnostics())).addTo(json);
    return json;
  }
}
