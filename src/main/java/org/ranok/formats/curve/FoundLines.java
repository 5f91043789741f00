package org.ranok.formats.curve;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.CoordinateSystem;
import org.ranok.geometry.Area;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.Chains;
import org.ranok.geometry.curve.RepeatedRings;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** The lines, polygons and loose pieces that a reader has found in a file. */
final class FoundLines {
  /** What is done with a point, or a line of no length. */
  enum Points {
    REFUSE,
    LEAVE_OUT
  }

  /** In degrees: how far from ±180 a cut along that meridian may have been rounded. */
  private static final double ON_MERIDIAN = 1e-9;

  private static final int DIGITS = 6;

  /**
   * With its clones and blocks, a drawing may take so many steps, and so many more for each byte.
   */
  private static final long BASE_STEPS = 3_000_000;

  private static final long STEPS_PER_BYTE = 4;

  final Remarks remarks;
  final DataPlace file;
  boolean markedGeographic;

  private final Points points;
  private final long maxSteps;

  /** In the file's order; null stands for the next polygon. */
  private final List<@Nullable Polyline> lines = new ArrayList<>();

  private final List<Area> areas = new ArrayList<>();
  private final List<Polyline> pieces = new ArrayList<>();
  private final Set<DoubleBuffer> drawn = new TreeSet<>();
  private @Nullable CoordinateSystem system;
  private @Nullable InputException firstSkipped;
  private long pointCount;
  private long steps;

  FoundLines(Path file, int bytes, Points points) {
    maxSteps = BASE_STEPS + STEPS_PER_BYTE * bytes;
    remarks = new Remarks(file);
    this.file = remarks.file;
    this.points = points;
  }

  /** Counts points as they are read, so that too many are refused before they fill the memory. */
  void countPoints(int more) {
    pointCount += more;
    Curve.checkPointCount(pointCount);
    Cancelled.check();
  }

  /** Counts what is read of a drawing, since blocks within blocks may draw nothing for ever. */
  void countSteps(int more) {
    steps += more;
    if (steps > maxSteps) {
      throw file.error(Message.of("formats.found-lines.too-many-copies", Numbers.count(maxSteps)));
    }
    Cancelled.check();
  }

  /** A line as it stands, or a bare ring. */
  void add(Polyline line, DataPlace place) {
    if (hasLength(line, place)) {
      lines.add(line);
    }
  }

  /** The outer ring, and then the holes. */
  void addPolygon(List<Polyline> rings, DataPlace place) {
    List<Polyline> kept = rings.stream().filter(ring -> hasLength(ring, place)).toList();
    if (!kept.isEmpty()) {
      areas.add(new Area(kept));
      lines.add(null);
    }
  }

  /** A line of a drawing, which is joined to those that its ends meet. */
  void addPiece(Polyline line) {
    if (line.size() < 2) {
      remarks.leftOut(Message.of("formats.left-out.no-length"));
    } else if (!drawn.add(canonicalCoordinates(line))) {
      // By the even-odd rule a ring that is drawn twice would enclose nothing.
      remarks.note(Message.of("formats.found-lines.drawn-twice"));
    } else if (line.isClosed()) {
      lines.add(line);
    } else {
      pieces.add(line);
    }
  }

  void addPoint(DataPlace place) {
    skip(
        Message.of("formats.left-out.points"),
        place.error(Message.of("formats.found-lines.point-where-line-needed")));
  }

  void noteHeights() {
    remarks.note(Message.of("formats.found-lines.heights"));
  }

  void setSystem(CoordinateSystem named, DataPlace place) {
    if (system != null && !system.label().equals(named.label())) {
      throw place.error(
          Message.of("formats.found-lines.two-systems", system.label(), named.label()));
    }
    system = named;
  }

  /** On a globe, polygons that were cut at the 180th meridian are put together again. */
  CurveFiles.Lines result(CurveFiles.Surface surface) {
    Area.Union union = Area.union(surface == CurveFiles.Surface.GLOBE ? acrossMeridian() : areas);
    if (union.united() > 0) {
      remarks.note(Message.of("formats.found-lines.united", Numbers.count(union.united())));
    }
    List<Polyline> joined = pieces.isEmpty() ? List.of() : joined();
    Set<Polyline> repeated = drawn.isEmpty() ? Set.of() : repeatedRings(joined);
    List<Polyline> all = new ArrayList<>();
    Iterator<List<Polyline>> polygons = union.ringsOfEach().iterator();
    lines.forEach(line -> all.addAll(line == null ? polygons.next() : List.of(line)));
    all.addAll(joined);
    all.removeIf(repeated::contains);
    long open = all.stream().filter(line -> !line.isClosed()).count();
    if (!drawn.isEmpty() && open > 0 && open < all.size()) {
      remarks.note(Message.of("formats.found-lines.also-open", open));
    }
    if (all.isEmpty()) {
      throw firstSkipped != null
          ? firstSkipped
          : file.error(
              remarks.leftOut().isEmpty()
                  ? Message.of("formats.found-lines.holds-no-line")
                  : Message.of("formats.found-lines.only-others", remarks.leftOut()));
    }
    return new CurveFiles.Lines(
        new Curve(all),
        system == null ? markedGeographic : system.isInDegrees(),
        Optional.ofNullable(system),
        remarks.all());
  }

  /**
   * The bare rings of a drawing that trace a polygon or an earlier ring, as an outline does its
   * fill.
   */
  private Set<Polyline> repeatedRings(List<Polyline> joined) {
    List<Polyline> rings = new ArrayList<>();
    areas.forEach(area -> rings.addAll(area.rings()));
    int firstBare = rings.size();
    lines.stream().filter(Objects::nonNull).forEach(rings::add);
    rings.addAll(joined);
    Set<Polyline> repeated = Collections.newSetFromMap(new IdentityHashMap<>());
    RepeatedRings.among(rings).stream()
        .filter(i -> i >= firstBare)
        .forEach(i -> repeated.add(rings.get(i)));
    if (!repeated.isEmpty()) {
      remarks.note(Message.of("formats.found-lines.drawn-twice"));
    }
    return repeated;
  }

  private List<Polyline> joined() {
    Chains chains = new Chains(pieces);
    chains
        .fork()
        .ifPresent(
            at ->
                remarks.warn(
                    Message.of("formats.found-lines.fork", Numbers.point(DIGITS, at.x(), at.y()))));
    chains
        .gap()
        .ifPresent(
            gap ->
                remarks.warn(
                    Message.of(
                        "formats.found-lines.gap",
                        Numbers.point(DIGITS, gap.from().x(), gap.from().y()),
                        Numbers.rounded(gap.from().distanceTo(gap.to()), 2))));
    return chains.lines();
  }

  private List<Area> acrossMeridian() {
    if (areas.stream().noneMatch(area -> reaches(area, 180))
        || areas.stream().noneMatch(area -> reaches(area, -180))) {
      return areas;
    }
    return areas.stream()
        .map(
            area ->
                reaches(area, 180) == reaches(area, -180)
                    ? area
                    : shifted(area, reaches(area, -180) ? 360 : 0))
        .toList();
  }

  private static boolean reaches(Area area, double longitude) {
    return area.rings().get(0).points().stream()
        .anyMatch(p -> Math.abs(p.x() - longitude) < ON_MERIDIAN);
  }

  private static Area shifted(Area area, double degrees) {
    UnaryOperator<Point> shift =
        p ->
            new Point(Math.abs(p.x() + degrees - 180) < ON_MERIDIAN ? 180 : p.x() + degrees, p.y());
    return new Area(
        area.rings().stream()
            .map(ring -> Polyline.through(ring.points().stream().map(shift).toList()))
            .toList());
  }

  /** The same for a line and its reverse. */
  private static DoubleBuffer canonicalCoordinates(Polyline line) {
    return Collections.min(List.of(coordinates(line), coordinates(line.reversed())));
  }

  private static DoubleBuffer coordinates(Polyline line) {
    double[] xy = new double[2 * line.size()];
    Arrays.setAll(xy, i -> (i % 2 == 0 ? line.x(i / 2) : line.y(i / 2)) + 0.0);
    return DoubleBuffer.wrap(xy);
  }

  private boolean hasLength(Polyline line, DataPlace place) {
    if (line.size() < 2) {
      skip(
          Message.of("formats.left-out.no-length"),
          place.error(Message.of("formats.found-lines.line-no-length-needs")));
    }
    return line.size() >= 2;
  }

  private void skip(Message what, InputException reason) {
    if (points == Points.REFUSE) {
      throw reason;
    }
    remarks.leftOut(what);
    firstSkipped = firstSkipped == null ? reason : firstSkipped;
  }
}
