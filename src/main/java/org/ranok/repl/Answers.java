package org.ranok.repl;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.ranok.analysis.Contours;
import org.ranok.analysis.GradientPath;
import org.ranok.analysis.Measurement;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.picture.Overlay;
import org.ranok.render.Scene;
import org.ranok.render.View;
import org.ranok.text.Numbers;

/** The commands that take geometry and numbers out of the model. */
record Answers(Repl repl) {
  void contour(String rest) {
    double[] levels =
        rest.isEmpty()
            ? new double[] {0}
            : Inspections.numbers(rest, ":contour, or with levels, :contour -1 0 1");
    Scene scene = scene();
    Contours contours =
        repl.progressBar("contour")
            .during(progress -> Contours.of(scene.voxelizer(), levels, progress));
    draw(scene, width -> Overlay.ofLines(contours.lines(), width));
    for (double level :
        contours.lines().stream().mapToDouble(LevelLine::level).distinct().toArray()) {
      List<Polyline> lines =
          contours.lines().stream()
              .filter(each -> each.level() == level)
              .map(LevelLine::line)
              .toList();
      repl.out.println(
          "level "
              + Numbers.exact(level)
              + ": "
              + Numbers.counted(lines.size(), "line")
              + ", length "
              + Numbers.rounded(lines.stream().mapToDouble(Polyline::length).sum(), 5));
    }
    contours.notes().forEach(repl.out::println);
  }

  void measure() {
    Scene scene = scene();
    Measurement measured =
        repl.progressBar("measure").during(progress -> Measurement.of(scene.voxelizer(), progress));
    measured.lines().forEach(repl.out::println);
    measured.notes().forEach(repl.out::println);
  }

  void descend(String rest) {
    boolean up = rest.toLowerCase(Locale.ROOT).endsWith(" up");
    Point start =
        Inspections.point(
            up ? rest.substring(0, rest.length() - " up".length()) : rest, ":descend");
    Scene scene = scene();
    GradientPath path = GradientPath.of(scene.voxelizer(), start, up);
    draw(scene, width -> Overlay.ofPath(path.points(), width));
    path.lines(scene.grid().rect()).forEach(repl.out::println);
  }

  private Scene scene() {
    return Scene.of(repl.workspace.withResult().program());
  }

  private void draw(Scene scene, DoubleFunction<List<Overlay.Stroke>> strokes) {
    repl.screen.drawWithLines(
        scene.program(), repl.view == View.FIELD ? View.FIELD : View.SHADE, strokes);
  }
}
