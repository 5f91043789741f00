package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/** Gradient paths against closed forms. */
class GradientPathTest {
  @ParameterizedTest
  @CsvSource({"1, 1e9, -1", "300, 20, -1", "1000, 20, -1", "1, 50, 0"})
  void scalesAndPenaltiesDoNotStallDescent(double scale, double penalty, double left) {
    String script =
        "CONSTANT k = "
            + scale
            + " RECTANGLE("
            + left
            + "*k, "
            + left
            + ", 8*k, 8) FUNCTION u = x/k, w = "
            + (left == 0 ? "u + 2*y < 6" : "u > 0 & y > 0 & u < 4 & y < 6 & 3*u + 2*y < 18")
            + " RETURN "
            + penalty
            + "*(ABS(w) - w) - 3*u - "
            + (left == 0 ? "y" : "5*y");
    Point end = follow(Scripts.voxelizer(script), new Point(scale, 1), false).end();
    assertThat(
            new Point(end.x() / scale, end.y())
                .distanceTo(left == 0 ? new Point(6, 0) : new Point(2, 6)))
        .isLessThan(8e-3);
  }

  @Test
  void descentFindsTheOptimumOfRandomLinearProgrammes() {
    Random random = new Random(42);
    for (int trial = 0; trial < 60; trial++) {
      Polyline corners =
          Polyline.through(
              IntStream.rangeClosed(0, 6)
                  .mapToObj(
                      k -> new Point(Math.cos(k * Math.PI / 3), Math.sin(k * Math.PI / 3)).times(4))
                  .toList());
      double direction = Math.PI / 3 * (random.nextInt(6) + 0.96 * (random.nextDouble() - 0.5));
      Point gain = new Point(Math.cos(direction), Math.sin(direction));
      String feasible =
          IntStream.range(0, 6)
              .mapToObj(
                  k ->
                      "HALFPLANE("
                          + Scripts.list(
                              corners.x(k), corners.y(k), corners.x(k + 1), corners.y(k + 1))
                          + ")")
              .collect(Collectors.joining(" & "));
      String script =
          "RSYSTEM("
              + trial % 2
              + ") FUNCTION w = "
              + feasible
              + " RETURN "
              + -gain.x()
              + "*x + "
              + -gain.y()
              + "*y + "
              + (trial % 3 == 0 ? 1000 : 10)
              + "*(ABS(w) - w)";
      GradientPath path =
          follow(
              Scripts.voxelizer(script),
              new Point(9 * random.nextDouble() - 4.5, 9 * random.nextDouble() - 4.5),
              false);
      assertThat(
              path.end()
                  .distanceTo(
                      Collections.max(corners.points(), Comparator.comparingDouble(gain::dot))))
          .as(script)
          .isLessThan(1e-3);
      assertThat(path.reason()).isEqualTo(GradientPath.Reason.MINIMUM);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x + 2*y; 1; 1; false; EDGE; -2; -5
      -HYPOT(x - 1, y - 2); -3; 0; true; MAXIMUM; 1; 2
      10*ABS(HYPOT(x, y) - 2) + x; 3; 0; false; MINIMUM; -2; 0
      SQRT(x); 2; 1; false; UNDEFINED; 0; 1
      MAX(x, 0); 2; 1; false; FLAT; 0; 1
      (1 - x)^2 + 10*ABS(y - x^2); -1.5; 3; false; MINIMUM; 1; 1
      HYPOT(x - 4, y) | 30*CIRCLE(0, 0, 1); -4; 0; false; MINIMUM; 4; 0
      """)
  void aPathEndsWhereAndWhyItShould(
      String formula,
      double x,
      double y,
      boolean up,
      GradientPath.Reason reason,
      double endX,
      double endY) {
    GradientPath path = follow(Scripts.voxelizer("RETURN " + formula), new Point(x, y), up);
    assertThat(path.reason()).isEqualTo(reason);
    assertThat(path.end().distanceTo(new Point(endX, endY)))
        .isLessThan(reason == GradientPath.Reason.FLAT ? 0.03 : 1e-3);
  }

  @Test
  void descentFollowsAKinkedValleyOfAStoredModel(@TempDir Path folder) {
    Run.of("render", "scripts/linear-programme.ranok", "-o", folder.resolve("a.fvm")).succeeded();
    JsonArray end =
        Run.of("descend", folder.resolve("a.fvm"), "--from", "1,1", "--json")
            .json()
            .getAsJsonArray("end");
    assertThat(Math.hypot(end.get(0).getAsDouble() - 2, end.get(1).getAsDouble() - 6))
        .isLessThan(2 * 9.0 / 400);
  }

  private static GradientPath follow(Voxelizer voxelizer, Point start, boolean up) {
    return GradientPath.of(
        voxelizer.function(),
        voxelizer.grid(),
        start,
        up ? GradientPath.Direction.UP : GradientPath.Direction.DOWN);
  }
}
