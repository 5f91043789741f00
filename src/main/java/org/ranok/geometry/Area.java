package org.ranok.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.ranok.support.concurrent.Cancelled;

/** A polygon with holes. The first ring is its outline, and the others are its holes. */
public record Area(List<Polyline> rings) {
  /** Before a union, arcs are cut into chords that stay within this fraction of a ring's size. */
  private static final double CHORD_TOLERANCE = 1e-6;

  private static final int MIN_RING_POINTS = 4;

  /** Checks the rings as {@link Curve} does. */
  public Area {
    rings = new Curve(rings).parts();
  }

  /** The rule that decides which points a set of rings fills, as in SVG. */
  public enum FillRule {
    NONZERO,
    EVEN_ODD
  }

  /**
   * The result of uniting polygons.
   *
   * @param ringsOfEach the rings that take the place of each polygon
   * @param united the number of polygons that overlapped another, or shared an edge with one
   */
  public record Union(List<List<Polyline>> ringsOfEach, int united) {}

  /** Returns the polygons that the rings fill. The rings may cross themselves and each other. */
  public static List<Area> filled(Curve curve, FillRule rule) {
    List<Polyline> rings = curve.parts();
    if (lines(rings).isSimple()) {
      return nested(rings, rule);
    }
    List<Polyline> fine = refined(rings);
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(lines(fine)));
    Windings windings = new Windings(fine);
    List<Geometry> inside = new ArrayList<>();
    for (Object each : faces.getPolygons()) {
      Geometry face = (Geometry) each;
      Coordinate inner = face.getInteriorPoint().getCoordinate();
      if (isFilled(windings.around(new Point(inner.x, inner.y), null), rule)) {
        inside.add(face);
      }
    }
    return inside.isEmpty() ? List.of() : areasOf(OverlayNGRobust.union(inside), fine, 1);
  }

  /**
   * Unites polygons. One that meets no other keeps its own rings, point for point. The union of the
   * rest takes the place of the first of them.
   */
  public static Union union(List<Area> areas) {
    List<Geometry> polygons =
        areas.size() < 2 ? List.of() : areas.stream().map(Area::polygon).toList();
    STRtree index = new STRtree();
    for (int i = 0; i < polygons.size(); i++) {
      index.insert(polygons.get(i).getEnvelopeInternal(), i);
    }
    BitSet meeting = new BitSet();
    for (int i = 0; i < polygons.size(); i = meeting.nextClearBit(i + 1)) {
      Cancelled.check();
      RelateNG prepared = RelateNG.prepare(polygons.get(i));
      for (Object found : index.query(polygons.get(i).getEnvelopeInternal())) {
        int other = (Integer) found;
        boolean isAlreadyCompared = other < i && !meeting.get(other);
        if (other != i
            && !isAlreadyCompared
            && overlapsOrAbuts(prepared.evaluate(polygons.get(other)))) {
          meeting.set(i);
          meeting.set(other);
        }
      }
    }
    List<List<Polyline>> ringsOfEach = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      if (i == meeting.nextSetBit(0)) {
        ringsOfEach.add(united(meeting.stream().mapToObj(areas::get).toList()));
      } else {
        ringsOfEach.add(meeting.get(i) ? List.of() : areas.get(i).rings);
      }
    }
    return new Union(ringsOfEach, meeting.cardinality());
  }

  private static boolean overlapsOrAbuts(IntersectionMatrix matrix) {
    return matrix.get(Location.INTERIOR, Location.INTERIOR) >= 0
        || matrix.get(Location.BOUNDARY, Location.BOUNDARY) == 1;
  }

  private static List<Polyline> united(List<Area> areas) {
    List<Area> fine = areas.stream().map(area -> new Area(refined(area.rings))).toList();
    Geometry union =
        OverlayNGRobust.union(
            fine.stream().map(area -> GeometryFixer.fix(area.polygon())).toList());
    List<Polyline> sources = fine.stream().flatMap(area -> area.rings.stream()).toList();
    return areasOf(union, sources, sources.get(0).signedArea()).stream()
        .flatMap(area -> area.rings.stream())
        .toList();
  }

  /** Sorts rings that do not meet into outlines and holes, and drops those that bound nothing. */
  private static List<Area> nested(List<Polyline> rings, FillRule rule) {
    Windings windings = new Windings(rings);
    Map<Polyline, List<Polyline>> areas = new LinkedHashMap<>();
    List<Polyline> holes = new ArrayList<>();
    for (Polyline ring : rings) {
      int outside = windings.around(ring.point(0), ring);
      boolean fillsInside = isFilled(outside + (ring.signedArea() > 0 ? 1 : -1), rule);
      if (fillsInside && !isFilled(outside, rule)) {
        areas.put(ring, new ArrayList<>(List.of(ring)));
      } else if (!fillsInside && isFilled(outside, rule)) {
        holes.add(ring);
      }
    }
    for (Polyline hole : holes) {
      windings
          .near(hole.point(0), hole)
          .filter(ring -> areas.containsKey(ring.line()) && ring.around(hole.point(0)) != 0)
          .min(Comparator.comparingDouble(ring -> Math.abs(ring.area())))
          .map(ring -> areas.get(ring.line()))
          .ifPresent(area -> area.add(hole));
    }
    return areas.values().stream().map(Area::new).toList();
  }

  private static boolean isFilled(int winding, FillRule rule) {
    return rule == FillRule.NONZERO ? winding != 0 : winding % 2 != 0;
  }

  private static List<Polyline> refined(List<Polyline> rings) {
    return rings.stream()
        .map(ring -> ring.refined(CHORD_TOLERANCE * Curve.of(ring).box().diagonal()))
        .toList();
  }

  private static Geometry lines(List<Polyline> rings) {
    return Jts.FACTORY.buildGeometry(
        rings.stream()
            .map(ring -> Jts.FACTORY.createLineString(Jts.coordinates(ring, 0, ring.size())))
            .toList());
  }

  private Geometry polygon() {
    LinearRing[] all =
        rings.stream()
            .filter(ring -> ring.size() >= MIN_RING_POINTS)
            .map(ring -> Jts.FACTORY.createLinearRing(Jts.coordinates(ring, 0, ring.size())))
            .toArray(LinearRing[]::new);
    return all.length == 0
        ? Jts.FACTORY.createPolygon()
        : Jts.FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  /** Converts from JTS, restoring bulges. A positive sense makes outer rings anticlockwise. */
  private static List<Area> areasOf(Geometry union, List<Polyline> sources, double sense) {
    Map<List<Point>, Double> bulges = new HashMap<>();
    for (Polyline source : sources) {
      for (int i = 0; i + 1 < source.size(); i++) {
        if (source.bulge(i) != 0) {
          bulges.put(List.of(source.point(i), source.point(i + 1)), source.bulge(i));
          bulges.put(List.of(source.point(i + 1), source.point(i)), -source.bulge(i));
        }
      }
    }
    List<Area> areas = new ArrayList<>();
    for (Object each : union.isEmpty() ? List.of() : PolygonExtracter.getPolygons(union.norm())) {
      Polygon polygon = (Polygon) each;
      List<Polyline> rings = new ArrayList<>();
      for (int k = 0; k <= polygon.getNumInteriorRing(); k++) {
        Polyline.Builder ring = new Polyline.Builder();
        Point before = new Point(Double.NaN, Double.NaN);
        LinearRing source = k == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(k - 1);
        for (Coordinate corner : source.getCoordinates()) {
          Point point = new Point(corner.x, corner.y);
          ring.add(corner.x, corner.y, bulges.getOrDefault(List.of(before, point), 0.0));
          before = point;
        }
        // JTS's outer rings run clockwise.
        rings.add(sense > 0 ? ring.build().reversed() : ring.build());
      }
      areas.add(new Area(rings));
    }
    return areas;
  }
}
