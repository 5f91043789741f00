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
import org.ranok.numerics.region.Subdivision.Limits;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/**
 * The part of a rectangle in which a function is above a level.
 *
 * <pre>{@code
 * Region disc = Region.wherePositive(function, rect, workers, Progress.NONE);
 * double area = disc.measures(Progress.NONE).area();
 * }</pre>
 */
public final class Region {
  /** A measured area keeps to this relative error, unless the work limit is reached. */
  public static final double AREA_TOLERANCE = 1e-4;

  /** A measured perimeter keeps to this relative error, unless the work limit is reached. */
  public static final double PERIMETER_TOLERANCE = 1e-3;

  /** These fractions of the area's tolerance go to unresolved cells and to the curves. */
  private static final double FOR_UNRESOLVED = 0.2;

  private static final double FOR_CURVES = 0.7;

  /** Lines are drawn through unresolved cells all the same, so more of those may stay. */
  private static final double UNRESOLVED_FOR_LINES = 1e-3;

  /** The errors of an empty region are set against this fraction of the rectangle. */
  private static final double NOMINAL_AREA = 0.01;

  /** A curve that turns by this angle is within half the perimeter's tolerance of its chord. */
  private static final double RADIANS_FOR_PERIMETER = Math.sqrt(4 * PERIMETER_TOLERANCE);

  /** A line turns by at most this angle in a slab, so any circle gets about 200 chords. */
  private static final double RADIANS_FOR_LINES = 0.25;

  /** Unresolved cells get as fine as the voxels of a usual picture. */
  private static final int MIN_DEPTH = 9;

  private static final double SAG_IN_PIXELS = 0.03;
  private static final double MAX_SLABS = 3e6;

  /** Lines allow fewer slabs than measures do, because all their points stay in memory. */
  private static final double MAX_SLABS_OF_LINES = 4e5;

  /** A slab's arc can only continue one of this many latest arcs of its cell. */
  private static final int RECENT_ARCS = 12;

  /** An audit costs this many plain operations, plus some per unit of work: about 5% of a job. */
  private static final double AUDIT_BASE = 4000;

  private static final double AUDIT_PER_WORK = 0.25;

  /** A line fails the audit if it is off by this many sags or unresolved cells. */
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
      Limits limits,
      Workers workers,
      Progress progress) {
    this.function = function;
    this.level = level;
    tape = function.forBoundary(level).pointTape(2, Slopes.WITHOUT);
    frame = new Frame(rect);
    subdivision = new Subdivision(tape, frame, ofLevel, limits, workers, progress);
  }

  /** Returns the region where f &gt; 0, resolved well enough to be measured. */
  public static Region wherePositive(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    double share = FOR_UNRESOLVED * AREA_TOLERANCE;
    Limits limits = limits(rough -> share * (rough.inside > 0 ? rough.inside : rough.undefined), 1);
    return new Region(function, 0, rect, Membership.OUTSIDE, limits, workers, progress);
  }

  /** Returns the region where f ≥ level, resolved well enough to be drawn. */
  public static Region whereAtLeast(
      double level, ModelFunction function, Rect rect, Workers workers, Progress progress) {
    Limits limits =
        limits(rough -> UNRESOLVED_FOR_LINES * Math.min(rough.inside, 1 - rough.inside), 1);
    return new Region(function, level, rect, Membership.INSIDE, limits, workers, progress);
  }

  private static Limits limits(ToDoubleFunction<Tally> negligibleArea, double effort) {
    return new Limits(negligibleArea, effort * Subdivision.MAX_WORK, MIN_DEPTH);
  }

  /**
   * The boundary of the region where f ≥ level, in the three forms that pictures need.
   *
   * @param rings the whole boundary
   * @param outline the boundary without poles and the edges of the rectangle and of the domain
   * @param lines the level lines, which also leave out jumps that meet no level line
   */
  public record Drawn(List<Polyline> rings, List<Polyline> outline, List<Polyline> lines) {}

  /** The areas where f &gt; 0 and where it is undefined, their error, and any audit warning. */
  public record Areas(double inside, double undefined, double error, Optional<Message> objection) {}

  /** Finds areas alone, which is quick. The work limit may leave more error than is allowed. */
  public static Areas areas(
      ModelFunction function, Rect rect, double allowedError, Workers workers) {
    double whole = rect.width() * rect.height();
    Limits limits = limits(rough -> FOR_UNRESOLVED * allowedError / whole, 1);
    Region region =
        new Region(function, 0, rect, Membership.OUTSIDE, limits, workers, Progress.NONE);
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
            (leaf, enclosures) -> {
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
            },
            (first, second, axis) -> first.add(second),
            Progress.NONE);
    return new Areas(
        sum.inside * whole,
        sum.undefined * whole,
        (sum.areaError + cells.unresolvedArea()) * whole,
        AreaAudit.of(auditor, sum.claims, rect));
  }

  /** Traces as finely as the grid's pixels need, with at most this fraction of the usual work. */
  public static Drawn drawn(
      double level, ModelFunction function, Grid grid, double effort, Workers workers) {
    Limits limits = limits(rough -> 1, effort / 2);
    return new Region(
            function, level, grid.rect(), Membership.INSIDE, limits, workers, Progress.NONE)
        .draw(SAG_IN_PIXELS / Math.max(grid.width(), grid.height()));
  }

  /** Measures the region where f &gt; 0. */
  public static Measures measure(
      ModelFunction function, Rect rect, Workers workers, Progress progress) {
    return wherePositive(function, rect, workers, progress.part(0, 2))
        .measures(progress.part(1, 2));
  }

  /** The totals over the leaves of one subtree. */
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
            (leaf, enclosures) -> sumsOf(leaf, accuracy, claims, enclosures), Sums::join, progress);
    List<Arc> arcs = rings(requireNonNull(sums.border)).stream().flatMap(List::stream).toList();
    ArcClassifier classifier = new ArcClassifier(tape, subdivision);
    boolean isCut =
        arcs.stream()
            .filter(arc -> arc.kind() == Arc.Kind.RECTANGLE_EDGE)
            .flatMap(edge -> classifier.labelStraight(edge).stream())
            .anyMatch(part -> part.label() == ArcClassifier.Label.END);
    // A region that is too small to leave a ring is only rounding, and counts as empty.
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
    subdivision.slice(
        leaf,
        accuracy,
        enclosures,
        slab -> {
          sums.tally.add(slab);
          sums.tally.addLengthError(slab);
          claims.add(leaf, slab, sums.tally.claims);
          slab.addTo(sums.moments);
          Border next = new Border(slab, leaf.kindOfArcs());
          if (sums.border == null) {
            sums.border = next;
          } else {
            sums.border.joinWithoutPoints(next, slab.base, RECENT_ARCS);
          }
        });
    return sums;
  }

  /** Returns outlines anticlockwise and holes clockwise. {@link #levelLines} defines the sag. */
  public List<Polyline> outlines(double sag) {
    return draw(sag).rings();
  }

  private Drawn draw(double sag) {
    return LevelLines.drawn(
        rings(sag, Progress.NONE), new ArcClassifier(tape, subdivision), subdivision);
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
            new ArcClassifier(tape, subdivision),
            subdivision,
            withDomainEdges,
            doubt(subdivision.rough.length));
    // At the work limit chords may stray by more than the sag, so the audit allows for that.
    double coarsest =
        Math.max(
            minLength(MAX_SLABS_OF_LINES),
            subdivision.unresolved.isEmpty() ? 0 : subdivision.finestSize());
    double tolerance = AUDITED_DISTANCE * (Math.max(sag, coarsest) + frame.relativeResolution());
    Auditor auditor = function.auditor(level);
    return found.with(
        new LineAudit(
                auditor,
                found.lines(),
                withDomainEdges,
                frame.rect,
                tolerance,
                subdivision::isNearUnresolved)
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
        new Accuracy(Accuracy.ANY, RADIANS_FOR_LINES, sag, minLength(MAX_SLABS_OF_LINES));
    Border border =
        subdivision.fold(
            (leaf, enclosures) -> subdivision.borderOf(leaf, accuracy, enclosures, slab -> {}),
            Border::join,
            progress);
    return rings(border);
  }

  private List<List<Arc>> rings(Border border) {
    return Rings.of(border.closed(), frame, subdivision.finestSize());
  }

  private Accuracy accuracyOfMeasures() {
    Tally rough = subdivision.rough;
    double areaIfEmpty = rough.undefined > 0 ? rough.undefined : NOMINAL_AREA;
    double area = rough.inside > 0 ? rough.inside : areaIfEmpty;
    return new Accuracy(
        FOR_CURVES * AREA_TOLERANCE * area / rough.length,
        RADIANS_FOR_PERIMETER,
        Accuracy.ANY,
        minLength(MAX_SLABS));
  }

  /** Returns the least length of a slab that keeps their number and cost within the limits. */
  private double minLength(double maxSlabs) {
    Tally rough = subdivision.rough;
    double forCost = CellResolver.SLAB_COST * rough.costOfLength / subdivision.maxWork;
    return Math.max(Double.MIN_NORMAL, Math.max(rough.length / maxSlabs, forCost));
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
