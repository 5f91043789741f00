package org.ranok.geometry.offset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.ranok.fixtures.Samples;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Curve;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.Curves;
import org.ranok.geometry.curve.DistanceField;

/** Checks equidistants against their definition. */
class EquidistantsTest {
  private static final Curve SQUARE = Curves.polyline(new double[] {0, 0, 8, 0, 8, 8, 0, 8, 0, 0});

  @Test
  void aRepeatedPointChangesNothing() {
    assertThat(points(offset(1, Side.LEFT, 0, 0, 5, 0, 5, 0, 5, 5)))
        .containsExactly(new Point(0, 1), new Point(4, 1), new Point(4, 5));
    assertThat(length(offset(1, Side.RIGHT, 0, 0, 5, 0, 5, 0, 5, 5)))
        .isCloseTo(10 + Math.PI / 2, within(1e-3));
  }

  @Test
  void aCollinearPointChangesNothing() {
    List<Polyline> lines = offset(1, Side.LEFT, 0, 0, 3, 0, 6, 0, 1, 3);
    assertThat(lines).hasSize(1);
    assertThat(points(lines)).isEqualTo(points(offset(1, Side.LEFT, 0, 0, 6, 0, 1, 3)));
  }

  @Test
  void aClosedLineGivesOneRing() {
    List<Polyline> lines = Equidistants.of(SQUARE, 1, Side.OUTSIDE, 1e-3);
    assertThat(lines).singleElement().matches(Polyline::isClosed);
    assertThat(length(lines)).isCloseTo(32 + 2 * Math.PI, within(2e-3));
    assertThat(length(Equidistants.of(SQUARE, 1, Side.INSIDE, 1e-3))).isCloseTo(24, within(1e-9));
  }

  @Test
  void tooDeepAnInsetVanishes() {
    assertThat(Equidistants.of(SQUARE, 40, Side.INSIDE, 0.04)).isEmpty();
    assertThat(
            Equidistants.of(
                Curves.inSteps(t -> new Point(Math.cos(t), Math.sin(t)), 0, 2 * Math.PI, 51),
                2,
                Side.INSIDE,
                2e-3))
        .isEmpty();
  }

  @Test
  void aNarrowVeeHasNothingTooNear() {
    Curve vee = Curves.polyline(new double[] {0, 1, 5, 0, 0, -1});
    assertThat(Equidistants.of(vee, 6, Side.RIGHT, 6e-3)).isEmpty();
    checkDefinition(vee, 6, Side.BOTH);
    checkDefinition(vee, 6, Side.LEFT);
  }

  @Test
  void aLineThatDoublesBackHasItsLeftSideAllTheWay() {
    assertThat(length(offset(1, Side.LEFT, 0, 0, 5, 0, 2, 0))).isCloseTo(8 + Math.PI, within(2e-3));
  }

  @Test
  void farApartIslandsGetAMapEach() {
    Curve two =
        Curves.join(
            List.of(
                Curves.polygon(new double[] {0, 0, 1, 0, 0, 1}),
                Curves.polygon(new double[] {90, 40, 91, 40, 90, 41})));
    assertThat(GeodesicEquidistants.of(two, 500, Side.OUTSIDE, 0.5)).hasSize(2);
  }

  @Test
  void neighboursMerge() {
    Curve two = Curves.join(List.of(SQUARE, Curves.polygon(new double[] {9, 0, 12, 0, 9, 8})));
    assertThat(Equidistants.of(two, 0.4, Side.OUTSIDE, 1e-3)).hasSize(2);
    assertThat(Equidistants.of(two, 0.6, Side.OUTSIDE, 1e-3)).hasSize(1);
  }

  @Test
  void randomJaggedLinesMeetTheDefinition() {
    Random random = new Random(31);
    for (int trial = 0; trial < Integer.getInteger("ranok.trials", 400) / 5; trial++) {
      boolean closed = trial % 2 == 0;
      int count = 4 + random.nextInt(60);
      double[] xy = new double[2 * count];
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * (i + 0.9 * random.nextDouble()) / count;
        double radius = 2 + 3 * random.nextDouble();
        xy[2 * i] = closed ? radius * Math.cos(angle) : angle * 2 - 6;
        xy[2 * i + 1] =
            closed ? radius * Math.sin(angle) : trial % 3 == 0 ? Math.rint(radius) - 3 : radius - 3;
      }
      Side side =
          (closed ? Side.values() : new Side[] {Side.LEFT, Side.RIGHT, Side.BOTH})
              [random.nextInt(closed ? 5 : 3)];
      checkDefinition(
          closed ? Curves.polygon(xy) : Curves.polyline(xy),
          Math.pow(10, 2.3 * random.nextDouble() - 1.5),
          side);
    }
  }

  @ParameterizedTest
  @CsvSource({"Iceland, -19, 65", "Great Britain, -2, 53"})
  void islandsHaveCleanNetworksOnTheEllipsoid(String island, double longitude, double latitude) {
    Curve coasts = Samples.lines(Scripts.publicData("ne_110m_coastline.geojson")).curve();
    Curve coast =
        coasts.parts().stream()
            .map(Curve::of)
            .filter(
                each ->
                    each.isClosed()
                        && new DistanceField(each).isInsideRings(new Point(longitude, latitude)))
            .findFirst()
            .orElseThrow();
    for (int miles : new int[] {12, 24, 200}) {
      checkGeodesic(coast, miles * 1852.0, island);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, -10, 1, 10", "30, -8, 36, 8", "-5, 5, 5, -5"})
  void anEdgeThatTheEquatorHalvesIsFollowed(double x0, double y0, double x1, double y1) {
    double metres = 12 * 1852;
    Polyline ring =
        GeodesicEquidistants.of(
                Curve.of(Polyline.of(x0, y0, x1, y1)), metres, Side.BOTH, metres / 1000)
            .get(0);
    for (int i = 1; i < ring.size(); i++) {
      for (double t : new double[] {0, 0.25, 0.75}) {
        Point p = ring.point(i - 1).towards(ring.point(i), t);
        assertThat(geodesicToEdge(p, new Point(x0, y0), new Point(x1, y1), 2 * metres))
            .isCloseTo(metres, withinPercentage(0.5));
      }
    }
  }

  @Test
  void theAntimeridianIsNoObstacle() {
    checkGeodesic(
        Curves.polygon(new double[] {179, 70, -179, 70.5, 179.5, 72}), 150_000, "an island at 180");
  }

  @Test
  void whatCannotBeAccurateIsRefused() {
    assertThatThrownBy(
            () ->
                GeodesicEquidistants.of(
                    Curves.polyline(new double[] {0, 0, 60, 0}), 1000, Side.LEFT, 1))
        .hasMessageContaining("too large");
    assertThatThrownBy(
            () ->
                GeodesicEquidistants.of(
                    Curves.polyline(new double[] {0, 89, 10, 89}), 200_000, Side.LEFT, 200))
        .hasMessageContaining("pole");
    assertThatThrownBy(
            () ->
                GeodesicEquidistants.of(
                    Curves.polyline(new double[] {0, 0, 10, 500}), 1000, Side.LEFT, 1))
        .hasMessageContaining("bare number");
  }

  private static void checkGeodesic(Curve coast, double metres, String name) {
    List<Polyline> lines = GeodesicEquidistants.of(coast, metres, Side.OUTSIDE, metres / 1000);
    assertThat(lines).as(name).singleElement().matches(Polyline::isClosed);
    checkSimple(lines);
    Polyline shore = GeodesicEquidistants.unwrapped(coast).parts().get(0);
    Polyline ring = lines.get(0);
    for (int i = 1; i < ring.size(); i += 5) {
      Point p = ring.point(i - 1).towards(ring.point(i), i % 2 * 0.5);
      double nearest =
          IntStream.range(1, shore.size())
              .mapToDouble(k -> geodesicToEdge(p, shore.point(k - 1), shore.point(k), 1.2 * metres))
              .min()
              .orElseThrow();
      assertThat(nearest).as(name).isCloseTo(metres, withinPercentage(0.5));
    }
  }

  /** Uses ternary search along the edge, unless it is surely further than {@code enough}. */
  private static double geodesicToEdge(Point p, Point a, Point b, double enough) {
    ToDoubleFunction<Point> to = q -> Geodesic.WGS84.Inverse(p.y(), p.x(), q.y(), q.x()).s12;
    double lo = 0;
    double hi = 1;
    boolean mayBeNear = to.applyAsDouble(a) - 112_000 * a.distanceTo(b) < enough;
    for (int step = 0; mayBeNear && step < 24; step++) {
      double one = lo + 0.45 * (hi - lo);
      double other = lo + 0.55 * (hi - lo);
      boolean first = to.applyAsDouble(a.towards(b, one)) < to.applyAsDouble(a.towards(b, other));
      hi = first ? other : hi;
      lo = first ? lo : one;
    }
    return to.applyAsDouble(a.towards(b, lo));
  }

  private static void checkDefinition(Curve curve, double h, Side side) {
    double tolerance = h / 1000;
    List<Polyline> lines = Equidistants.of(curve, h, side, tolerance);
    Polyline source = curve.parts().get(0);
    String what = side + " " + h + " " + source.points();
    DistanceField distance = new DistanceField(curve);
    boolean turned = source.isClosed() && source.signedArea() < 0;
    double sign =
        side == Side.INSIDE || (side == Side.LEFT && !turned) || (side == Side.RIGHT && turned)
            ? 1
            : -1;
    for (Polyline line : lines) {
      for (int i = 1; i < 2 * line.size() - 1; i++) {
        Point p = line.point(i / 2).towards(line.point((i + 1) / 2), 0.5);
        double found = FieldBlock.at(distance, p.x(), p.y()).value[0];
        assertThat(side == Side.BOTH || i % 2 == 0 ? Math.abs(found) : sign * found)
            .as(what)
            .isCloseTo(h, within(tolerance));
      }
    }
    checkSimple(lines);
    // Every point at the distance, found by pushing random points along DISTANCE's slope, is
    // covered.
    DistanceField result = lines.isEmpty() ? null : new DistanceField(new Curve(lines));
    Random random = new Random(1);
    for (int k = 0; k < 400; k++) {
      Point seed =
          source
              .point(random.nextInt(source.size()))
              .plus(new Point(random.nextGaussian(), random.nextGaussian()).times(h));
      FieldBlock at = FieldBlock.at(distance, seed.x(), seed.y());
      Point slope = new Point(at.slopeX[0], at.slopeY[0]);
      Point p = seed.plus(slope.times(Math.copySign(h, at.value[0]) - at.value[0]));
      Point beyond = p.plus(slope.times(Math.copySign(3 * tolerance, at.value[0])));
      boolean isClear =
          Math.abs(FieldBlock.at(distance, beyond.x(), beyond.y()).value[0]) > h + 2.9 * tolerance;
      boolean onCap =
          !source.isClosed()
              && Math.min(
                      p.distanceTo(source.point(0)), p.distanceTo(source.point(source.size() - 1)))
                  < h + 3 * tolerance;
      if (isClear && (side == Side.BOTH || (!onCap && at.value[0] * sign > 0))) {
        assertThat(result).as(what).isNotNull();
        assertThat(Math.abs(FieldBlock.at(result, p.x(), p.y()).value[0]))
            .as(what + " misses " + p)
            .isLessThan(1.5 * tolerance);
      }
    }
  }

  private static void checkSimple(List<Polyline> lines) {
    var factory = new GeometryFactory();
    for (Polyline line : lines) {
      var points =
          line.points().stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
      assertThat(factory.createLineString(points).isSimple()).isTrue();
    }
  }

  private static List<Polyline> offset(double h, Side side, double... xy) {
    return Equidistants.of(Curves.polyline(xy), h, side, h / 1000);
  }

  private static List<Point> points(List<Polyline> lines) {
    return lines.stream().flatMap(line -> line.points().stream()).toList();
  }

  private static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }
}
