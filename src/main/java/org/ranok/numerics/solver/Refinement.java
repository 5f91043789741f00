package org.ranok.numerics.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Formula;
import org.ranok.numerics.region.Patch;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/** A problem on a grid that is divided, round by round, wherever the error is too large. */
final class Refinement {
  /** About 250 MB, and some seconds for each round. */
  static final int MAX_CELLS = 24_000;

  /** Past so many cells, the tolerance is enough. */
  private static final int MANY_CELLS = 5000;

  private static final int MAX_ROUNDS = 30;
  private static final double SMOOTH_TOLERANCE = 1e-6;
  private static final double ROUGH_TOLERANCE = 1e-4;

  /**
   * Where there are corners: the error allowed in cells of a sixteenth of the grid. Smaller ones
   * may have more.
   */
  private static final double ROUGH_GOAL = 3e-6;

  /** A corner that differs less from a straight edge needs no cells of its own. */
  private static final double MIN_SHARPNESS = 0.1;

  private static final int MAX_LEVELS_PER_ROUND = 8;

  /** A cell is halved twice if its error is so many times too large. */
  private static final double DOUBLE_SPLIT_EXCESS = 300;

  /** Of the limit on cells: a larger grid has too little room left to repay another round. */
  private static final double NEARLY_FULL = 0.85;

  /** Of the tolerance: the most that one cell's error may take. */
  private static final double MAX_GOAL = 0.6;

  final Shape shape;
  final Quadtree tree;
  private final Boundary boundary;
  private final Integrand source;
  private final boolean needsMass;
  private final Workers workers;
  private final Progress progress;
  private final Map<Boolean, Element.Integrals> ofWholeCell = new ConcurrentHashMap<>();
  private List<Element> elements = List.of();
  private double penaltyFactor = 1;
  private boolean isRough;
  private double error;
  private int rounds;
  private double firstError;

  /** It begins with equal cells, at least so many. */
  Refinement(
      Shape shape,
      Formula source,
      List<Condition> conditions,
      boolean needsMass,
      int minCells,
      Workers workers,
      Progress progress) {
    this.shape = shape;
    this.needsMass = needsMass;
    this.workers = workers;
    this.progress = progress;
    this.source = new Integrand(source, shape);
    boundary = new Boundary(conditions, shape);
    tree = new Quadtree(shape);
    for (int level = 0; level < tree.maxLevel && tree.size() < minCells; level++) {
      tree.divide(tree.leaves(), workers);
    }
    updateElements();
  }

  List<Element> elements() {
    return elements;
  }

  LinearSystem system() {
    LinearSystem system = new LinearSystem(new Basis(tree), elements, penaltyFactor);
    penaltyFactor = system.penaltyFactor();
    return system;
  }

  /**
   * Takes each element's error, relative to the solution's size. Returns false if no further round
   * is needed, or none is possible.
   */
  boolean refine(double[] errors) {
    double[] excess = new double[errors.length];
    Arrays.setAll(
        excess,
        k ->
            elements.get(k).cell.level() == tree.maxLevel
                ? 0
                : errors[k] / goal(elements.get(k).cell));
    error =
        IntStream.range(0, errors.length)
            .filter(k -> excess[k] > 0)
            .mapToDouble(k -> errors[k])
            .max()
            .orElse(0);
    firstError = rounds == 0 ? error : firstError;
    if (tree.size() > MANY_CELLS && error <= tolerance()) {
      return false;
    }
    Set<Cell> plan = new LinkedHashSet<>();
    int room = Math.min(MAX_CELLS - tree.size(), 3 * tree.size() + 1000) / 3;
    for (int k :
        IntStream.range(0, errors.length)
            .filter(k -> excess[k] > 1)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -excess[k]))
            .toList()) {
      if (plan.size() < room) {
        plan(elements.get(k), excess[k], plan);
      }
    }
    if (plan.isEmpty() || ++rounds == MAX_ROUNDS || tree.size() > NEARLY_FULL * MAX_CELLS) {
      return false;
    }
    progress.reached(
        Math.max(
            (double) tree.size() / MAX_CELLS,
            0.9
                * Math.log(firstError / error)
                / Math.log(firstError / Math.min(tolerance(), error / 2))));
    tree.divide(plan, workers);
    updateElements();
    return true;
  }

  /** With the last round's error, and any other that is known. */
  <T> Estimate<T> estimate(T result, double otherError) {
    double area =
        elements.stream()
            .mapToDouble(each -> each.patch.area() * each.cell.side() * each.cell.side())
            .sum();
    double doubtful =
        elements.stream()
            .mapToDouble(each -> each.patch.doubtfulArea() * each.cell.side() * each.cell.side())
            .sum();
    return new Estimate<>(result, error + otherError + doubtful / area, tolerance());
  }

  private double tolerance() {
    return isRough ? ROUGH_TOLERANCE : SMOOTH_TOLERANCE;
  }

  private double goal(Cell cell) {
    return Math.min(
        MAX_GOAL * tolerance(), isRough ? ROUGH_GOAL * Math.max(1, 1 / (16 * cell.side())) : 1);
  }

  /** Toward a corner it goes down several levels at once, since each gains only a fixed factor. */
  private void plan(Element element, double excess, Set<Cell> plan) {
    tree.planAround(element.cell, plan);
    for (int k = 0;
        element.boundary.corners().isEmpty()
            && !isRough
            && excess > DOUBLE_SPLIT_EXCESS
            && k < 4
            && element.cell.level() + 1 < tree.maxLevel;
        k++) {
      tree.planAround(element.cell.child(k), plan);
    }
    for (Boundary.Corner corner : element.boundary.corners()) {
      double levels =
          Math.abs(corner.exponent() - 1) < MIN_SHARPNESS
              ? 0
              : Math.min(
                  MAX_LEVELS_PER_ROUND,
                  Math.log(excess) / Math.log(2) / Math.max(0.5, corner.exponent()));
      for (int down = 1; down < levels; down++) {
        Cell cell = element.cell;
        tree.planAround(
            new Cell(
                cell.level() + down,
                (cell.column() << down) + (int) Math.scalb(corner.at().x(), down),
                (cell.row() << down) + (int) Math.scalb(corner.at().y(), down)),
            plan);
      }
    }
  }

  private void updateElements() {
    Map<Cell, Element> known = new HashMap<>();
    elements.forEach(element -> known.put(element.cell, element));
    elements =
        workers.map(
            tree.leaves(), cell -> known.containsKey(cell) ? known.get(cell) : elementOf(cell));
    isRough |=
        source.mayJump()
            || elements.stream().anyMatch(element -> !element.boundary.corners().isEmpty());
  }

  private Element elementOf(Cell cell) {
    Patch patch = tree.patchOf(cell);
    Rect box = cell.within(shape.square);
    Element.Integrals integrals =
        patch.isWhole()
            ? ofWholeCell.computeIfAbsent(needsMass, mass -> Element.Integrals.of(patch, mass))
            : Element.Integrals.of(patch, needsMass);
    return new Element(
        cell,
        cell.side() * shape.size(),
        patch,
        integrals,
        boundary.of(patch, box),
        source.over(patch, box));
  }

  /** The sum with each element's coefficients. */
  SplineField field(List<double[]> coefficients) {
    Map<Cell, double[]> pieces = new HashMap<>();
    for (int k = 0; k < elements.size(); k++) {
      pieces.put(elements.get(k).cell, Splines.toBernstein(coefficients.get(k)));
    }
    return new SplineField(shape.square, pieces);
  }
}
