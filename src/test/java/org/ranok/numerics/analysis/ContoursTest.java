package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Curve;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;
import org.ranok.support.io.ScriptFinder;
import org.ranok.support.math.Rect;

/** Level lines against closed forms. */
class ContoursTest {
  @TempDir Path folder;

  @Test
  void levelLinesLieOnTheLevelWithTheHigherSideOnTheLeft() {
    List<LevelLine> lines = contours("RETURN 9 - x^2 - y^2", 0, 5).lines();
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
      List<LevelLine> lines = contours("RETURN " + triangle, 0).lines();
      assertThat(lines).as(triangle).hasSize(1);
      for (Point corner : Polyline.of(c).points()) {
        assertThat(lines.get(0).line().points())
            .as(triangle)
            .anyMatch(p -> p.distanceTo(corner) < 1e-12);
      }
    }
  }

  @Test
  void polesAndJumpsGiveNoLines() {
    List<LevelLine> branches = contours("RETURN y - TAN(x)", 0).lines();
    assertThat(branches).hasSize(5);
    assertThat(branches)
        .allMatch(
            each ->
                each.line().points().stream()
                    .allMatch(p -> Math.abs(p.y() - Math.tan(p.x())) < 1e-8));
    for (String formula :
        List.of("1/x", "1/(x - 0.3)", "FLOOR(x + y) + 0.5", "FLOOR(x)", "ATAN2(y, x - 9)")) {
      assertThat(contours("RETURN " + formula, 0).lines()).as(formula).isEmpty();
    }
  }

  @Test
  void aLineOfAnotherLevelEndsAtAnUndefinedRegion() {
    Polyline line = contours("RETURN 1 + y - x/2 + 0*SQRT(9 - x^2 - y^2)", 1).lines().get(0).line();
    assertThat(line.length()).isCloseTo(6, within(1e-6));
    assertThat(
            LineChecks.lines(contours("RETURN 1 + y - SQRT(4 - x^2)", 1)).stream()
                .mapToDouble(Polyline::length)
                .toArray())
        .containsExactly(new double[] {2 * Math.PI}, within(1e-3));
    assertThat(contours("RETURN 2 + SQRT(1 - x^2 - y^2)", 1).lines()).isEmpty();
  }

  @Test
  void aLineRunsThroughStepsSaddlesAndSteepPlaces() {
    assertThat(lengths("y + SIGN(x)*0.001")).containsExactly(new double[] {10.002}, within(1e-6));
    assertThat(lengths("x*y")).containsExactly(new double[] {10, 10}, within(1e-6));
    assertThat(lengths("SIGN(x - 0.1)*ABS(x - 0.1)^(1/9)"))
        .containsExactly(new double[] {10}, within(1e-6));
    assertThat(Curve.of(contours("RETURN y - LN(x)", 0).lines().get(0).line()).box().y0())
        .isCloseTo(-5, within(1e-6));
  }

  @Test
  void aFlobGetsANote() {
    Contours contours = contours("RETURN FLOB(0, 0, 2.5, 0, 1, 3)", 0);
    assertThat(contours.lines()).isEmpty();
    assertThat(Scripts.texts(contours.notes()))
        .singleElement()
        .asString()
        .contains("never negative", "CONTOUR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      RECTANGLE(-2, -2, 2, 2) RETURN CIRCLE(0, 0, 1); 1; 2*PI
      RECTANGLE(-2, -2, 2, 2) RETURN CONTOUR(-1, -1, 1, -1, 1, 1, -1, 1); 1; 8
      RECTANGLE(499998, 6199998, 500002, 6200002) RETURN CIRCLE(500000.2, 6200000, 1); 1; 2*PI
      RECTANGLE(-4, -4, 4, 4) RETURN y^2*(4 - x^2) - (x^2 + 12*y - 4)^2; 1; 8.156107
      RETURN -CIRCLE(0, 0, 5); 1; 10*PI
      RETURN BOX(-5, -5, 5, 5); 1; 40
      RETURN CIRCLE(0, 0, 1) & -CIRCLE(0, 0, 0.999999); 2; 4*PI
      RETURN CONTOUR(-1, -1, 1, 1, 1, -1, -1, 1); 2; 4 + 4*SQRT(2)
      RETURN MIN(0, CIRCLE(0, 0, 2)); 1; 4*PI
      RETURN IF(x < 0, CIRCLE(0, 0, 1), CIRCLE(0, 0, 2)); 1; 3*PI + 2
      """)
  void outlinesAreClosed(String script, int rings, String length) {
    Contours contours = contours(script, 0);
    List<Polyline> lines = LineChecks.lines(contours);
    assertThat(lines).hasSize(rings).allMatch(Polyline::isClosed);
    LineChecks.checkNoneCross(lines, script);
    assertThat(lines.stream().mapToDouble(Polyline::length).sum())
        .isCloseTo(Scripts.value(length), withinPercentage(0.05));
    assertThat(Scripts.texts(contours.notes()))
        .hasSize(script.contains("IF") ? 1 : 0)
        .allMatch(note -> note.contains("follows a jump"));
  }

  @Test
  void aSquareIsItsFourCorners() {
    assertThat(contours("RETURN BOX(-1, 0, 2, 0.5)", 0).lines().get(0).line().points())
        .hasSize(5)
        .contains(new Point(-1, 0), new Point(2, 0), new Point(2, 0.5), new Point(-1, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 2", "-1e-9, 1"})
  void aSaddleIsJoinedTheRightWay(double level, int rings) {
    // Just above the level of its node a lemniscate is two loops, and just below it one.
    assertThat(LineChecks.lines(contours("RETURN 2*(x^2 - y^2) - (x^2 + y^2)^2", level)))
        .hasSize(rings)
        .allMatch(Polyline::isClosed);
  }

  @Test
  void partsThatTouchAtSaddlesKeepTheirOwnOutlines() {
    // Joined the other way, these four oblongs would be one outline with a hole.
    assertThat(
            LineChecks.lines(
                contours("RETURN MIN(-(x^2 - 1)*(y^2 - 1), 2 - ABS(x), 2 - ABS(y))", 0)))
        .hasSize(4)
        .allMatch(part -> Math.abs(part.signedArea() - 2) < 1e-9);
  }

  @Test
  void aLineFollowsAJumpToTheRectangleAndSaysSo() {
    // Ten treads and nine risers.
    Contours stairs = contours("RETURN y - 0.5 - FLOOR(x)", 0);
    assertThat(LineChecks.lines(stairs))
        .singleElement()
        .matches(line -> Math.abs(line.length() - 19) < 1e-9);
    assertThat(Scripts.texts(stairs.notes())).singleElement().asString().contains("follows a jump");
    for (String formula : List.of("ATAN2(y, x)", "CONTOUR(POLYLINE(-1, 0, 2, 0))")) {
      assertThat(LineChecks.lines(contours("RETURN " + formula, 0)))
          .as(formula)
          .singleElement()
          .matches(line -> Math.abs(line.length() - 10) < 1e-6);
    }
  }

  @Test
  void theTipOfACuspBetweenTwoJumpsIsNoPole() {
    String corners = "IF(BOX(-1, -1, 1, 1) & -CIRCLE(0, 0, 1), 1, -1)";

    assertThat(LineChecks.lines(contours("RETURN MIN(ATAN(x - y), " + corners + ")", -0.5)))
        .isNotEmpty()
        .allMatch(Polyline::isClosed);
  }

  @Test
  void aSteepStepIsFollowed() {
    assertThat(lengths("y - ATAN(1e30*(x - 1))"))
        .containsExactly(new double[] {10 + Math.PI}, within(1e-3));
  }

  @Test
  void aPlateauAtTheLevelIsInsideOneRing() throws IOException {
    String low = "90 90 90 90 90 90 90 90\n".repeat(2);
    Files.writeString(
        folder.resolve("shelf.txt"), low + "90 90 110 100 100 100 90 90\n".repeat(3) + low);
    Contours contours =
        LineChecks.contours(
            Scripts.voxelizer(
                Scripts.compile("RECTANGLE(0, 0, 8, 7) RETURN HEIGHT(\"shelf.txt\")", folder)),
            100);
    assertThat(LineChecks.lines(contours)).singleElement().matches(Polyline::isClosed);
    // The slope falls to 0 at the plateau's last samples, and the step of 20 is halved at the
    // cell's edge.
    Rect box = Curve.of(contours.lines().get(0).line()).box();
    assertThat(box.x1()).isCloseTo(5.5, within(1e-6));
    assertThat(box.x0()).isCloseTo(2, within(0.1));
    assertThat(Scripts.texts(contours.notes())).isEmpty();
  }

  @Test
  void wholeHeightsAtWholeLevelsGiveWholeLines() throws IOException {
    Random random = new Random(43);
    Files.writeString(
        folder.resolve("a.txt"),
        IntStream.range(0, 144)
            .mapToObj(i -> 2000 + random.nextInt(4) + (i % 12 == 11 ? "\n" : " "))
            .collect(Collectors.joining()));
    Voxelizer map =
        Scripts.voxelizer(
            Scripts.compile("RECTANGLE(0, 0, 12, 12) RETURN HEIGHT(\"a.txt\")", folder));
    Contours contours = LineChecks.contours(map, 2001, 2002);
    Predicate<Point> isOnRim = p -> p.x() == 0 || p.x() == 12 || p.y() == 0 || p.y() == 12;
    assertThat(LineChecks.lines(contours))
        .isNotEmpty()
        .allMatch(
            line ->
                line.isClosed()
                    || (isOnRim.test(line.point(0)) && isOnRim.test(line.point(line.size() - 1))));
    assertThat(Scripts.texts(contours.notes())).noneMatch(note -> note.contains("jump"));
    LineChecks.checkNoneCross(LineChecks.lines(contours), "a map of whole heights");
  }

  static Stream<Path> boundedExamples() {
    return ScriptFinder.under(Path.of("scripts"), 3, FileAccess.anywhere()).stream()
        // A solution ends where it is undefined, and the translated lessons repeat the others.
        .filter(
            script ->
                !script.startsWith("scripts/lessons/ru")
                    && !Source.read(script).text().matches("(?s).*(POISSON|MODE)\\(.*"))
        .filter(
            script -> {
              Program program = Scripts.load(script);
              return program.axes().size() == 2 && !measures(program).isCut();
            });
  }

  @ParameterizedTest
  @MethodSource("boundedExamples")
  @Tag("slow")
  void anExportedOutlineReadsBackAsTheSameShape(Path script) {
    Program program = Scripts.load(script);
    Path outline = folder.resolve("outline.geojson");
    Run.of("contour", script, "-o", outline).succeeded();
    Program copy = Scripts.compile("RETURN CONTOUR(CURVES(\"outline.geojson\"))", folder);
    assertThat(measures(copy, program.sampling().grid().rect()).area())
        .isCloseTo(measures(program).area(), withinPercentage(0.01));
    Run inset =
        Run.of(
                "offset",
                outline,
                "--side",
                "inside",
                "--distance",
                program.sampling().grid().dx(),
                "-o",
                folder.resolve("inset.csv"))
            .succeeded();
    assertThat(inset.err()).doesNotContain("note");
  }

  @Test
  void theBracketHasItsOutlineAndThreeHoles() {
    List<Polyline> lines =
        LineChecks.lines(
            LineChecks.contours(
                Scripts.voxelizer(Scripts.load(Path.of("scripts/bracket.ranok"))), 0));
    double straight = 7.2 + 5.2 + 3.6 + 1.6 + 3 + 2 + Math.sqrt(13);
    assertThat(lines).hasSize(4).allMatch(Polyline::isClosed);
    assertThat(lines.stream().mapToDouble(Polyline::length).sum())
        .isCloseTo(straight + (2.5 * 1.2 + 4 * 0.6) * Math.PI, withinPercentage(0.01));
  }

  private static Measures measures(Program program) {
    return measures(program, program.sampling().grid().rect());
  }

  private static Measures measures(Program program, Rect rect) {
    return Region.wherePositive(program.function().model(), rect, Workers.allCores(), Progress.NONE)
        .measures(Progress.NONE);
  }

  private static Contours contours(String script, double... levels) {
    return LineChecks.contours(Scripts.voxelizer(script), levels);
  }

  private static double[] lengths(String formula) {
    return LineChecks.lines(contours("RETURN " + formula, 0)).stream()
        .mapToDouble(Polyline::length)
        .toArray();
  }
}
