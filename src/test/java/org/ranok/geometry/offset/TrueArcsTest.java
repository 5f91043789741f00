package org.ranok.geometry.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.ranok.Ranok;
import org.ranok.fixtures.Read;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.curve.Pen;

/** Tests equidistants that are written as segments and arcs, or at even steps. */
class TrueArcsTest {
  private static final String SQUARE = "0 0⏎10 0⏎10 10⏎0 10⏎0 0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POLYGON(0,0, 10,0, 10,10, 0,10)                      | 1   | OUTSIDE | 4 | 4 | 40 + 2*PI
      POLYGON(0,0, 5,0, 10,0, 10,10, 0,10)                 | 1   | INSIDE  | 4 | 0 | 32
      POLYGON(0,0, 10,0, 10,4, 4,4, 4,10, 0,10)            | 1   | INSIDE  | 6 | 1 | 30 + PI/2
      POLYLINE(0,0, 3,4)                                   | 2   | BOTH    | 2 | 2 | 10 + 4*PI
      ARC(500000, 6200000, 100, 0, 2*PI)                   | 0.5 | OUTSIDE | 0 | 2 | 201*PI
      JOIN(ARC(2,0,1,-PI/2,PI/2), ARC(-2,0,1,PI/2,3*PI/2), POLYLINE(-2,-1,2,-1)) | 0.5 | INSIDE | 2 | 2 | 8 + PI
      JOIN(ARC(0,0,5,0,PI), POLYLINE(-5,0,5,0))            | 1   | INSIDE  | 1 | 1 | 2*SQRT(15) + 8*ACOS(1/4)
      JOIN(ARC(0,0,1,0,2*PI), ARC(3,0,1,0,2*PI))           | 2   | OUTSIDE | 0 | 4 | 8*PI
      """)
  void eachPieceIsOneSegmentOrArc(
      String curve, double distance, Side side, int segments, int arcs, String length) {
    List<Edge> edges = edges(Equidistants.withArcs(curve(curve), distance, side, 1e-3 * distance));
    assertThat(edges.stream().filter(edge -> edge.bulge() == 0)).hasSize(segments);
    assertThat(edges).hasSize(segments + arcs);
    assertThat(edges.stream().mapToDouble(TrueArcsTest::length).sum())
        .isCloseTo(Scripts.value(length), withinPercentage(1e-5));
  }

  /** JTS measures the distance, to a fine tracing of the source. */
  @Test
  @Tag("slow")
  void everyPointKeepsTheDistanceAndNothingIsLost() {
    Random random = new Random(141);
    GeometryFactory factory = new GeometryFactory();
    for (int trial = 0; trial < Integer.getInteger("ranok.trials", 400) / 10; trial++) {
      Pen pen = new Pen(Transform.scaling(1, trial % 4 == 0 ? 0.5 : 1), new Point(0, 0));
      for (int k = 0; k < 5; k++) {
        pen.arcTo(
            new Point(random.nextInt(11), random.nextInt(11)),
            new double[] {0, 0, 1, -1, 0.5, -0.25}[random.nextInt(6)]);
      }
      if (trial % 2 == 0) {
        pen.close();
      }
      Curve source = Curve.of(pen.line());
      double distance = 0.5 * (1 + random.nextInt(4));
      Side side = List.of(Side.BOTH, Side.BOTH, Side.LEFT).get(trial % 3);
      IndexedFacetDistance judge =
          new IndexedFacetDistance(
              factory.createLineString(
                  source.refined(1e-6).parts().get(0).points().stream()
                      .map(p -> new Coordinate(p.x(), p.y()))
                      .toArray(Coordinate[]::new)));
      List<Edge> edges = edges(Equidistants.withArcs(source, distance, side, 1e-3 * distance));
      for (Edge edge : edges) {
        for (int k = 0; k <= 8; k++) {
          Point point = edge.at(k / 8.0);
          assertThat(judge.distance(factory.createPoint(new Coordinate(point.x(), point.y()))))
              .as("trial %d, %s", trial, edge)
              .isCloseTo(distance, withinPercentage(0.1));
        }
      }
      double plain =
          Equidistants.of(source, distance, side, 1e-4 * distance).stream()
              .mapToDouble(Polyline::length)
              .sum();
      assertThat(
              side != Side.BOTH
                  || Math.abs(edges.stream().mapToDouble(TrueArcsTest::length).sum() / plain - 1)
                      < 0.02)
          .as("trial %d", trial)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.dxf", "a.svg"})
  void arcsAreWrittenAndReadBack(String name) throws IOException {
    Path out = folder.resolve(name);
    Run.of("offset", Read.written(folder, "a.txt", SQUARE), "--distance", "1", "--arcs", "-o", out)
        .succeeded();
    assertThat(
            Pattern.compile("\n42\n0\\.41421356| A1 1 0 0 1 ")
                .matcher(Files.readString(out))
                .results())
        .hasSize(4);
    List<Polyline> back = Samples.lines(out).curve().parts();
    assertThat(Read.area(Curve.of(back.get(back.size() - 1))))
        .isCloseTo(140 + Math.PI, within(1e-4));
  }

  @Test
  void aSeaLimitHasFewArcs() throws IOException {
    Path out = folder.resolve("a.dxf");
    Run.of(
            "offset",
            Read.written(folder, "a.csv", "lon,lat⏎30,60⏎30.001,60"),
            "--distance",
            "12nmi",
            "--arcs",
            "-o",
            out)
        .succeeded();
    assertThat(Files.readString(out).split("VERTEX")).hasSizeBetween(5, 40);
    assertThat(Samples.lines(out).curve().parts().get(0).points())
        .allMatch(
            p ->
                Math.abs(GeodesicEquidistants.between(p, new Point(30.0005, 60)) / (12 * 1852) - 1)
                    < 0.003);
  }

  @Test
  void stepsAreEven() throws IOException {
    Path out = folder.resolve("a.csv");
    Run.of(
            "offset",
            Read.written(folder, "a.txt", SQUARE),
            "--distance",
            "1",
            "--side",
            "inside",
            "--step",
            "2",
            "-o",
            out)
        .succeeded();
    assertThat(edges(Samples.lines(out).curve().parts()))
        .hasSize(16)
        .allMatch(edge -> Math.abs(length(edge) - 2) < 1e-12);
    Run.of(
            "offset",
            Read.written(folder, "a.txt", "lon lat⏎0 0⏎1 0"),
            "--distance",
            "1km",
            "--side",
            "left",
            "--step",
            "10km",
            "-o",
            out)
        .succeeded();
    // A degree of the equator is 111,319 m.
    assertThat(edges(Samples.lines(out).curve().parts()))
        .hasSize(12)
        .allMatch(edge -> Math.abs(length(edge) - 1.0 / 12) < 1e-5);
  }

  @Test
  void aScriptsCurveIsTakenByItsName() throws IOException {
    Path script =
        Read.written(folder, "a.ranok", "CONSTANT r = 1 CURVE rim = ARC(0, 0, r, 0, 2*PI)");
    Path out = folder.resolve("a.csv");
    Run.of("offset", script, "--curve", "rim", "--set", "r=100", "--distance", "0.1", "-o", out)
        .succeeded();
    assertThat(Samples.lines(out).curve().parts().get(0).points())
        .allMatch(p -> Math.abs(p.length() - 100.1) < 1e-4);
    assertThat(Ranok.standard().offsetsOf(script, "rim").withArcs().at(1).all().get(0).length())
        .isCloseTo(4 * Math.PI, within(1e-3));
    assertThat(Ranok.standard().offsetsOf(script, "rim").withStep("1").at(1).all().get(0).points())
        .hasSize(14);
    Run.of("offset", script, "--curve", "rum", "--distance", "1", "-o", out)
        .failed(1, "did you mean rim?");
    Run.of("offset", script, "--distance", "1", "-o", out).failed(2, "--curve NAME");
    Run.of("offset", script, "--curve", "rim", "--distance", "1", "--arcs", "-o", out)
        .failed(2, ".dxf or .svg");
    Run.of("offset", script, "--curve", "rim", "--distance", "1", "--step", "1km", "-o", out)
        .failed(2, "needs a unit just when");
  }

  private static Curve curve(String formula) {
    return Scripts.compile("CURVE c = " + formula + " RETURN x").curve("c");
  }

  private static List<Edge> edges(List<Polyline> lines) {
    return lines.stream()
        .flatMap(line -> IntStream.range(0, line.size() - 1).mapToObj(line::edge))
        .toList();
  }

  private static double length(Edge edge) {
    return edge.bulge() == 0
        ? edge.from().distanceTo(edge.to())
        : edge.radius() * Math.abs(edge.angle());
  }
}
