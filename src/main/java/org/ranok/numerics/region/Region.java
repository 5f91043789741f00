package org.ranok.numerics.region;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.audit.AreaAudit;
import org.ranok.engine.audit.Auditor;
import org.ranok.engine.audit.LineAudit;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/**
 * The part of a rectangle in which a function is above a level.
 *
 * <pre>{@code
 * Region disc = Region.wherePositive(slice, rect, workers, Progress.NONE);
 * double area = disc.measures(Progress.NONE).area();
 * }</pre>
 */
public final class Region {
  /**
   * The relative error of an area that {@link #measures} keeps to, unless the work limit stops it.
   */
  public static final double AREA_TOLERANCE = 1e-4;

  /** Likewise for a perimeter. */
  public static final double PERIMETER_TOLERANCE = 1e-3;

  /** The fractions of the area's tolerance that go to unresolved cells, and to the curves. */
  private static final double FOR_UNRESOLVED = 0.2;

  private static final double FOR_CURVES = 0.7;

  /** Lines are drawn through unresolved cells all the same, so more of those may stay. */
  private static final double UNRESOLVED_FOR_LINES = 1e-3;

  /** The relative area against which the errors of an empty region are set. */
  private static final double NOMINAL_AREA = 0.01;

  /**
   * In radians. A curve that turns no more is within half the perimeter's tolerance of its chord.
   */
  private static final double TURN_FOR_PERIMETER = Math.sqrt(4 * PERIMETER_TOLERANCE);

  /** However small a circle is, it gets some two hundred chords. */
  private static final double TURN_FOR_LINES = 0.25;

  /** Unresolved cells get as fine as the voxels of a usual picture. */
  private static final int MIN_DEPTH = 9;

  private static final double SAG_IN_PIXELS = 0.03;
  private static final double MAX_SLABS = 3e6;

  /** These are kept, with their points. */
  private static final double MAX_SLABS_OF_LINES = 4e5;

  /** The arcs of one slab are among so many of the last that its cell has. */
  private static final int RECENT_ARCS = 12;

  /**
   * An audit may take this many plain operations, and this many more for each unit of the job's
   * work. That is about 5% of the job's time.
   */
  private static final double AUDIT_BASE = 4000;

  private static final double AUDIT_PER_WORK = 0.25;

  /**
   * In chords' sags and unresolved cells: a line that is further from its place fails the audit.
   */
  private static final double AUDITED_DISTANCE = 4;

  private final ModelFunction function;
  private final double level;
  private final Tape tape;
  private final Frame frame;
  private final Subdivision subdivision;

  private Region(
      ModelFunction function,
      double level,
      Rect rect,
      Membership ofLevel,
      ToDoubleFunction<Tally> negligibleArea,
      double maxWork,
      Workers workers,
      Progress progress) {
    this.function = function;
    this.level = level;
    tape = function.forBoundary(level).pointTape(2, Slopes.WITHOUT);

    frame = new Frame(rect);
    subdivision =
        new Subdivision(
            tape,
            frame,
            ofLevel,
            new Subdivision.Limits(negligibleArea, maxWork, MIN_DEPTH),
            workers,
            progress);
  }

  /** Where f &gt; 0, resolved well enough to be measured. */
  public static Region wherePositive(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    return new Region(
        function,
        0,
        rect,
        Membership.OUTSIDE,
        rough ->
            FOR_UNRESOLVED * AREA_TOLERANCE * (rough.inside > 0 ? rough.inside : rough.undefined),
        Subdivision.MAX_WORK,
        workers,
        progress);
  }

  /** Where f ≥ level, resolved well enough to be drawn. */
  public static Region whereAtLeast(
      double level, ModelFunction function, Rect rect, Workers workers, Progress progress) {
    return new Region(
        function,
        level,
        rect,
        Membership.INSIDE,
        rough -> UNRESOLVED_FOR_LINES * Math.min(rough.inside, 1 - rough.inside),
        Subdivision.MAX_WORK,
        workers,
        progress);
  }

  /**
   * Where f ≥ level, for a picture.
   *
   * @param rings its whole boundary
   * @param outline the same without the edges of the rectangle and of what is undefined
   * @param lines its level lines, which leave out bare jumps too
   */
  public record Drawn(List<Polyline> rings, List<Polyline> outline, List<Polyline> lines) {}

  /**
   * The areas where f &gt; 0 and where it is undefined, a bound on the error of each, and any
   * warning of the audit.
   */
  public record Areas(double inside, double undefined, double error, Optional<Message> objection) {}

  /**
   * To within the error allowed, unless the work limit stops it. It is quicker than {@link
   * #measures}.
   */
  public static Areas areas(
      ModelFunction function, Rect rect, double allowedError, Workers workers) {
    double whole = rect.width() * rect.height();
    Region region =
        new Region(
            function,
            0,
            rect,
            Membership.OUTSIDE,
            rough -> FOR_UNRESOLVED * allowedError / whole,
            Subdivision.MAX_WORK,
            workers,
            Progress.NONE);
    Subdivision cells = region.subdivision;
    Accuracy accuracy =
        new Accuracy(
            FOR_CURVES * allowedError / whole / cells.rough.length,
            Accuracy.ANY,
            Accuracy.ANY,
            region.minLength(MAX_SLABS));
    Auditor auditor = function.auditor(0);
    Claims claims = region.claims(auditor);
    Tally sum =
        cells.fold(
            () -> {
              EnclosureEvaluator enclosures = new EnclosureEvaluator();
              return leaf -> {
                Tally tally = new Tally();
                cells.slice(
                    leaf,
                    accuracy,
                    enclosures,
                    slab -> {
                      tally.add(slab);
                      claims.add(leaf, slab, tally.claims);
                    });
                return tally;
              };
            },
            (first, second, axis) -> {
              first.add(second);
              return first;
            },
            Progress.NONE);
    return new Areas(
        sum.inside * whole,
        sum.undefined * whole,
        (sum.areaError + cells.unresolvedArea()) * whole,
        AreaAudit.of(auditor, sum.claims, rect));
  }

  /** As fine as the grid's pixels need, with at most this fraction of the usual work. */
  public static Drawn drawn(
      double level, ModelFunction function, Grid grid, double effort, Workers workers) {
    Region region =
        new Region(
            function,
            level,
            grid.rect(),
            Membership.INSIDE,
            rough -> 1,
            effort * Subdivision.MAX_WORK / 2,
            workers,
            Progress.NONE);
    return region.draw(SAG_IN_PIXELS / Math.max(grid.width(), grid.height()));
  }

  /** Measures the region where f &gt; 0. */
  public static Measures measure(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    return wherePositive(function, rect, workers, progress.part(0, 2))
        .measures(progress.part(1, 2));
  }

  /** What the leaves of a part of the tree add up to. */
  private static final class Sums {
    final Tally tally = new Tally();
    final Moments moments = new Moments();
    @Nullable Border border;

    Sums join(Sums next, int axis) {
      tally.add(next.tally);
      moments.add(next.moments);
      requireNonNull(border).join(requireNonNull(next.border), axis);
      return this;
    }
  }

  public Measures measures(Progress progress) {
    Accuracy accuracy = accuracyOfMeasures();
    Auditor auditor = function.auditor(level);
    Claims claims = claims(auditor);
    Sums sums =
        subdivision.fold(
            () -> {
              EnclosureEvaluator enclosures = new EnclosureEvaluator();
              return leaf -> sumsOf(leaf, accuracy, claims, enclosures);
            },
            Sums::join,
            progress);
    List<Arc> arcs = rings(requireNonNull(sums.border)).stream().flatMap(List::stream).toList();
    Crossings crossings = new Crossings(tape, subdivision);
    boolean isCut =
        arcs.stream()
            .filter(arc -> arc.kind() == Arc.Kind.RIM)
            .flatMap(rim -> crossings.labelStraight(rim).stream())
            .anyMatch(part -> part.crossing() == Crossings.Crossing.END);
    // What was too small to leave a ring is rounding.
    Moments moments = arcs.isEmpty() ? new Moments() : sums.moments;
    Tally tally = sums.tally;
    double error =
        tally.areaError
            + subdivision.unresolvedArea()
            + frame.relativeResolution() * (tally.length + Math.sqrt(tally.inside));
    double width = frame.rect.width();
    double height = frame.rect.height();
    return new Measures(
        arcs.isEmpty() ? 0 : tally.inside * width * height,
        Math.max(error * width * height, arcs.isEmpty() ? 0 : Double.MIN_VALUE),
        tally.undefined * width * height,
        arcs.stream().mapToDouble(Arc::length).sum(),
        tally.lengthError,
        moments.area > 0
            ? Optional.of(new Point(moments.x, moments.y).mappedTo(frame.rect))
            : Optional.empty(),
        new Measures.SecondMoments(
            moments.yy * width * height * height * height,
            moments.xx * height * width * width * width,
            moments.xy * width * height * width * height),
        isCut,
        doubt(tally.length),
        AreaAudit.of(auditor, tally.claims, frame.rect));
  }

  private Sums sumsOf(Cell leaf, Accuracy accuracy, Claims claims, EnclosureEvaluator enclosures) {
    Sums sums = new Sums();
    Rect rect = frame.rect;
    subdivision.slice(
        leaf,
        accuracy,
        enclosures,
        slab -> {
          sums.tally.add(slab);
          sums.tally.addLengthError(slab);
          claims.add(leaf, slab, sums.tally.claims);
          slab.forEachQuadraturePoint(
              (x, y, weight) ->
                  sums.moments.add(
                      (x - rect.x0()) / rect.width(), (y - rect.y0()) / rect.height(), weight));
          Border next = new Border(slab, leaf.kindOfArcs());
          sums.border =
              sums.border == null
                  ? next
                  : sums.border.joinWithoutPoints(next, slab.base, RECENT_ARCS);
        });
    return sums;
  }

  /**
   * Its whole boundary: outlines run anticlockwise, and holes clockwise. See {@link #levelLines}
   * for the sag.
   */
  public List<Polyline> outlines(double sag) {
    return draw(sag).rings();
  }

  private Drawn draw(double sag) {
    return LevelLines.drawn(
        rings(sag, Progress.NONE), new Crossings(tape, subdivision), subdivision);
  }

  /**
   * Returns the lines on which the function has the level.
   *
   * @param sag how far a chord may lie from the true line, as a fraction of the rectangle's sides
   * @param withDomainEdges whether lines also run where the region borders on undefined values
   */
  public LevelLines levelLines(double sag, boolean withDomainEdges, Progress progress) {
    LevelLines found =
        LevelLines.of(
            rings(sag, progress),
            new Crossings(tape, subdivision),
            subdivision,
            withDomainEdges,
            doubt(subdivision.rough.length));
    // At the work limit the chords get longer than the sag asks for.
    double coarsest =
        Math.max(
            minLength(MAX_SLABS_OF_LINES),
            subdivision.unresolved.isEmpty() ? 0 : subdivision.finestSize());
    double tolerance = AUDITED_DISTANCE * (Math.max(sag, coarsest) + frame.relativeResolution());
    Auditor auditor = function.auditor(level);
    return found.with(
        new LineAudit(auditor, found.lines(), frame.rect, tolerance, subdivision::isNearUnresolved)
            .run(auditedPoints(auditor)));
  }

  private Claims claims(Auditor auditor) {
    return new Claims(frame, auditedPoints(auditor), subdivision.rough.length);
  }

  private int auditedPoints(Auditor auditor) {
    return auditor.pointsWithin(AUDIT_BASE + AUDIT_PER_WORK * subdivision.rough.work);
  }

  private List<List<Arc>> rings(double sag, Progress progress) {
    Accuracy accuracy =
        new Accuracy(Accuracy.ANY, TURN_FOR_LINES, sag, minLength(MAX_SLABS_OF_LINES));
    Border border =
        subdivision.fold(
            () -> {
              EnclosureEvaluator enclosures = new EnclosureEvaluator();
              return leaf -> subdivision.borderOf(leaf, accuracy, enclosures, slab -> {});
            },
            Border::join,
            progress);
    return rings(border);
  }

  private List<List<Arc>> rings(Border border) {
    return Rings.of(border.closed(), frame, subdivision.finestSize());
  }

  private Accuracy accuracyOfMeasures() {
    Tally rough = subdivision.rough;
    double area =
        rough.inside > 0 ? rough.inside : rough.undefined > 0 ? rough.undefined : NOMINAL_AREA;
    return new Accuracy(
        FOR_CURVES * AREA_TOLERANCE * area / rough.length,
        TURN_FOR_PERIMETER,
        Accuracy.ANY,
        minLength(MAX_SLABS));
  }

  /** The length of slab that keeps both their number and their cost within the limits. */
  private double minLength(double maxSlabs) {
    Tally rough = subdivision.rough;
    return Math.max(
        Double.MIN_NORMAL,
        Math.max(
            rough.length / maxSlabs,
            CellResolver.SLAB_COST * rough.costOfLength / subdivision.maxWork));
  }

  private Optional<Doubt> doubt(double lengthOfCurves) {

    // A thin part has two sides.
    if (2 * subdivision.unresolvedLength()
        <= PERIMETER_TOLERANCE * Math.max(lengthOfCurves, PERIMETER_TOLERANCE)) {
      return Optional.empty();
    }
    List<Cell> cells = subdivision.cellsInDoubt();
    Rect box = cells.get(cells.size() / 2).box;
    return Optional.of(new Doubt(Point.centreOf(box), box.diagonal()));
  }
}
