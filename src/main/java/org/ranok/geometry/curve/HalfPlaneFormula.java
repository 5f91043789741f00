package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/**
 * Writes a simple polygon as a formula of the half-planes of its edges, each used once.
 *
 * <p>The ring is cut at the corners of its convex hull, into edges of the hull and pockets. A
 * pocket is cut again at a corner of its own hull, and so on. Two parts are joined by &amp; at a
 * convex corner and by | at a reflex one. The cuts are those of Dobkin, Guibas, Hershberger and
 * Snoeyink: the edges at a corner of a hull, when extended, never meet the rest.
 */
public final class HalfPlaneFormula {

  /** Two unit vectors count as opposite if their sum is no longer than this. */
  private static final double OPPOSED = 1e-9;

  /**
   * The formula of the edges from {@code first} up to {@code end}, which may count on past the last
   * edge of the ring. A single edge has no parts.
   */
  public record Part(int first, int end, boolean isConjunction, List<Part> parts) {}

  private final List<Point> corners;
  private final List<Integer> hull;

  private HalfPlaneFormula(List<Point> corners) {
    this.corners = corners;
    Geometry convexHull =
        new ConvexHull(coordinates(corners), new GeometryFactory()).getConvexHull();
    Set<Coordinate> onHull = new HashSet<>(List.of(convexHull.getCoordinates()));
    hull =
        IntStream.range(0, corners.size())
            .filter(k -> onHull.contains(coordinate(corners.get(k))))
            .boxed()
            .toList();
  }

  /** Returns the formula of a ring, or nothing if the ring touches or crosses itself. */
  public static Optional<HalfPlaneFormula> of(Polyline ring) {

    if (ring.size() < 4
        || !new GeometryFactory().createLineString(coordinates(ring.points())).isSimple()
        || ring.signedArea() == 0) {
      return Optional.empty();
    }
    List<Point> points =
        (ring.signedArea() > 0 ? ring : ring.reversed()).points().subList(0, ring.size() - 1);
    int count = points.size();
    List<Point> corners = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Point before = points.get((k + count - 1) % count);
      if (turn(before, points.get(k), points.get((k + 1) % count)) != 0) {
        corners.add(points.get(k));
      }
    }
    return Optional.of(new HalfPlaneFormula(List.copyOf(corners)));
  }

  /** Returns the corners anticlockwise, without collinear ones. Edge k begins at corner k. */
  public List<Point> corners() {
    return corners;
  }

  /** Returns the indices of the convex hull's corners. */
  public List<Integer> hull() {
    return hull;
  }

  public Part formula() {
    List<Integer> cuts =
        IntStream.range(0, hull.size()).allMatch(k -> opensOutward(hull.get(k), after(hull, k)))
            ? hull
            : extremeCorners();
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < cuts.size(); k++) {
      add(chain(cuts.get(k), after(cuts, k)), true, parts);
    }
    return new Part(cuts.get(0), cuts.get(0) + corners.size(), true, parts);
  }

  private int after(List<Integer> cuts, int k) {
    return k + 1 < cuts.size() ? cuts.get(k + 1) : cuts.get(0) + corners.size();
  }

  /** Returns whether a pocket's first and last edges, extended beyond the hull, never meet. */
  private boolean opensOutward(int first, int end) {
    return end - first == 1
        || corner(first).minus(corner(first + 1)).cross(corner(end).minus(corner(end - 1))) >= 0;
  }

  /** Returns the leftmost and rightmost corners, which are valid cuts for any pockets. */
  private List<Integer> extremeCorners() {
    Comparator<Integer> leftToRight =
        Comparator.<Integer>comparingDouble(k -> corner(k).x())
            .thenComparingDouble(k -> corner(k).y());
    return Stream.of(Collections.min(hull, leftToRight), Collections.max(hull, leftToRight))
        .sorted()
        .toList();
  }

  private Part chain(int first, int end) {
    if (end - first == 1) {
      return new Part(first, end, true, List.of());
    }
    Point back = corner(first).minus(corner(first + 1)).unit();
    Point on = corner(end).minus(corner(end - 1)).unit();
    // The cut is the corner farthest from both end rays. If they are opposite, either side will do.
    Point away = back.plus(on).length() > OPPOSED ? back.plus(on).unit().times(-1) : on.left();
    int cut =
        Collections.max(
            IntStream.range(first + 1, end).boxed().toList(),
            Comparator.comparingDouble(k -> corner(k).minus(corner(first)).dot(away)));
    boolean isConvex = turn(corner(cut - 1), corner(cut), corner(cut + 1)) > 0;
    List<Part> parts = new ArrayList<>();
    add(chain(first, cut), isConvex, parts);
    add(chain(cut, end), isConvex, parts);
    return new Part(first, end, isConvex, parts);
  }

  private static void add(Part part, boolean toConjunction, List<Part> parts) {
    parts.addAll(
        !part.parts.isEmpty() && part.isConjunction == toConjunction ? part.parts : List.of(part));
  }

  private Point corner(int index) {
    return corners.get(index % corners.size());
  }

  private static int turn(Point before, Point at, Point after) {
    return Orientation.index(coordinate(before), coordinate(at), coordinate(after));
  }

  private static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(HalfPlaneFormula::coordinate).toArray(Coordinate[]::new);
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x() + 0.0, point.y() + 0.0);
  }
}
