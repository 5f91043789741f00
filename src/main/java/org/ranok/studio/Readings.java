package org.ranok.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ranok.analysis.Contours;
import org.ranok.analysis.GradientPath;
import org.ranok.analysis.Measurement;
import org.ranok.concurrent.Progress;
import org.ranok.eval.Sampler;
import org.ranok.formats.Json;
import org.ranok.geometry.Point;
import org.ranok.render.Scene;
import org.ranok.text.Numbers;
import org.ranok.voxel.Plane;

/** Numbers and lines taken from a scene, as the page wants them. */
final class Readings {
  private static final int PROFILE_POINTS = 400;

  private Readings() {}

  static JsonObject probe(Scene scene, Point at) {
    Plane plane = scene.slice().planeAt(at.x(), at.y());
    JsonObject json = new JsonObject();
    json.add("value", Json.number(plane.value()));
    json.add("slopes", Json.numbers(plane.slopeX(), plane.slopeY()));
    json.add("n", Json.numbers(plane.localFunction()));
    return json;
  }

  static JsonArray profile(Scene scene, Point from, Point to) {
    double[][] points = new double[2][PROFILE_POINTS];
    Arrays.setAll(points[0], i -> from.towards(to, i / (PROFILE_POINTS - 1.0)).x());
    Arrays.setAll(points[1], i -> from.towards(to, i / (PROFILE_POINTS - 1.0)).y());
    return Json.numbers(
        new Sampler(scene.slice().pointTape(2, false)).at(points, PROFILE_POINTS)[0]);
  }

  static JsonObject contour(Scene scene, double[] levels, Progress progress) {
    Contours contours = Contours.of(scene.voxelizer(), levels, progress);
    List<List<Point>> lines = contours.lines().stream().map(each -> each.line().points()).toList();
    double length = contours.lines().stream().mapToDouble(each -> each.line().length()).sum();
    return result(
        lines,
        List.of(Numbers.counted(lines.size(), "line") + ", length " + Numbers.rounded(length, 5)),
        contours.notes());
  }

  static JsonObject measure(Scene scene, Progress progress) {
    Measurement measured = Measurement.of(scene.voxelizer(), progress);
    return result(
        measured.region().centroid().map(List::of).stream().toList(),
        measured.lines(),
        measured.notes());
  }

  static JsonObject descend(Scene scene, Point from, boolean up) {
    GradientPath path = GradientPath.of(scene.voxelizer(), from, up);
    return result(
        List.of(path.points(), List.of(path.end())), path.lines(scene.grid().rect()), List.of());
  }

  /** Lines to draw, of which one of a single point is a dot, and text to show. */
  private static JsonObject result(
      List<List<Point>> lines, List<String> figures, List<String> notes) {
    JsonArray drawn = new JsonArray();
    lines.forEach(line -> drawn.add(Json.points(line)));
    JsonObject json = new JsonObject();
    json.add("lines", drawn);
    json.add("text", Json.texts(Stream.concat(figures.stream(), notes.stream()).toList()));
    return json;
  }
}
