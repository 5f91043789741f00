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

/** Collects the lines, polygons and loose pieces that a reader finds, and makes one curve. */
final class FoundLines {
  /** Says what is done with a point, or with a line of no length. */
  enum Points {
    REFUSE,
    LEAVE_OUT
  }

  /** A cut along the meridian ±180 may be off by this many degrees, through rounding. */
  private static final double ON_MERIDIAN = 1e-9;

  private static final int DIGITS = 6;

  /**
   * With its clones and blocks expanded, a drawing may take BASE_STEPS steps to read, plus
   * STEPS_PER_BYTE for each byte of the file.
   */
  private static final long BASE_STEPS = 3_000_000;

  private static final long STEPS_PER_BYTE = 4;

  final Remarks remarks;
  final DataPlace file;
  boolean markedGeographic;

  private final Points points;
  private final long maxSteps;

  /** The lines in the file's order. A null stands for the next polygon. */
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

  /** Counts the work of reading, since nested blocks can take very long and yet draw nothing. */
  void countSteps(int more) {
    steps += more;
    if (steps > maxSteps) {
      throw file.error(Message.of("formats.lines.too-many-copies", Numbers.count(maxSteps)));
    }
    Cancelled.check();
  }

  /** Adds a line that is not to be joined to others, or a ring that is not a polygon. */
  void add(Polyline line, DataPlace place) {
    if (hasLength(line, place)) {
      lines.add(line);
    }
  }

  /** Adds a polygon, given its outer ring and then its holes. */
  void addPolygon(List<Polyline> rings, DataPlace place) {
    List<Polyline> kept = rings.stream().filter(ring -> hasLength(ring, place)).toList();
    if (!kept.isEmpty()) {
      areas.add(new Area(kept));
      lines.add(null);
    }
  }

  /** Adds a line of a drawing, which will be joined to the lines that its ends meet. */
  void addPiece(Polyline line) {
    if (line.size() < 2) {
      remarks.leftOut(Message.of("formats.left-out.no-length"));
    } else if (!drawn.add(canonicalCoordinates(line))) {
      // By the even-odd rule a ring that is drawn twice would enclose nothing.
      remarks.note(Message.of("formats.lines.drawn-twice"));
    } else if (line.isClosed()) {
      lines.add(line);
    } else {
      pieces.add(line);
    }
  }

  void addPoint(DataPlace place) {
    skip(
        Message.of("formats.left-out.points"),
        place.error(Message.of("formats.lines.unexpected-point")));
  }

  void noteHeights() {
    remarks.note(Message.of("formats.lines.extra-coordinates"));
  }

  void setSystem(CoordinateSystem named, DataPlace place) {
    if (system != null && !system.label().equals(named.label())) {
      throw place.error(Message.of("formats.lines.two-systems", system.label(), named.label()));
    }
    system = named;
  }

  /** Returns the curve. On a globe, polygons that were cut at the 180th meridian are rejoined. */
  CurveFiles.Lines result(CurveFiles.Surface surface) {
    Area.Union union = Area.union(surface == CurveFiles.Surface.GLOBE ? acrossMeridian() : areas);
    if (union.united() > 0) {
      remarks.note(Message.of("formats.lines.polygons-united", Numbers.count(union.united())));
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
      remarks.note(Message.of("formats.lines.open-beside-rings", open));
    }
    if (all.isEmpty()) {
      if (firstSkipped != null) {
        throw firstSkipped;
      }
      throw file.error(
          remarks.leftOut().isEmpty()
              ? Message.of("formats.lines.none")
              : Message.of("formats.lines.none-readable", remarks.leftOut()));
    }
    return new CurveFiles.Lines(
        new Curve(all),
        system == null ? markedGeographic : system.isInDegrees(),
        Optional.ofNullable(system),
        remarks.all());
  }

  /**
   * Returns the unfilled rings of a drawing that repeat a polygon or an earlier ring, as the
   * outline of a filled shape does.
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
      remarks.note(Message.of("formats.lines.drawn-twice"));
    }
    return repeated;
  }

  private List<Polyline> joined() {
    Chains chains = new Chains(pieces);
    chains.fork().ifPresent(at -> remarks.warn(Message.of("formats.lines.fork", text(at))));
    chains
        .gap()
        .ifPresent(
            gap -> {
              String width = Numbers.rounded(gap.from().distanceTo(gap.to()), 2);
              remarks.warn(Message.of("formats.lines.gap", text(gap.from()), width));
            });
    return chains.lines();
  }

  private static String text(Point point) {
    return Numbers.point(DIGITS, point.x(), point.y());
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

  /** Returns coordinates that are the same for a line and for its reverse. */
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
          place.error(Message.of("formats.lines.zero-length")));
    }
    return line.size() >= 2;
  }

  private void skip(Message what, InputException reason) {
    if (points == Points.REFUSE) {
      throw reason;
    }
    remarks.leftOut(what);
    if (firstSkipped == null) {
      firstSkipped = reason;
    }
  }
}
