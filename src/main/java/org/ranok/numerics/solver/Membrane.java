package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ranok.engine.graph.Formula;
import org.ranok.geometry.Field;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;

/** Finds the modes of a membrane that is fixed at its edge: −Δu = λ·u, with u = 0 there. */
public final class Membrane {
  public static final int MAX_MODE = 30;

  /** Modes after the wanted one are found too, as they may share its eigenvalue. */
  private static final int EXTRA_MODES = 3;

  /** Eigenvalues whose relative difference is below this count as one repeated eigenvalue. */
  private static final double REPEATED = 1e-6;

  /**
   * Modes whose eigenvalues differ by this fraction or more need only keep their order, so their
   * errors are multiplied by it.
   */
  private static final double OTHER_WEIGHT = 1e-3;

  private static final int NEWTON_STEPS = 12;

  /** A trough as large as the peak, to within this fraction, counts as its mirror image. */
  private static final double TIE = 1e-4;

  /** The first grid has at least FIRST_CELLS cells, plus CELLS_PER_MODE for each mode. */
  private static final int FIRST_CELLS = 48;

  private static final int CELLS_PER_MODE = 12;

  /** Newton's method has strayed if it exceeds the best sample by more than this fraction. */
  private static final double MAX_PEAK_GAIN = 0.1;

  /** An eigenvalue and its eigenfunction, which is scaled to have a peak of +1. */
  public record Mode(double eigenvalue, Field shape) {}

  private Membrane() {}

  /** Returns the mode of this number, counting from 1. */
  public static Estimate<Mode> mode(Shape shape, int number, Workers workers, Progress progress) {
    Formula zero = Condition.constant(0);
    Refinement grid =
        new Refinement(
            shape,
            zero,
            List.of(Condition.fixed(zero)),
            true,
            FIRST_CELLS + CELLS_PER_MODE * number,
            workers,
            progress);
    while (true) {
      LinearSystem system = grid.system();
      List<Element> elements = grid.elements();
      List<Lanczos.Pair> pairs =
          new Lanczos(system::solve, system.operator(element -> mass(element, 1)))
              .least(number + EXTRA_MODES, number, system.basis.size());
      Lanczos.Pair wanted = pairs.get(number - 1);
      List<Lanczos.Pair> same =
          pairs.stream().filter(pair -> relativeGap(pair, wanted) < REPEATED).toList();
      double[] errors = new double[elements.size()];
      for (Lanczos.Pair pair : pairs.subList(0, number + 1)) {
        Bounds values = new Bounds();
        List<double[]> coefficients = system.basis.coefficients(pair.vector());
        double[] own = new double[errors.length];
        Arrays.setAll(own, k -> elements.get(k).error(coefficients.get(k), pair.value(), values));
        double weight =
            (relativeGap(pair, wanted) < OTHER_WEIGHT ? 1 : OTHER_WEIGHT) / values.maxAbs();
        Arrays.setAll(errors, k -> Math.max(errors[k], weight * own[k]));
      }
      if (!grid.refine(errors)) {
        double[] vector = chosen(same, same.indexOf(wanted), system);
        double peak = peakOf(grid, system.basis.coefficients(vector));
        Arrays.setAll(vector, k -> vector[k] / peak);
        double gap =
            pairs.stream()
                .mapToDouble(pair -> relativeGap(pair, wanted))
                .filter(each -> each >= REPEATED)
                .min()
                .orElse(1);
        return grid.estimate(
            new Mode(
                wanted.value() / shape.size() / shape.size(),
                grid.field(system.basis.coefficients(vector))),
            Math.min(1, wanted.residual() / gap));
      }
    }
  }

  private static double relativeGap(Lanczos.Pair pair, Lanczos.Pair wanted) {
    return Math.abs(pair.value() / wanted.value() - 1);
  }

  /** Returns an element's mass matrix, for a grid of side 1. */
  private static double[] mass(Element element, double density) {
    double factor = density * element.cell.side() * element.cell.side();
    return Arrays.stream(element.integrals.mass()).map(entry -> factor * entry).toArray();
  }

  /**
   * Picks one mode of a repeated eigenvalue, for which any mixture of modes is a mode. It takes
   * those that remain if the membrane is made a little heavier to one side, so that each number
   * gives a different mode, and the same one on every grid.
   */
  private static double[] chosen(List<Lanczos.Pair> same, int index, LinearSystem system) {
    if (same.size() == 1) {
      return same.get(0).vector();
    }
    UnaryOperator<double[]> uneven =
        system.operator(
            element ->
                mass(element, Math.exp(6 * (element.cell.column() + 0.5) * element.cell.side())));
    List<double[]> images = same.stream().map(pair -> uneven.apply(pair.vector())).toList();
    double[] mixture =
        Lanczos.eigenpairs(
                same.size(), (i, j) -> -DenseVectors.dot(same.get(i).vector(), images.get(j)))
            .get(index)
            .vector();
    double[] vector = new double[system.basis.size()];
    for (int k = 0; k < mixture.length; k++) {
      DenseVectors.addScaled(vector, mixture[k], same.get(k).vector());
    }
    return vector;
  }

  /**
   * Returns the value of greatest magnitude. Between a peak and its mirror image, it takes the one
   * that lies further up and to the right.
   */
  private static double peakOf(Refinement grid, List<double[]> coefficients) {
    List<double[]> tops = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      Element element = grid.elements().get(k);
      double[] top = extremeIn(element, coefficients.get(k));
      double position = element.cell.column() + top[0] + 0.37 * (element.cell.row() + top[1]);
      tops.add(new double[] {top[2], position * element.cell.side()});
    }
    double size = tops.stream().mapToDouble(top -> Math.abs(top[0])).max().orElseThrow();
    double sign =
        Math.signum(
            tops.stream()
                .filter(top -> Math.abs(top[0]) > (1 - TIE) * size)
                .max(Comparator.comparingDouble(top -> top[1]))
                .orElseThrow()[0]);
    return sign * tops.stream().mapToDouble(top -> sign * top[0]).max().orElseThrow();
  }

  /** Returns u, v and the value at the best sample, or at a nearby extreme by Newton's method. */
  private static double[] extremeIn(Element element, double[] c) {
    Splines splines = new Splines();
    double[] points = element.patch.points();
    double[] best = new double[3];
    for (int p = 0; p < points.length; p += 3) {
      splines.moveTo(points[p], points[p + 1]);
      double value = splines.sum(c, 0, 0);
      if (Math.abs(value) > Math.abs(best[2])) {
        best = new double[] {points[p], points[p + 1], value};
      }
    }
    Point at = new Point(best[0], best[1]);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      splines.moveTo(at.x(), at.y());
      Point slope = new Point(splines.sum(c, 1, 0), splines.sum(c, 0, 1));
      Point byU = new Point(splines.sum(c, 2, 0), splines.sum(c, 1, 1));
      Point byV = new Point(byU.y(), splines.sum(c, 0, 2));
      at = at.minus(new Point(slope.cross(byV), byU.cross(slope)).times(1 / byU.cross(byV)));
    }
    splines.moveTo(at.x(), at.y());
    double value = splines.sum(c, 0, 0);
    boolean isNear =
        new Rect(0, 0, 1, 1).contains(at.x(), at.y())
            && Math.abs(value / best[2] - (1 + MAX_PEAK_GAIN / 2)) <= MAX_PEAK_GAIN / 2;
    return isNear ? new double[] {at.x(), at.y(), value} : best;
  }
}
