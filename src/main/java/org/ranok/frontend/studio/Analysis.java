package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import org.ranok.engine.voxel.Grid;
import org.ranok.formats.Json;
import org.ranok.jobs.testing.Expectation;
import org.ranok.language.compile.Axis;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.Symbol;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.support.io.FileNames;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/** Describes a script to the page: its errors and warnings, domain, functions and controls. */
final class Analysis {
  private static final int MAX_PARTS = 60;
  private static final int MAX_NAMES = 2000;

  private Analysis() {}

  private static JsonArray problems(Source source, List<Diagnostic> diagnostics) {
    JsonArray problems = new JsonArray();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      boolean own = span.source().equals(source);
      JsonObject json = new JsonObject();
      json.addProperty("isError", diagnostic.isError());
      String file = own ? "" : FileNames.name(FileNames.path(span.source().name()));
      Message where =
          own
              ? Message.of("studio.line", span.line())
              : Message.of("studio.file-line", file, span.line());
      json.addProperty("place", where.text());
      json.addProperty("message", diagnostic.message().text());
      json.addProperty("mend", Objects.toString(diagnostic.hint(), ""));
      json.add("span", own ? place(span) : null);
      Diagnostic.Fix fix = diagnostic.fix();
      if (fix != null && fix.span().source().equals(source)) {
        JsonObject edit = new JsonObject();
        edit.add("span", place(fix.span()));
        edit.addProperty("text", fix.replacement());
        json.add("fix", edit);
      }
      problems.add(json);
    }
    return problems;
  }

  private static JsonArray place(Span span) {
    return Json.numbers(span.originalStart(), span.originalEnd());
  }

  static JsonObject of(CompileResult compiled) {
    JsonObject json = new JsonObject();
    json.add("problems", problems(compiled.source(), compiled.diagnostics()));
    new Controls(compiled).addTo(json);
    if (compiled.hasErrors()) {
      return json;
    }
    Program program = compiled.program();
    Grid grid = program.sampling().grid();
    Rect rect = grid.rect();
    json.add("rect", Json.numbers(rect.corners()));
    json.add("size", Json.numbers(grid.width(), grid.height()));
    json.add("axes", Json.texts(program.axes().stream().map(Axis::name).toList()));
    if (program.axes().size() > 2) {
      json.add("depth", Json.numbers(program.thirdAxis().from(), program.thirdAxis().to()));
      json.add("slice", Json.number(program.fixed().get(2)));
    }
    List<String> parts = program.symbols().functions().stream().map(Symbol::name).toList();
    json.add(
        "parts", Json.texts(parts.subList(Math.max(0, parts.size() - MAX_PARTS), parts.size())));
    json.addProperty("partCount", parts.size());
    List<String> names =
        program.symbols().values().stream().limit(MAX_NAMES).map(Symbol::name).toList();
    json.add("names", Json.texts(names));
    json.add(
        "expectations",
        Json.texts(
            Expectation.check(compiled.source(), program.function()).stream()
                .map(each -> each.problem().map(Message::text).orElse(""))
                .toList()));
    json.add(
        "drawables",
        Json.texts(
            program.symbols().symbols().stream()
                .filter(Analysis::isDrawable)
                .map(Symbol::name)
                .distinct()
                .limit(MAX_PARTS)
                .toList()));
    json.addProperty("isSolution", !program.function().model().regions().isEmpty());
    json.addProperty("isBody", program.function().dependsOnThirdArgument());
    return json;
  }

  private static boolean isDrawable(Symbol symbol) {
    return symbol.kind() != Symbol.Kind.CONSTANT
        && symbol.definition().isPresent()
        && (symbol.hasValue() || symbol.kind() == Symbol.Kind.CURVE)
        && !symbol.hasParameters();
  }
}
