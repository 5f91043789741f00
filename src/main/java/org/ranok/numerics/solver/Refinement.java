package org.ranok.numerics.solver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Formula;
import org.ranok.numerics.region.Patch;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;

/**
 * Adaptive refinement of the grid on which a problem is solved. After each solution, it is given
 * every cell's error estimate η (see {@link Element}) relative to the size of the solution.
 *
 * <p>A problem is rough if its boundary has a corner or a change of condition, or if f may jump.
 * Its tolerance is then 1e-4, and otherwise 1e-6. A cell's goal is 0.6 of the tolerance, but in a
 * rough problem at most 3e-6·max(1, 1/(16·s)), where s is the cell's side on a grid of side 1.
 *
 * <p>Cells whose η exceeds their goal are divided, the worst first, each with the 5 × 5 cells
 * around it, until n cells would become about 4n + 1000. Refinement ends when all cells but the
 * finest meet their goals (on a large grid, the tolerance), or at the limit on cells or rounds.
 */
final class Refinement {
  /** This many cells take about 250 MB, and some seconds for each round. */
  private static final int MAX_CELLS = 24_000;

  /** A grid with more cells than this need only meet the tolerance, not the goals. */
  private static final int MANY_CELLS = 5000;

  private static final int MAX_ROUNDS = 30;
  private static final double SMOOTH_TOLERANCE = 1e-6;
  private static final double ROUGH_TOLERANCE = 1e-4;

  private static final double ROUGH_GOAL = 3e-6;

  /** A corner gets no extra levels if its exponent is this near to a straight edge's, 1. */
  private static final double MIN_SHARPNESS = 0.1;

  private static final int MAX_LEVELS_PER_ROUND = 8;

  /** In a smooth problem, a cell is divided twice if its error is this many times its goal. */
  private static final double DOUBLE_SPLIT_EXCESS = 300;

  /** A grid beyond this fraction of the limit has too little room to repay another round. */
  private static final double NEARLY_FULL = 0.85;

  private static final double MAX_GOAL = 0.6;

  final Shape shape;
  private final Quadtree tree;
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

  /** Starts from a uniform grid on which at least {@code minCells} cells meet the region. */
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

  /** Refines by each element's relative error, or returns false if refinement has ended. */
  boolean refine(double[] errors) {
    double[] excess = new double[errors.length];
    error = 0;
    for (int k = 0; k < errors.length; k++) {
      Cell cell = elements.get(k).cell;
      excess[k] = cell.level() == tree.maxLevel ? 0 : errors[k] / goal(cell);
      if (excess[k] > 0) {
        error = Math.max(error, errors[k]);
      }
    }
    if (rounds == 0) {
      firstError = error;
    }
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
    double target = Math.min(tolerance(), error / 2);
    double converged = 0.9 * Math.log(firstError / error) / Math.log(firstError / target);
    progress.reached(Math.max((double) tree.size() / MAX_CELLS, converged));
    tree.divide(plan, workers);
    updateElements();
    return true;
  }

  /**
   * Returns the result with its error. That is the sum of the last round's greatest error, any
   * other known error, and the fraction of the area whose sign the bounds could not settle.
   */
  <T> Estimate<T> estimate(T result, double otherError) {
    double doubtful = total(Patch::doubtfulArea) / total(Patch::area);
    return new Estimate<>(result, error + otherError + doubtful, tolerance());
  }

  private double total(ToDoubleFunction<Patch> area) {
    return elements.stream()
        .mapToDouble(each -> area.applyAsDouble(each.patch) * each.cell.side() * each.cell.side())
        .sum();
  }

  private double tolerance() {
    return isRough ? ROUGH_TOLERANCE : SMOOTH_TOLERANCE;
  }

  private double goal(Cell cell) {
    return Math.min(
        MAX_GOAL * tolerance(), isRough ? ROUGH_GOAL * Math.max(1, 1 / (16 * cell.side())) : 1);
  }

  /**
   * Plans to divide a cell. Near a corner of exponent α, each level gains only a factor of 2^α, so
   * the plan goes down about log₂(excess)/α levels there at once.
   */
  private void plan(Element element, double excess, Set<Cell> plan) {
    tree.planAround(element.cell, plan);
    if (!isRough && excess > DOUBLE_SPLIT_EXCESS) {
      for (int k = 0; k < 4; k++) {
        tree.planAround(element.cell.child(k), plan);
      }
    }
    for (Boundary.Corner corner : element.boundary.corners()) {
      if (Math.abs(corner.exponent() - 1) < MIN_SHARPNESS) {
        continue;
      }
      double levels = Math.log(excess) / Math.log(2) / Math.max(0.5, corner.exponent());
      for (int down = 1; down < Math.min(MAX_LEVELS_PER_ROUND, levels); down++) {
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

  /** Returns the solution as a field, given the coefficients of each element's splines. */
  SplineField field(List<double[]> coefficients) {
    Map<Cell, double[]> pieces = new HashMap<>();
    for (int k = 0; k < elements.size(); k++) {
      pieces.put(elements.get(k).cell, Splines.toBernstein(coefficients.get(k)));
    }
    return new SplineField(shape.square, pieces);
  }
}
