package org.ranok.geometry.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Finds equidistants of lines in longitude and latitude, on the WGS 84 ellipsoid.
 *
 * <p>They are found in the azimuthal equidistant projection about the lines' middle. At a distance
 * ρ from there its scale lies between 1 and 1 + ρ²/6R². The distance is stretched by half that
 * excess, so the error is at most ρ²/12R², and a region is refused if that exceeds the guaranteed
 * error. As in GeoJSON, an edge is straight in degrees, and both the source and the result are
 * subdivided to follow that.
 */
public final class GeodesicEquidistants {
  /** A tolerance below this fraction of the distance would subdivide the edges without end. */
  private static final double MIN_TOLERANCE = 1e-7;

  private static final double MIN_EARTH_RADIUS = 6_356_752;

  /** The longest degree, one of latitude at a pole, has this length in metres. */
  private static final double MAX_DEGREE_LENGTH = 111_694;

  /** The distortion and the tolerance in the plane share this fraction of the distance. */
  private static final double GUARANTEED_ERROR = 0.005;

  private static final double MAX_DISTORTION = 0.0048;

  private static final double MAX_REACH = MIN_EARTH_RADIUS * Math.sqrt(12 * MAX_DISTORTION);

  /** This fraction of the tolerance goes to following edges that are straight in degrees. */
  private static final double SUBDIVIDING = 0.1;

  private static final int MAX_HALVINGS = 20;

  /** The lines must stay this multiple of the distance away from a pole. */
  private static final double MIN_POLE_DISTANCE = 1.05;

  private final Point centre;

  private GeodesicEquidistants(Point centre) {
    this.centre = centre;
  }

  /** The distance and the tolerance are in metres. Longitudes run on past ±180 without a jump. */
  public static List<Polyline> of(Curve curve, double metres, Side side, double tolerance) {
    if (!isInDegrees(curve)) {
      throw new InputException(Message.of("geometry.geodesic.not-in-degrees"));
    }
    Equidistants.checkSide(curve, side);
    return LineClusters.of(
            curve.refined(degreesWithin(SUBDIVIDING * Math.max(tolerance, MIN_TOLERANCE * metres))),
            metres)
        .stream()
        .flatMap(region -> inOneMap(region, metres, side, tolerance).stream())
        .toList();
  }

  private static List<Polyline> inOneMap(Curve curve, double metres, Side side, double tolerance) {
    Curve unwrapped = unwrapped(curve);
    Rect box = unwrapped.box();
    GeodesicEquidistants map = new GeodesicEquidistants(Point.centreOf(box));
    map.checkReach(unwrapped.parts(), metres);
    double slack =
        SUBDIVIDING
            * Math.max(
                Math.min(tolerance, (GUARANTEED_ERROR - MAX_DISTORTION) * metres),
                MIN_TOLERANCE * metres);
    List<Polyline> projected =
        unwrapped.parts().stream().map(part -> map.projected(part, slack)).toList();
    double reach =
        projected.stream()
                .flatMap(part -> part.points().stream())
                .mapToDouble(Point::length)
                .max()
                .orElse(0)
            + metres;
    map.refuseBeyond(reach);
    double stretch = 1 + reach * reach / (12 * MIN_EARTH_RADIUS * MIN_EARTH_RADIUS);
    return Equidistants.of(
            new Curve(projected),
            metres * stretch,
            side,
            Math.min(tolerance, (GUARANTEED_ERROR - (stretch - 1)) * metres))
        .stream()
        .map(line -> map.unprojected(line, slack))
        .toList();
  }

  /** Returns the geodesic distance in metres between two places given in degrees. */
  public static double between(Point a, Point b) {
    return Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x()).s12;
  }

  /** Returns an angle in degrees that spans at most this length, anywhere and in any direction. */
  public static double degreesWithin(double metres) {
    return metres / MAX_DEGREE_LENGTH;
  }

  public static boolean isInDegrees(Curve curve) {
    return new Rect(-360, -90, 360, 90).contains(curve.box());
  }

  /** Shifts the lines to the longitudes that their equidistants have, for drawing both. */
  public static List<Polyline> placedLike(Curve curve, double metres) {
    return LineClusters.of(curve, metres).stream()
        .flatMap(region -> unwrapped(region).parts().stream())
        .toList();
  }

  /** Shifts every longitude by whole turns to within 180° of the first. */
  static Curve unwrapped(Curve curve) {
    double first = curve.parts().get(0).x(0);
    UnaryOperator<Point> unwrap =
        p -> new Point(p.x() - 360 * Math.rint((p.x() - first) / 360), p.y());
    return new Curve(
        curve.parts().stream()
            .map(part -> Polyline.through(part.points().stream().map(unwrap).toList()))
            .toList());
  }

  private void checkReach(List<Polyline> parts, double metres) {
    double farthest = 0;
    double nearestPole = 90;
    boolean roundPole = false;
    for (Polyline part : parts) {
      for (int i = 0; i < part.size(); i++) {
        Point point = part.point(i);
        roundPole |= i > 0 && Math.abs(part.x(i) - part.x(i - 1)) > 180;
        farthest = Math.max(farthest, project(point).length());
        nearestPole = Math.min(nearestPole, 90 - Math.abs(point.y()));
      }
    }
    refuseBeyond(farthest + metres);

    if (roundPole || Math.toRadians(nearestPole) * MIN_EARTH_RADIUS < MIN_POLE_DISTANCE * metres) {
      throw new InputException(Message.of("geometry.geodesic.reaches-pole"));
    }
  }

  private void refuseBeyond(double reach) {
    if (reach > MAX_REACH) {
      throw new InputException(
          Message.of(
              "geometry.geodesic.region-too-large",
              Numbers.count(Math.round(reach / 1000)),
              Numbers.count((long) (MAX_REACH / 1000))));
    }
  }

  private Polyline projected(Polyline line, double slack) {
    return mapped(
        line, this::project, (middle, onChord) -> project(middle).distanceTo(onChord) > slack);
  }

  private Polyline unprojected(Polyline line, double slack) {
    return mapped(
        line, this::unproject, (middle, onChord) -> project(onChord).distanceTo(middle) > slack);
  }

  /** Maps a line, halving each edge while its image {@code strays} from the image's chord. */
  private static Polyline mapped(
      Polyline line, UnaryOperator<Point> map, BiPredicate<Point, Point> strays) {
    Subdivision subdivision =
        new Subdivision(map, strays, new ArrayList<>(List.of(map.apply(line.point(0)))));
    for (int i = 1; i < line.size(); i++) {
      subdivision.add(line.point(i - 1), line.point(i), map.apply(line.point(i)), 0);
    }
    return Polyline.through(subdivision.images);
  }

  private record Subdivision(
      UnaryOperator<Point> map, BiPredicate<Point, Point> strays, List<Point> images) {
    void add(Point a, Point b, Point imageOfB, int halvings) {
      Point middle = a.towards(b, 0.5);
      Point imageOfA = images.get(images.size() - 1);
      // Across the equator an edge bends both ways, and its middle alone would stay on the chord.
      if (halvings < MAX_HALVINGS
          && DoubleStream.of(0.5, 0.2)
              .anyMatch(t -> strays.test(a.towards(b, t), imageOfA.towards(imageOfB, t)))) {
        add(a, middle, map.apply(middle), halvings + 1);
        add(middle, b, imageOfB, halvings + 1);
      } else {
        images.add(imageOfB);
        Curve.checkPointCount(images.size());
      }
    }
  }

  private Point project(Point degrees) {
    GeodesicData line = Geodesic.WGS84.Inverse(centre.y(), centre.x(), degrees.y(), degrees.x());
    double azimuth = Math.toRadians(line.azi1);
    return new Point(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth));
  }

  private Point unproject(Point metres) {
    GeodesicData line =
        Geodesic.WGS84.Direct(
            centre.y(),
            centre.x(),
            Math.toDegrees(Math.atan2(metres.x(), metres.y())),
            metres.length());
    return new Point(line.lon2 - 360 * Math.rint((line.lon2 - centre.x()) / 360), line.lat2);
  }
}
