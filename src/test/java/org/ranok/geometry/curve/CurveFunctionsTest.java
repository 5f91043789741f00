package org.ranok.geometry.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Curve;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Point;

/** Compares FLOB, CONTOUR, DISTANCE and BEZIER with independent computations. */
class CurveFunctionsTest {
  private final Random random = new Random(21);

  @Test
  void theSignIsThatOfAPointInPolygonTest() {
    for (int trial = 0; trial < 150; trial++) {
      List<double[]> rings = new ArrayList<>(List.of(roughRing(1, trial % 2 == 0)));
      for (int hole = 0; hole < trial % 3; hole++) {
        rings.add(roughRing(0.3, random.nextBoolean()));
      }
      Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (double[] ring : rings) {
        path.moveTo(ring[0], ring[1]);
        IntStream.range(1, ring.length / 2).forEach(i -> path.lineTo(ring[2 * i], ring[2 * i + 1]));
        path.closePath();
      }
      Curve curve = Curves.join(rings.stream().map(Curves::polygon).toList());
      FieldBlock contour = pointsNear(rings.get(0));
      new FlobField(curve, 0, FlobField.Sign.OF_SIDE).evaluate(contour);
      double[] contourValues = contour.value.clone();
      new DistanceField(curve).evaluate(contour);
      for (int i = 0; i < contour.count; i++) {
        double sign = path.contains(contour.x[i], contour.y[i]) ? 1 : -1;
        assertThat(Math.signum(contourValues[i])).isEqualTo(sign);
        assertThat(contour.value[i])
            .isCloseTo(sign * nearest(curve, contour.x[i], contour.y[i]), within(1e-6));
      }
    }
  }

  @Test
  void theFlobOfAChainIsTheConjunctionOfItsSegments() {
    String segments =
        "FUNCTION f(a, b, c, d) = HYPOT(x - a, y - b) + HYPOT(x - c, y - d) - HYPOT(a - c, b - d) RETURN f(0, 0, 2, 1) & f(2, 1, -1, 3) & f(-1, 3, 0, 0.5)";
    for (String system : List.of("", "RSYSTEM(0.4) ", "RSYSTEM(1) ")) {
      ModelFunction chain = Scripts.function(system + "RETURN FLOB(0, 0, 2, 1, -1, 3, 0, 0.5)");
      ModelFunction spelt = Scripts.function(system + segments);
      for (int trial = 0; trial < 100; trial++) {
        double x = 3 * random.nextGaussian();
        double y = 3 * random.nextGaussian();
        assertThat(chain.planeAt(x, y).value())
            .isCloseTo(spelt.planeAt(x, y).value(), within(1e-13));
        Scripts.checkSlopes(chain, x, y);
      }
    }
  }

  @Test
  void aFlobIsNeverNegativeAndIgnoresTheOrderOfItsEnds() {
    ModelFunction forwards = Scripts.function("FLOB(0.1, 0.2, 7.3, 3.9)");
    ModelFunction backwards = Scripts.function("FLOB(7.3, 3.9, 0.1, 0.2)");
    for (double t = -0.5; t < 1.5; t += 0.001) {
      double value = forwards.planeAt(0.1 + 7.2 * t, 0.2 + 3.7 * t).value();
      assertThat(value)
          .isNotNegative()
          .isEqualTo(backwards.planeAt(0.1 + 7.2 * t, 0.2 + 3.7 * t).value());
      assertThat(value)
          .isCloseTo(2 * Math.hypot(7.2, 3.7) * Math.max(0, Math.max(-t, t - 1)), within(1e-12));
    }
  }

  @Test
  void anOpenCurveIsPositiveToItsLeftEvenBeyondASharpCorner() {
    for (String function : List.of("CONTOUR", "DISTANCE")) {
      ModelFunction hairpin = Scripts.function(function + "(POLYLINE(0, 0, 10, 0, 0, 1))");
      assertThat(
              Stream.of(
                      new Point(5, 0.2),
                      new Point(5, -1),
                      new Point(11, 0.5),
                      new Point(11, -0.5),
                      new Point(5, 2))
                  .map(p -> hairpin.planeAt(p.x(), p.y()).value() > 0))
          .containsExactly(true, false, false, false, false);
    }
  }

  @Test
  void aBezierIsZeroAlongItsCurve() {
    List<double[]> curves =
        new ArrayList<>(
            List.of(
                new double[] {0, 0, 1, 1, 0, 1, 1, 0},
                new double[] {0, 0, 3, 2, -2, 2, 1, 0},
                new double[] {0, 0, 0, 0, 1, 1, 2, 0, 2, 0},
                new double[] {0, 0, 3, 0, -2, 0, 1, 0},
                new double[] {0, 0, 1, 1, 0, 0},
                new double[] {0, 0, 2, 1, 2, -1, 0, 0},
                new double[] {0, 0, 0, 0, 1, 1}));
    for (int trial = 0; trial < 140; trial++) {
      double[] xy = random.doubles(2 * (2 + trial % 7), -2, 2).toArray();
      if (trial % 3 == 0 && xy.length > 4) {
        System.arraycopy(xy, 2, xy, 2 * random.nextInt(3), 2);
      }
      curves.add(xy);
    }
    for (double[] xy : curves) {
      ModelFunction region = Scripts.function("BEZIER(" + Scripts.list(xy) + ")");
      for (double t :
          DoubleStream.concat(
                  DoubleStream.of(0, 1e-7, 1e-4, 0.5 - 1e-5, 0.5, 0.5 + 1e-8, 1 - 1e-5, 1),
                  random.doubles(20))
              .toArray()) {
        Point p = casteljau(xy, t);
        assertThat(region.planeAt(p.x(), p.y()).value())
            .as("%s at %s", Arrays.toString(xy), t)
            .isCloseTo(0, within(1e-9));
      }
    }
  }

  @Test
  void aHighBezierIsTheDistanceToItsCurve() {
    for (int trial = 0; trial < 40; trial++) {
      double[] xy =
          trial == 0
              ? new double[] {0, 0, 1, 1, 0, 1, 1, 0}
              : random.doubles(2 * (4 + trial % 5), -2, 2).toArray();
      ModelFunction region = Scripts.function("BEZIER(" + Scripts.list(xy) + ")");
      List<Point> fine =
          IntStream.rangeClosed(0, 4000).mapToObj(k -> casteljau(xy, k / 4000.0)).toList();
      for (int k = 0; k < 20; k++) {
        Point p = new Point(random.nextGaussian(), 0.7 + random.nextGaussian());
        Point nearest = Collections.min(fine, Comparator.comparingDouble(p::distanceTo));
        if (!nearest.equals(fine.get(0)) && !nearest.equals(fine.get(4000))) {
          assertThat(Math.abs(region.planeAt(p.x(), p.y()).value()))
              .isCloseTo(p.distanceTo(nearest), within(2e-3));
        }
        Scripts.checkSlopes(region, p.x(), p.y());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ARC(0, 0, 1, 0, 2*PI); COS(t); SIN(t); 6.28; 2",
        "ARC(0, 0, 1, 0.1, 0); COS(t); SIN(t); 0.1; 0.1",
        "PARAMETRIC(t, 0, 2*PI, COS(t)^3, SIN(t)^3); COS(t)^3; SIN(t)^3; 6.28; 2",
        "PARAMETRIC(t, 0, 1, t, SIN(46*PI*t)/9); t; SIN(46*PI*t)/9; 1; 1",
        "BEZIER(0, 0, 1, 2, 2, 0); 2*t; 4*t*(1 - t); 1; 2"
      })
  void segmentsStayWithinTheirToleranceOfTheCurve(
      String curve, String x, String y, double end, double size) {
    String along = "FUNCTION t = x RETURN AT(DISTANCE(" + curve + "), " + x + ", " + y + ")";
    ModelFunction distance = Scripts.function(along);
    assertThat(
            random
                .doubles(2000, 0, end)
                .map(t -> Math.abs(distance.planeAt(t, 0).value()))
                .max()
                .orElseThrow())
        .isBetween(1e-7 * size, 1e-4 * size);
  }

  @Test
  void stepsAreEqualStepsOfTheParameter() {
    assertThat(Scripts.value("DISTANCE(PARAMETRIC(t, 0, 2*PI, COS(t), SIN(t), 4))", 0, 0))
        .isCloseTo(Math.sqrt(0.5), within(1e-15));
  }

  @Test
  void theContinentsAreInside() {
    ModelFunction land =
        Scripts.function(
            "DISTANCE(CURVES(\"ne_110m_land.geojson\"))",
            Scripts.publicData("ne_110m_land.geojson").getParent());
    double[][] dry = {{37.6, 55.7}, {-100, 40}, {20, 5}, {135, -25}, {0, -85}, {-60, -10}};
    double[][] wet = {{-30, 30}, {-140, 0}, {80, -30}, {51, 42}, {34, 43.3}, {0, 89}};
    assertThat(Arrays.asList(dry)).allMatch(p -> land.planeAt(p[0], p[1]).value() > 0);
    assertThat(Arrays.asList(wet)).allMatch(p -> land.planeAt(p[0], p[1]).value() < 0);
  }

  /** The line has edges from 1e-6 to 1e3 long, spikes and repeated points. */
  private double[] roughRing(double scale, boolean clockwise) {
    DoubleStream.Builder xy = DoubleStream.builder();
    for (double angle = 0;
        angle < 6.2;
        angle += random.nextInt(4) == 0 ? 1e-6 : random.nextDouble()) {
      double radius = scale * (random.nextInt(9) == 0 ? 1000 : 0.5 + random.nextDouble());
      for (int repeats = random.nextInt(5) == 0 ? 2 : 1; repeats > 0; repeats--) {
        xy.add(radius * Math.cos(angle)).add((clockwise ? -radius : radius) * Math.sin(angle));
      }
    }
    return xy.build().toArray();
  }

  private FieldBlock pointsNear(double[] ring) {
    FieldBlock block = new FieldBlock(200);
    block.count = 200;
    for (int i = 0; i < block.count; i++) {
      int k = 2 * random.nextInt(ring.length / 2 - 1);
      Point on =
          new Point(ring[k], ring[k + 1])
              .towards(new Point(ring[k + 2], ring[k + 3]), i % 2 * random.nextDouble());
      double off = Math.pow(10, -7 * random.nextDouble());
      block.x[i] = on.x() + off * random.nextGaussian();
      block.y[i] = on.y() + off * random.nextGaussian();
    }
    return block;
  }

  private static double nearest(Curve curve, double x, double y) {
    return curve.parts().stream()
        .flatMapToDouble(
            p ->
                IntStream.range(1, p.size())
                    .mapToDouble(
                        i ->
                            Distance.pointToSegment(
                                new Coordinate(x, y),
                                new Coordinate(p.x(i - 1), p.y(i - 1)),
                                new Coordinate(p.x(i), p.y(i)))))
        .min()
        .orElseThrow();
  }

  private static Point casteljau(double[] xy, double t) {
    double[] work = xy.clone();
    for (int size = work.length - 2; size > 0; size -= 2) {
      for (int i = 0; i < size; i++) {
        work[i] = (1 - t) * work[i] + t * work[i + 2];
      }
    }
    return new Point(work[0], work[1]);
  }
}
