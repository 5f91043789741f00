package org.ranok.numerics.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.WorkLimits;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/**
 * The quadtree of a region. It grows a level at a time, so that a work limit leaves all parts
 * equally fine, and the result does not depend on the threads.
 */
final class Subdivision {
  /** The finest cell is about 1e-11 of the rectangle, or about 64 resolutions if that is more. */
  private static final int MAX_DEPTH = 36;

  private static final double MIN_CELL_RESOLUTIONS = 64;

  /** A few unresolved cells are always split, and some more if their total length matters. */
  private static final int FEW_CELLS = 512;

  private static final int SOME_CELLS = 8192;

  /** This many cells take about 200 MB at worst. */
  private static final int MAX_CELLS = 1_500_000;

  /** Each unresolved cell is drawn by chords, and more would not fit a 512 MB heap. */
  private static final int MAX_UNRESOLVED = 500_000;

  /** This much work, in the units of {@link Tape#cost}, takes about ten seconds. */
  static final long MAX_WORK = 250_000_000;

  /** Unresolved cells towards a cusp shrink in total length by more than this at each level. */
  private static final double SHRINKING = 0.87;

  /** Unresolved cells are negligible below this fraction of the curves' total length. */
  private static final double NEGLIGIBLE_LENGTH = Region.PERIMETER_TOLERANCE / 4;

  /** A cell that was found simple needs more cuts only for noise, which is then ignored. */
  private static final int MAX_CUTS = 2000;

  private static final int MAX_CELLS_PER_JOB = 16;
  private static final int JOBS = 64;

  final Frame frame;
  final Membership ofZero;
  final Cell root;

  /** This tallies the resolved cells' rough size and the work spent, which decide when to stop. */
  final Tally rough = new Tally();

  /** These leaves are those that bounds could not resolve. All have the same depth. */
  List<Cell> unresolved;

  final double maxWork;
  private final Workers workers;
  private final int minDepth;
  private int depth;
  private int cells = 1;

  /**
   * The limits at which splitting stops.
   *
   * @param negligibleArea gives the relative area that may stay unresolved, from the rough measure
   * @param minDepth the depth that unresolved cells reach even past the work limit
   */
  record Limits(ToDoubleFunction<Tally> negligibleArea, double maxWork, int minDepth) {}

  Subdivision(
      Tape tape,
      Frame frame,
      Membership ofZero,
      Limits limits,
      Workers workers,
      Progress progress) {
    minDepth = limits.minDepth;
    this.frame = frame;
    this.ofZero = ofZero;
    this.workers = workers;
    maxWork = WorkLimits.scaled((long) limits.maxWork);
    root = new Cell(frame.rect);
    new CellResolver(frame, ofZero).resolve(root, tape, rough);
    unresolved = root.isUnresolved() ? List.of(root) : List.of();
    double lastLength = 0;
    double lastCost = 0;
    double lastGrowth = 1;
    while (!unresolved.isEmpty() && !isAtLimit(lastCost, lastGrowth)) {
      double length = unresolvedLength();
      if (depth >= minDepth
          && unresolvedArea() <= limits.negligibleArea.applyAsDouble(rough)
          && !isWorthSplitting(lastLength)) {
        break;
      }
      long before = rough.work;
      int split = unresolved.size();
      splitUnresolved();
      lastLength = length;
      lastGrowth = (double) unresolved.size() / split;
      lastCost = (double) (rough.work - before) / split;
      double spent = Math.max((double) cells / MAX_CELLS, rough.work / maxWork);
      progress.reached(Math.min(1, Math.max((double) depth / MAX_DEPTH, spent)));
    }
    if (depth < minDepth && !isFinest() && !unresolved.isEmpty()) {
      sampleUnresolved();
    }
    unresolved.forEach(cell -> cell.isInErrorBound = true);
    root.weigh();
  }

  /** Unresolved cells of negligible area may still hide a corner, a tip or a thin part. */
  private boolean isWorthSplitting(double lastLength) {
    double length = unresolvedLength();
    return length <= NEGLIGIBLE_LENGTH * rough.length
        ? unresolved.size() <= FEW_CELLS
        : unresolved.size() <= SOME_CELLS || length < SHRINKING * lastLength;
  }

  private boolean isFinest() {
    return depth == MAX_DEPTH || finestSize() < MIN_CELL_RESOLUTIONS * frame.relativeResolution();
  }

  private boolean isAtLimit(double costOfSplit, double growth) {
    return isFinest()
        || growth * unresolved.size() > MAX_UNRESOLVED
        || cells + 4 * unresolved.size() > MAX_CELLS
        || rough.work + costOfSplit * unresolved.size() > maxWork;
  }

  private void splitUnresolved() {
    List<Cell> parents = unresolved;
    int perJob = Math.min(MAX_CELLS_PER_JOB, 1 + parents.size() / JOBS);
    Tally[] tallies = new Tally[(parents.size() + perJob - 1) / perJob];
    workers.forEachWithState(
        tallies.length,
        () -> {
          CellResolver resolver = new CellResolver(frame, ofZero);
          return job -> {
            tallies[job] = new Tally();
            for (Cell parent :
                parents.subList(job * perJob, Math.min(parents.size(), (job + 1) * perJob))) {
              Tape tape = requireNonNull(parent.tape);
              parent.split();
              parent.children.forEach(child -> resolver.resolve(child, tape, tallies[job]));
            }
          };
        });
    Arrays.stream(tallies).forEach(rough::add);
    unresolved =
        parents.stream()
            .flatMap(parent -> parent.children.stream())
            .filter(Cell::isUnresolved)
            .toList();
    cells += 4 * parents.size();
    depth++;
  }

  /** Splits without bounds. A cell whose corners agree is taken as uniform, but counts as error. */
  private void sampleUnresolved() {
    List<Cell> coarse = unresolved;
    List<List<Cell>> fine = coarse.stream().<List<Cell>>map(cell -> new ArrayList<>()).toList();
    workers.forEach(
        coarse.size(),
        job -> {
          Tape tape = requireNonNull(coarse.get(job).tape);
          List<Cell> leaves = fine.get(job);
          coarse.get(job).splitEvenly(minDepth - depth, leaves::add);
          double[][] corners = new double[2][4 * leaves.size()];
          for (int k = 0; k < 4 * leaves.size(); k++) {
            Rect box = leaves.get(k / 4).box;
            corners[0][k] = (k & 1) == 0 ? box.x0() : box.x1();
            corners[1][k] = (k & 2) == 0 ? box.y0() : box.y1();
          }
          double[] values = new Sampler(tape).at(corners, corners[0].length)[0];
          for (int k = 0; k < leaves.size(); k++) {
            List<Membership> found =
                Arrays.stream(values, 4 * k, 4 * k + 4)
                    .mapToObj(value -> Membership.of(value, ofZero))
                    .distinct()
                    .toList();
            leaves.get(k).uniform = found.size() == 1 ? found.get(0) : null;
            leaves.get(k).tape = tape;
          }
        });
    unresolved = fine.stream().flatMap(List::stream).toList();
    depth = minDepth;
  }

  /** Returns the relative side of an unresolved cell, to within a few tenths of itself. */
  double finestSize() {
    return Math.scalb(1.0, -depth);
  }

  boolean isNearUnresolved(Point point) {
    return unresolved.stream()
        .anyMatch(
            cell ->
                frame.relative(point.minus(Point.centreOf(cell.box))).length() < 4 * finestSize());
  }

  double unresolvedArea() {
    return unresolved.stream().mapToDouble(cell -> frame.relativeArea(cell.box)).sum();
  }

  /** Returns the unresolved cells that may hide a part, and not just blur the undefined area. */
  List<Cell> cellsInDoubt() {
    return unresolved.stream().filter(cell -> cell.mayBeInside).toList();
  }

  /** Returns the relative length of a line through all cells in doubt. */
  double unresolvedLength() {
    return cellsInDoubt().size() * finestSize();
  }

  /** Puts together the results of two neighbours, given in the order of an axis. */
  @FunctionalInterface
  interface Join<T> {
    T of(T first, T second, int axis);
  }

  /** Works out a result for each leaf and joins them, always in the same order. */
  <T> T fold(BiFunction<Cell, EnclosureEvaluator, T> resultOf, Join<T> join, Progress progress) {
    List<Cell> jobs = new ArrayList<>();
    collectJobs(root, jobs);
    Map<Cell, T> results = new ConcurrentHashMap<>();
    workers.forEachWithState(
        jobs.size(),
        () -> {
          EnclosureEvaluator enclosures = new EnclosureEvaluator();
          Function<Cell, T> ofLeaf = leaf -> resultOf.apply(leaf, enclosures);
          return job -> {
            results.put(
                jobs.get(job), fold(jobs.get(job), cell -> cell.children.isEmpty(), ofLeaf, join));
            progress.reached((double) results.size() / jobs.size());
          };
        });
    return fold(root, results::containsKey, cell -> requireNonNull(results.get(cell)), join);
  }

  private void collectJobs(Cell cell, List<Cell> jobs) {
    if (cell.children.isEmpty() || cell.weight <= root.weight / JOBS) {
      jobs.add(cell);
    } else {
      cell.children.forEach(child -> collectJobs(child, jobs));
    }
  }

  private static <T> T fold(
      Cell cell, Predicate<Cell> isEnd, Function<Cell, T> ofEnd, Join<T> join) {
    if (isEnd.test(cell)) {
      return ofEnd.apply(cell);
    }
    Cancelled.check();
    List<T> parts = new ArrayList<>(4);
    cell.children.forEach(child -> parts.add(fold(child, isEnd, ofEnd, join)));
    return join.of(
        join.of(parts.get(0), parts.get(1), 0), join.of(parts.get(2), parts.get(3), 0), 1);
  }

  /** Returns the boundary within a leaf, and shows each of its slabs to the listener. */
  Border borderOf(
      Cell leaf, Accuracy accuracy, EnclosureEvaluator enclosures, Consumer<Slab> listener) {
    List<Slab> slabs = new ArrayList<>();
    slice(leaf, accuracy, enclosures, listener.andThen(slabs::add));
    return slabs.stream()
        .map(slab -> new Border(slab, leaf.kindOfArcs()))
        .reduce((first, next) -> first.joinSlab(next, slabs.get(0).base))
        .orElseThrow();
  }

  /** Passes a leaf's slabs to the sink, in order along their base axis. */
  void slice(Cell leaf, Accuracy accuracy, EnclosureEvaluator enclosures, Consumer<Slab> sink) {
    SimpleCell simple = leaf.simple;
    Membership uniform = leaf.uniform;
    Membership.Test test;
    if (uniform != null) {
      simple = SimpleCell.empty(leaf.box);
      test = (x, y) -> uniform;
    } else if (simple != null) {
      test = Membership.bySign(requireNonNull(leaf.tape), ofZero);
    } else {
      MarchingSquare chords =
          new MarchingSquare(leaf.box, requireNonNull(leaf.tape), ofZero, frame);
      simple = chords.asCell(enclosures);
      test = chords;
    }
    new Slicer(frame, simple, test, enclosures, accuracy, sink).slice(MAX_CUTS);
  }
}
