package org.ranok.numerics.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ranok.engine.voxel.Voxelizer;
import org.ranok.fixtures.LineChecks;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Polyline;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;

/**
 * Shapes as people type them: on a lattice of round numbers, so that edges coincide, corners meet
 * and circles are tangent to each other, to the voxels' grid and to the rectangle.
 */
class RoundNumbersTest {
  private static final int TRIALS = Integer.getInteger("ranok.trials", 400) / 4;
  private static final int[] SIZES = {100, 511, 512};
  private static final String[] SCALES = {"1", "0.1", "1e-6", "1e6", "1e-3", "2.5"};

  /** The sides of the polygons that stand for circles in JTS, a quarter at a time. */
  private static final int QUADRANT_SEGMENTS = 2048;

  private final Random random = new Random(12);

  /** Lattice units, from −8 to 8 both ways, as the script's coordinates. */
  private record Placement(BigDecimal scale, BigDecimal east, BigDecimal north, int size) {
    String x(double units) {
      return at(east, units);
    }

    String y(double units) {
      return at(north, units);
    }

    String length(double units) {
      return at(BigDecimal.ZERO, units);
    }

    private String at(BigDecimal origin, double units) {
      return "(" + origin.add(BigDecimal.valueOf(units)).multiply(scale) + ")";
    }

    String script(String formula) {
      return "RECTANGLE(%s, %s, %s, %s) RECTBMP(%d, %d) RETURN %s"
          .formatted(x(-8), y(-8), x(8), y(8), size, size, formula);
    }
  }

  private record Shape(String formula, Geometry geometry) {}

  private Placement placement(int trial) {
    boolean far = trial % 4 == 3;
    return new Placement(
        new BigDecimal(SCALES[random.nextInt(SCALES.length)]),
        BigDecimal.valueOf(far ? 500_000 : trial % 4 == 2 ? 8 : 0),
        BigDecimal.valueOf(far ? 6_200_000 : 0),
        SIZES[trial % 3]);
  }

  @Test
  void circlesMatchClosedForms() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Placement at = placement(trial);
      double r = (1 + random.nextInt(16)) / 2.0;
      int room = (int) (8 - r);
      Shape circle =
          circle(at, random.nextInt(2 * room + 1) - room, random.nextInt(2 * room + 1) - room, r);
      check(at, circle.formula, Math.PI * r * r, 0, 2 * Math.PI * r, 1);
    }
  }

  @Test
  void unionsAndDifferencesOfPolygonsMatchJts() {
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Placement at = placement(trial);
      Shape shape = combination(() -> polygon(at));
      Geometry region = shape.geometry;
      // JTS rounds the points where slanted edges cross.
      check(
          at,
          shape.formula,
          region.getArea(),
          1e-12,
          region.getLength(),
          region.getArea() == 0 ? 0 : region.getBoundary().getNumGeometries());
    }
  }

  @Test
  void circlesAndPolygonsTogetherMatchJts() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Placement at = placement(trial);
      Shape shape =
          combination(
              () ->
                  random.nextInt(3) == 0
                      ? polygon(at)
                      : circle(at, even(2), even(2), 1 + random.nextInt(4)));
      // Whether a point of tangency joins two rings is a matter of taste, so they are not counted.
      check(
          at,
          shape.formula,
          shape.geometry.getArea(),
          1e-7 * 3 * shape.geometry.getLength(),
          shape.geometry.getLength(),
          -1);
    }
  }

  private int even(int max) {
    return 2 * (random.nextInt(2 * max + 1) - max);
  }

  private Shape combination(Supplier<Shape> parts) {
    Shape shape = parts.get();
    for (int count = random.nextInt(5); count > 0; count--) {
      Shape next = parts.get();
      boolean adds = random.nextInt(3) > 0;
      Geometry result =
          OverlayNGRobust.overlay(
              shape.geometry, next.geometry, adds ? OverlayNG.UNION : OverlayNG.DIFFERENCE);
      List<Polygon> solid = new ArrayList<>();
      for (int k = 0; k < result.getNumGeometries(); k++) {
        if (result.getGeometryN(k) instanceof Polygon polygon && polygon.getArea() > 1e-9) {
          solid.add(polygon);
        }
      }
      shape =
          new Shape(
              "(" + shape.formula + (adds ? " | (" : " & -(") + next.formula + "))",
              LineChecks.JTS.createMultiPolygon(solid.toArray(Polygon[]::new)));
    }
    return shape;
  }

  private Shape circle(Placement at, int x, int y, double r) {
    String formula =
        switch (random.nextInt(3)) {
          case 0 -> "CIRCLE(%s, %s, %s)";
          case 1 -> "(x - %s)^2 + (y - %s)^2 < %s^2";
          default -> "ELLIPSE(%1$s, %2$s, %3$s, %3$s)";
        };
    return new Shape(
        formula.formatted(at.x(x), at.y(y), at.length(r)),
        LineChecks.JTS.createPoint(new Coordinate(x, y)).buffer(r, QUADRANT_SEGMENTS));
  }

  /** A rectangle, or the half of one below a diagonal. */
  private Shape polygon(Placement at) {
    int x0 = even(3) - 2;
    int y0 = even(3) - 2;
    int x1 = Math.min(8, x0 + 2 + 2 * random.nextInt(5));
    int y1 = Math.min(8, y0 + 2 + 2 * random.nextInt(5));
    boolean isTriangle = random.nextInt(4) == 0;
    List<Coordinate> corners =
        new ArrayList<>(
            List.of(
                new Coordinate(x0, y0),
                new Coordinate(x1, y0),
                new Coordinate(x1, y1),
                new Coordinate(x0, y1)));
    if (isTriangle) {
      corners.remove(random.nextInt(4));
    }
    List<String> points =
        corners.stream().map(corner -> at.x(corner.x) + ", " + at.y(corner.y)).toList();
    String halfPlanes =
        IntStream.range(0, points.size())
            .mapToObj(
                k ->
                    "HALFPLANE(" + points.get(k) + ", " + points.get((k + 1) % points.size()) + ")")
            .collect(Collectors.joining(" & "));
    String formula =
        switch (random.nextInt(isTriangle ? 3 : 5)) {
          case 0 -> "CONTOUR(" + String.join(", ", points) + ")";
          case 1 -> "DISTANCE(POLYGON(" + String.join(", ", points) + "))";
          case 2 -> halfPlanes;
          case 3 -> "BOX(" + points.get(0) + ", " + points.get(2) + ")";
          default ->
              "(x - %s)*(%s - x) & %s < y < %s".formatted(at.x(x0), at.x(x1), at.y(y0), at.y(y1));
        };
    corners.add(corners.get(0));
    return new Shape(formula, LineChecks.JTS.createPolygon(corners.toArray(Coordinate[]::new)));
  }

  /** The wanted figures are in lattice units; {@code slack} is the error of the wanted area. */
  private static void check(
      Placement at, String formula, double area, double slack, double perimeter, int rings) {
    String script = at.script(formula);
    Voxelizer voxelizer = Scripts.voxelizer(script);
    double unit = at.scale.doubleValue();
    Measures found =
        Region.wherePositive(
                voxelizer.function(), voxelizer.grid().rect(), voxelizer.workers(), Progress.NONE)
            .measures(Progress.NONE);
    assertThat(found.area() / unit / unit)
        .as(script)
        .isCloseTo(area, within(found.areaError() / unit / unit + slack));
    assertThat(found.areaError())
        .as(script)
        .isLessThanOrEqualTo(area == 0 ? unit * unit / 100 : 1e-4 * found.area());
    assertThat(found.perimeter() / unit).as(script).isCloseTo(perimeter, within(1e-3 * perimeter));
    assertThat(found.isCut()).as(script).isFalse();
    assertThat(found.doubt()).as(script).isEmpty();

    List<Polyline> lines = LineChecks.lines(LineChecks.contours(voxelizer, 0));
    assertThat(lines).as(script).allMatch(Polyline::isClosed);
    LineChecks.checkNoneCross(lines, script);
    if (rings >= 0) {
      assertThat(lines).as(script).hasSize(rings);
    }
    assertThat(lines.stream().mapToDouble(Polyline::length).sum() / unit)
        .as(script)
        .isCloseTo(perimeter, within(1e-3 * perimeter));
    assertThat(lines.stream().mapToDouble(Polyline::signedArea).sum() / unit / unit)
        .as(script)
        .isCloseTo(area, within(1e-4 * perimeter));
  }
}
