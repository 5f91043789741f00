package org.ranok.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.Run;
import org.ranok.Scripts;
import org.ranok.base.Folder;
import org.ranok.geometry.Curve;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.render.Programs;
import org.ranok.render.Scene;
import org.ranok.voxel.Voxelizer;

/** Contours, measurements and paths against closed forms. */
class AnalysisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      9 - x^2 - y^2; 9*PI; 6*PI; 0; 0
      CIRCLE(1.3, 2, 0.1); PI/100; PI/5; 1.3; 2
      BOX(-2.5, 0, 2.5, 1.25); 6.25; 12.5; 0; 0.625
      BOX(-1, -1, 2.1, 3) & -CIRCLE(0.55, 1, 1); 12.4 - PI; 14.2 + 2*PI; 0.55; 1
      y > 0.01 & y < 0.01 + (x + 4)/20 & x < 4; 1.6; 8.4 + HYPOT(8, 0.4); 4/3; 0.01 + 0.4/3
      CONTOUR(0, 0, 4, 0, 4, 1, 0, 3); 8; 8 + SQRT(20); 5/3; 13/12
      1 - (ABS(x/3)^(2/3) + ABS(y/3)^(2/3)); 27*PI/8; 18; 0; 0
      SQRT(4 - x^2 - y^2); 4*PI; 4*PI; 0; 0
      MAX(0, 4 - x^2 - y^2); 4*PI; 4*PI; 0; 0
      1/(x - 1); 40; 28; 3; 0
      1/x; 50; 30; 2.5; 0
      x*y & 1 - x^2 - y^2; PI/2; 4 + PI; 0; 0
      BOX(0, 0, 1, 1) | BOX(-1, -1, 0, 0); 2; 8; 0; 0
      y > 0 & x < 4 & y < 0.02*(x + 4); 0.64; 8.16 + HYPOT(8, 0.16); 4/3; 0.16/3
      x + y; 50; 20 + SQRT(200); 5/3; 5/3
      """)
  void measuresMatchClosedForms(String formula, String area, String perimeter, String x, String y) {
    Measurement measured = Measurement.of(Scripts.voxelizer("RETURN " + formula));
    assertThat(measured.area()).isCloseTo(Scripts.value(area), withinPercentage(0.01));
    assertThat(measured.perimeter())
        .isCloseTo(Scripts.value(perimeter), withinPercentage(formula.contains("2/3") ? 1 : 0.05));
    assertThat(
            measured
                .centroid()
                .orElseThrow()
                .distanceTo(new Point(Scripts.value(x), Scripts.value(y))))
        .isLessThan(1e-4);
    assertThat(measured.isCut()).isEqualTo(formula.equals("x + y") || formula.startsWith("1/"));
  }

  @Test
  void extremesAreFoundBetweenVoxelsAndOnEdges() {
    Extremes found =
        Extremes.of(Scripts.voxelizer("RETURN 2 - HYPOT(x - 0.123, y + 0.456)")).orElseThrow();
    assertThat(found.max().value()).isCloseTo(2, within(1e-7));
    assertThat(found.min().at()).isEqualTo(new Point(-5, 5));
    Extremes.Spot onEdge =
        Extremes.of(Scripts.voxelizer("RETURN x - (y - 0.777)^2")).orElseThrow().max();
    assertThat(onEdge.at().distanceTo(new Point(5, 0.777))).isLessThan(1e-6);
  }

  @Test
  void levelLinesLieOnTheLevelWithTheHigherSideOnTheLeft() {
    List<LevelLine> lines = Contours.of(Scripts.voxelizer("RETURN 9 - x^2 - y^2"), 0, 5).lines();
    assertThat(lines).hasSize(2);
    for (LevelLine each : lines) {
      assertThat(each.line().points()).allMatch(p -> Math.abs(9 - p.dot(p) - each.level()) < 1e-10);
      assertThat(each.line().signedArea())
          .isCloseTo(Math.PI * (9 - each.level()), withinPercentage(0.01));
    }
  }

  @Test
  void cornersStaySharp() {
    Random random = new Random(41);
    for (int trial = 0; trial < 30; trial++) {
      double[] c = {
        -4,
        -4 + random.nextDouble(),
        4,
        -4 + random.nextDouble(),
        8 * random.nextDouble() - 4,
        -2.5 + 6 * random.nextDouble() * random.nextDouble()
      };
      String triangle =
          IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      "HALFPLANE("
                          + Scripts.list(
                              c[2 * k], c[2 * k + 1], c[(2 * k + 2) % 6], c[(2 * k + 3) % 6])
                          + ")")
              .collect(Collectors.joining(" & "));
      List<LevelLine> lines = Contours.of(Scripts.voxelizer("RETURN " + triangle), 0).lines();
      assertThat(lines).as(triangle).hasSize(1);
      for (Point corner : Polyline.of(c).points()) {
        assertThat(lines.get(0).line().points())
            .as(triangle)
            .anyMatch(p -> p.distanceTo(corner) < 1e-4);
      }
    }
  }

  @Test
  void polesAndJumpsGiveNoLines() {
    List<LevelLine> branches = Contours.of(Scripts.voxelizer("RETURN y - TAN(x)"), 0).lines();
    assertThat(branches).hasSize(5);
    assertThat(branches)
        .allMatch(
            each ->
                each.line().points().stream()
                    .allMatch(p -> Math.abs(p.y() - Math.tan(p.x())) < 1e-8));
    for (String formula :
        List.of("1/x", "1/(x - 0.3)", "FLOOR(x + y) + 0.5", "FLOOR(x)", "ATAN2(y, x - 9)")) {
      assertThat(Contours.of(Scripts.voxelizer("RETURN " + formula), 0).lines())
          .as(formula)
          .isEmpty();
    }
  }

  @Test
  void aLineRunsUpToAnUndefinedRegion() {
    Polyline line =
        Contours.of(Scripts.voxelizer("RETURN y - x/2 + 0*SQRT(9 - x^2 - y^2)"), 0)
            .lines()
            .get(0)
            .line();
    assertThat(line.length()).isCloseTo(6, within(1e-6));
    assertThat(lengths("y - SQRT(4 - x^2)"))
        .containsExactly(new double[] {2 * Math.PI}, within(1e-3));
    assertThat(lengths("y + SIGN(x)*0.001")).containsExactly(new double[] {5, 5}, within(1e-3));
    assertThat(lengths("x*y")).containsExactly(new double[] {10, 10}, within(1e-6));
    assertThat(lengths("SIGN(x - 0.1)*ABS(x - 0.1)^(1/9)"))
        .containsExactly(new double[] {10}, within(1e-6));
    assertThat(
            Curve.of(Contours.of(Scripts.voxelizer("RETURN y - LN(x)"), 0).lines().get(0).line())
                .box()
                .y0())
        .isCloseTo(-5, within(1e-6));
  }

  private static double[] lengths(String formula) {
    return Contours.of(Scripts.voxelizer("RETURN " + formula), 0).lines().stream()
        .mapToDouble(each -> each.line().length())
        .toArray();
  }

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
    Point end = GradientPath.of(Scripts.voxelizer(script), new Point(scale, 1), false).end();
    assertThat(
            new Point(end.x() / scale, end.y())
                .distanceTo(left == 0 ? new Point(6, 0) : new Point(2, 6)))
        .isLessThan(8e-3);
  }

  @Test
  void aStoredModelHasWholeLinesAndItsFormulasArea(@TempDir Path folder) {
    Run.withInput(
            "RECTBMP(150, 150) RETURN 9 - x^2 - y^2 & -CIRCLE(1, 0, 1)",
            "render",
            "-",
            "-o",
            folder.resolve("a.fvm"))
        .succeeded();
    Voxelizer stored =
        Scene.of(Programs.load(folder.resolve("a.fvm"), Map.of(), null, Folder.anywhere()))
            .voxelizer();
    assertThat(Contours.of(stored, 0).lines()).hasSize(2).allMatch(each -> each.line().isClosed());
    assertThat(Measurement.of(stored).area()).isCloseTo(8 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void aRoughBoundaryDoesNotLeadTheLineAstray() {
    Measurement rough =
        Measurement.of(
            Scripts.voxelizer(
                "RETURN 3 - HYPOT(x, y) + 0.004*(MOD(53*x, 1) + MOD(47*y, 1) - 1) & -CIRCLE(1, 0, 1)"));
    assertThat(rough.area()).isCloseTo(8 * Math.PI, withinPercentage(0.05));
  }

  @Test
  void aFlobGetsANote() {
    Contours contours = Contours.of(Scripts.voxelizer("RETURN FLOB(0, 0, 2.5, 0, 1, 3)"), 0);
    assertThat(contours.lines()).isEmpty();
    assertThat(contours.notes()).singleElement().asString().contains("never negative", "CONTOUR");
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
          GradientPath.of(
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
    GradientPath path =
        GradientPath.of(Scripts.voxelizer("RETURN " + formula), new Point(x, y), up);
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
}
