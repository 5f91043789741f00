package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ranok.engine.graph.Formula;
import org.ranok.numerics.region.Patch;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.GaussRule;

/**
 * Integrates a function over a region by adaptive Gauss quadrature. The error is estimated mainly
 * by comparing the integral over a cell with the sum over its quarters.
 */
public final class Integral {
  private static final double GOAL = 1e-9;
  private static final double TOLERANCE = 1e-6;
  private static final int FIRST_LEVEL = 3;
  private static final int MAX_LEVEL = 30;
  private static final int MAX_CELLS = 40_000;

  /** From this number of cells on, the aim is a tenth of the tolerance instead of the goal. */
  private static final int MANY_CELLS = 3000;

  /** This fraction of what the samples may have missed counts as error. */
  private static final double UNSEEN_FRACTION = 0.02;

  /** A cell is divided only if it is wider than this multiple of the coordinates' rounding. */
  private static final double MIN_CELL_RESOLUTIONS = 1e3;

  /** A cell's integrals of f and of |f| (its size), and their error, for a grid of side 1. */
  private record Part(Cell cell, Patch patch, double integral, double size, double error) {}

  private final Shape shape;
  private final Integrand integrand;

  private Integral(Formula function, Shape shape) {
    this.shape = shape;
    integrand = new Integrand(function, shape);
  }

  /** Returns the integral, with an error that is relative to the integral of |f|. */
  public static Estimate<Double> of(
      Formula function, Shape shape, Workers workers, Progress progress) {
    Integral integral = new Integral(function, shape);
    List<Part> parts =
        List.of(integral.partOf(Cell.ROOT, Patch.of(shape.model.signTape(), shape.square)));
    for (int round = 0; ; round++) {
      double size = parts.stream().mapToDouble(Part::size).sum();
      double error = parts.stream().mapToDouble(Part::error).sum();
      double worst = parts.stream().mapToDouble(Part::error).max().orElse(0);
      double allowed = size * (parts.size() < MANY_CELLS ? GOAL : TOLERANCE / 10);
      double threshold = round < FIRST_LEVEL ? -1 : Math.max(allowed / parts.size(), worst / 100);
      List<Part> coarse = new ArrayList<>();
      List<Part> next = new ArrayList<>();
      for (Part part : parts) {
        if (part.error > threshold && integral.canDivide(part.cell)) {
          coarse.add(part);
        } else {
          next.add(part);
        }
      }
      if (coarse.isEmpty()
          || (round >= FIRST_LEVEL && error <= allowed)
          || parts.size() + 3 * coarse.size() > MAX_CELLS) {
        return new Estimate<>(
            parts.stream().mapToDouble(Part::integral).sum() * shape.size() * shape.size(),
            error == 0 ? 0 : error / size,
            TOLERANCE);
      }
      workers.map(coarse, integral::quarters).forEach(next::addAll);
      parts = next;
      progress.reached((double) parts.size() / MAX_CELLS);
    }
  }

  private boolean canDivide(Cell cell) {
    return cell.level() < MAX_LEVEL && cell.side() > MIN_CELL_RESOLUTIONS * shape.resolution();
  }

  private List<Part> quarters(Part whole) {
    List<Part> quarters = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Cell cell = whole.cell.child(k);
      Patch patch = whole.patch.within(cell.within(shape.square));
      if (!patch.isEmpty()) {
        quarters.add(partOf(cell, patch));
      }
    }
    double change =
        Math.abs(quarters.stream().mapToDouble(Part::integral).sum() - whole.integral)
            / quarters.size();
    return quarters.stream()
        .map(part -> new Part(part.cell, part.patch, part.integral, part.size, part.error + change))
        .toList();
  }

  private Part partOf(Cell cell, Patch patch) {
    Integrand.Samples samples = integrand.over(patch, cell.within(shape.square));
    double area = cell.side() * cell.side();
    double size = area * samples.integral(Math::abs);
    return new Part(
        cell,
        patch,
        area * samples.integral(value -> value),
        size,
        area * (UNSEEN_FRACTION * samples.unseen() + (patch.isWhole() ? 0 : roughness(samples)))
            + size * Math.min(1, patch.doubtfulArea() / Math.max(patch.area(), Double.MIN_NORMAL)));
  }

  /**
   * Estimates the error across a patch from how slowly the Legendre coefficients decay along each
   * line of its points. A thin patch is as thin in a quarter of its cell, so comparing the two
   * would not show this error.
   */
  private static double roughness(Integrand.Samples samples) {
    double sum = 0;
    GaussRule rule = Patch.ACROSS;
    for (int first = 0; first < samples.values().length; first += rule.size()) {
      double[] terms = new double[rule.size()];
      for (int k = 0; k < rule.size(); k++) {
        double x = 2 * rule.nodes()[k] - 1;
        double weight = samples.points()[3 * (first + k) + 2];
        double value = 1;
        double before = 0;
        for (int n = 1; n < rule.size(); n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
          before = value;
          value = next;
          terms[n] += (2 * n + 1) * value * weight * samples.values()[first + k];
        }
      }
      double last = terms[terms.length - 1];
      sum += last == 0 ? 0 : last * last / Arrays.stream(terms).map(Math::abs).sum();
    }
    return sum;
  }
}
