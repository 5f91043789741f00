package org.ranok.frontend.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.ranok.formats.Json;
import org.ranok.geometry.Point;
import org.ranok.jobs.service.Probe;
import org.ranok.jobs.testing.Mark;
import org.ranok.numerics.analysis.Contours;
import org.ranok.numerics.analysis.GradientPath;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Report;

/** Converts the results of the page's tools to JSON. */
final class ToolResults {
  private ToolResults() {}

  static JsonObject of(Probe.Result found) {
    JsonObject json = new JsonObject();
    json.add("value", Json.number(found.value()));
    json.add("slopes", Json.numbers(found.slopes()));
    json.add("n", Json.numbers(found.localFunction()));
    return json;
  }

  static JsonObject of(Contours contours) {
    return result(
        contours.lines().stream().map(each -> each.line().points()).toList(), contours.report());
  }

  static JsonObject of(Measurement measured) {
    return result(measured.region().centroid().map(List::of).stream().toList(), measured.report());
  }

  static JsonObject of(GradientPath path, Rect rect) {
    return result(List.of(path.points(), List.of(path.end())), path.report(rect));
  }

  static JsonObject of(SolidMeasures measured) {
    return result(List.of(), measured.report());
  }

  static JsonObject of(Mark mark) {
    JsonObject json = new JsonObject();
    json.addProperty("isRight", mark.verdict() == Mark.Verdict.RIGHT);
    json.add("remarks", Json.texts(mark.remarks().stream().map(Message::text).toList()));
    return json;
  }

  /** Holds lines to draw (one point is a dot), and the report as fields and as plain text. */
  private static JsonObject result(List<List<Point>> lines, Report report) {
    JsonArray drawn = new JsonArray();
    lines.forEach(line -> drawn.add(Json.points(line)));
    JsonArray figures = new JsonArray();
    for (Report.Figure figure : report.figures()) {
      figures.add(Json.texts(List.of(figure.label(), figure.value().toString())));
    }
    List<String> notes = report.notes().stream().map(Message::text).toList();
    JsonObject json = new JsonObject();
    json.add("lines", drawn);
    json.add("figures", figures);
    json.add("notes", Json.texts(notes));
    json.add("text", Json.texts(Stream.concat(report.table().stream(), notes.stream()).toList()));
    return json;
  }
}
