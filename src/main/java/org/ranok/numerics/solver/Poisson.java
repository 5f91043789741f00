package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ranok.engine.graph.Formula;
import org.ranok.geometry.Field;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Solves −Δu = f in a region, by repeating three steps: solve, estimate the error, and refine. The
 * first condition that applies at a point of the boundary holds there, and where none does the
 * boundary is insulated.
 *
 * <p>Errors are relative to the range of u. The reported error is the greatest estimate of a cell,
 * plus terms for heat that the samples of f may have missed, for heat that leaks through thin gaps,
 * and for area that could not be told inside from outside.
 */
public final class Poisson {
  private static final int FIRST_CELLS = 48;

  /**
   * A condition counts as unused if it holds only to within rounding, and on less than this
   * fraction of the region's size. Such a part of the boundary is really a point.
   */
  private static final double MIN_LENGTH = 1e-3;

  /** The range of a solution counts as at least this fraction of its magnitude. */
  private static final double MIN_RANGE = 1e-3;

  /** This fraction of the heat that the samples may have missed counts as error. */
  private static final double UNSEEN_FRACTION = 0.01;

  /** Leaks are added up within cells of this level, so that those of a ring do not cancel. */
  private static final int LEAK_LEVEL = 2;

  /** A leak is reported only if it is more than this many times the greatest error of a cell. */
  private static final double MIN_LEAK = 20;

  /** A boundary node sets the level of u only if its weight on a grid of side 1 exceeds this. */
  private static final double MIN_ANCHOR_WEIGHT = 1e-7;

  /** Reports that the condition with this index holds nowhere. */
  public static final class Unused extends InputException {
    public final int index;

    Unused(int index) {
      super(Message.of("solver.poisson.unused-condition"));
      this.index = index;
    }
  }

  private Poisson() {}

  public static Estimate<Field> solve(
      Shape shape, Formula source, List<Condition> conditions, Workers workers, Progress progress) {
    Refinement grid =
        new Refinement(shape, source, conditions, false, FIRST_CELLS, workers, progress);
    check(grid, conditions.size());
    while (true) {
      LinearSystem system = grid.system();
      double[] solution = system.solveWithRefinement(system.load());
      List<Element> elements = grid.elements();
      List<double[]> coefficients = system.basis.coefficients(solution);
      Bounds values = new Bounds();
      values.setEmpty();
      double[] errors = new double[elements.size()];
      Arrays.setAll(errors, k -> elements.get(k).error(coefficients.get(k), 0, values));
      double size =
          Math.max(Double.MIN_NORMAL, Math.max(values.width(), MIN_RANGE * values.maxAbs()));
      if (!Double.isFinite(size)) {
        throw new InputException(Message.of("solver.poisson.overflow"));
      }
      Arrays.setAll(errors, k -> errors[k] / size);
      if (!grid.refine(errors)) {
        double leak = leak(elements, coefficients) / size;
        double unseen =
            elements.stream()
                .mapToDouble(
                    each -> each.source.unseen() * Math.pow(each.cell.side() * shape.size(), 2))
                .sum();
        boolean leaks = leak > MIN_LEAK * Arrays.stream(errors).max().orElse(0);
        double otherError = UNSEEN_FRACTION * unseen / size + (leaks ? Math.min(1, leak) : 0);
        return grid.estimate(grid.field(coefficients), otherError);
      }
    }
  }

  /**
   * Returns the heat that crosses insulated gaps which are thinner than the cells. The flux
   * residual changes sign from cell to cell along an ordinary boundary, but adds up along such a
   * gap.
   */
  private static double leak(List<Element> elements, List<double[]> coefficients) {
    Map<Cell, Point> sums = new HashMap<>();
    for (int k = 0; k < elements.size(); k++) {
      Cell area = elements.get(k).cell;
      while (area.level() > LEAK_LEVEL) {
        area = area.parent();
      }
      sums.merge(area, elements.get(k).leak(coefficients.get(k)), Point::plus);
    }
    return sums.values().stream().mapToDouble(Point::length).sum();
  }

  private static void check(Refinement grid, int conditions) {
    double[] lengths = new double[conditions];
    List<Point> anchors = new ArrayList<>();
    for (Element element : grid.elements()) {
      Rect box = element.cell.within(grid.shape.square);
      for (Boundary.Node node : element.boundary.nodes()) {
        if (node.condition() != Boundary.INSULATED) {
          lengths[node.condition()] +=
              node.isWellInside() ? MIN_LENGTH : node.weight() * element.cell.side();
        }
        if ((node.isFixed() || node.transfer() > 0)
            && node.weight() * element.cell.side() > MIN_ANCHOR_WEIGHT) {
          anchors.add(node.at().mappedTo(box));
        }
      }
    }
    for (int k = 0; k < conditions; k++) {
      if (lengths[k] < MIN_LENGTH) {
        throw new Unused(k);
      }
    }
    if (anchors.isEmpty()) {
      throw new InputException(Message.of("solver.poisson.level-unset"));
    }
    List<Point> floating = grid.shape.partsWithout(anchors);
    if (!floating.isEmpty()) {
      Point part = floating.get(0);
      throw new InputException(
          Message.of("solver.poisson.part-level-unset", Numbers.point(4, part.x(), part.y())));
    }
  }
}
