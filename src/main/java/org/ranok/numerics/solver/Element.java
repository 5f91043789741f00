package org.ranok.numerics.solver;

import org.ranok.geometry.Point;
import org.ranok.numerics.region.Patch;
import org.ranok.support.math.Bounds;

/**
 * One cell's part of a problem: its integrals against the cell's splines, and its residuals.
 * Matrices hold their lower triangles, by rows.
 */
final class Element {
  static final int ENTRIES = Splines.COUNT * (Splines.COUNT + 1) / 2;

  /**
   * Times the ratio of boundary to area: about twice the most by which a slope there can exceed its
   * mean in the cell.
   */
  private static final double PENALTY = 60;

  /**
   * The error of splines of degree four is about 1/39 of h² times their residual, and less than h/8
   * times that of the flux.
   */
  private static final double ERROR_PER_RESIDUAL = 1.0 / 25;

  private static final double ERROR_PER_FLUX = 1.0 / 8;
  private static final int MAX_PROBES = 120;

  /** The integrals over a patch, of which all whole cells share one. */
  record Integrals(double[] stiffness, double[] mass) {
    static Integrals of(Patch patch, boolean withMass) {
      Integrals sums = new Integrals(new double[ENTRIES], new double[withMass ? ENTRIES : 0]);
      Splines splines = new Splines();
      double[] points = patch.points();
      for (int p = 0; p < points.length; p += 3) {
        splines.moveTo(points[p], points[p + 1]);
        splines.expand();
        addProducts(sums.stiffness, points[p + 2], splines.slopesU, splines.slopesU);
        addProducts(sums.stiffness, points[p + 2], splines.slopesV, splines.slopesV);
        if (withMass) {
          addProducts(sums.mass, points[p + 2], splines.values, splines.values);
        }
      }
      return sums;
    }
  }

  final Cell cell;
  final Patch patch;
  final Boundary.Part boundary;
  final Integrals integrals;
  final Integrand.Samples source;

  /** Its side, in the model's lengths. */
  private final double side;

  private final double penalty;

  /**
   * Nitsche's terms and the exchange of heat, and apart from them the penalty, which may have to be
   * raised.
   */
  private final double[] onBoundary;

  private final double[] penalised;
  private final double[] load = new double[Splines.COUNT];
  private final double[] penalisedLoad = new double[Splines.COUNT];

  Element(
      Cell cell,
      double side,
      Patch patch,
      Integrals integrals,
      Boundary.Part boundary,
      Integrand.Samples source) {
    this.cell = cell;
    this.side = side;
    this.patch = patch;
    this.integrals = integrals;
    this.boundary = boundary;
    this.source = source;
    onBoundary = new double[boundary.nodes().isEmpty() ? 0 : ENTRIES];
    penalised = new double[onBoundary.length];
    penalty =
        PENALTY
            * Math.max(
                1,
                boundary.nodes().stream()
                        .filter(Boundary.Node::isFixed)
                        .mapToDouble(Boundary.Node::weight)
                        .sum()
                    / patch.area());
    Splines splines = new Splines();
    for (int p = 0; p < source.values().length; p++) {
      if (source.values()[p] != 0) {
        splines.moveTo(source.points()[3 * p], source.points()[3 * p + 1]);
        splines.expand();
        DenseVectors.addScaled(
            load, side * side * source.points()[3 * p + 2] * source.values()[p], splines.values);
      }
    }
    boundary.nodes().forEach(node -> add(node, splines));
  }

  double[] matrix(double penaltyFactor) {
    if (onBoundary.length == 0) {
      return integrals.stiffness;
    }
    double[] sum = integrals.stiffness.clone();
    DenseVectors.addScaled(sum, 1, onBoundary);
    DenseVectors.addScaled(sum, penaltyFactor, penalised);
    return sum;
  }

  double[] load(double penaltyFactor) {
    double[] sum = load.clone();
    DenseVectors.addScaled(sum, penaltyFactor, penalisedLoad);
    return sum;
  }

  /**
   * An estimate of the greatest error in it, from how far a solution misses the equation and the
   * conditions.
   *
   * @param eigenvalue for a grid of side 1; 0 if the problem has none
   * @param values grows to hold those of the solution
   */
  double error(double[] coefficients, double eigenvalue, Bounds values) {
    Splines splines = new Splines();
    double residual = side * side * source.unseen();
    for (int p = 0; p < source.values().length; p += 1 + source.values().length / MAX_PROBES) {
      splines.moveTo(source.points()[3 * p], source.points()[3 * p + 1]);
      double value = splines.sum(coefficients, 0, 0);
      values.include(value, value);
      residual =
          Math.max(
              residual,
              Math.abs(
                  splines.sum(coefficients, 2, 0)
                      + splines.sum(coefficients, 0, 2)
                      + eigenvalue * cell.side() * cell.side() * value
                      + side * side * source.values()[p]));
    }
    // What a thin patch misses reaches less far.
    double error = ERROR_PER_RESIDUAL * residual * Math.min(1, 2 * patch.area());
    double flux = 0;
    double missed = 0;
    for (Boundary.Node node : boundary.nodes()) {
      splines.moveTo(node.at().x(), node.at().y());
      double value = splines.sum(coefficients, 0, 0);
      if (node.isFixed()) {
        missed = Math.max(missed, Math.abs(value - node.value()));
      } else {
        flux +=
            node.weight()
                * Math.abs(missedFlux(node, splines, coefficients))
                / (1 + ERROR_PER_FLUX * side * node.transfer());
      }
    }
    return error + missed + 2 * ERROR_PER_FLUX * flux;
  }

  /** The flow through its boundary that the conditions do not allow, as a vector. */
  Point leak(double[] coefficients) {
    Splines splines = new Splines();
    Point sum = new Point(0, 0);
    for (Boundary.Node node : boundary.nodes()) {
      if (!node.isFixed()) {
        splines.moveTo(node.at().x(), node.at().y());
        sum =
            sum.plus(
                node.normal()
                    .times(
                        node.weight()
                            * missedFlux(node, splines, coefficients)
                            / (1 + side * node.transfer())));
      }
    }
    return sum;
  }

  /** The splines must be at the node. */
  private double missedFlux(Boundary.Node node, Splines splines, double[] coefficients) {
    return node.normal().x() * splines.sum(coefficients, 1, 0)
        + node.normal().y() * splines.sum(coefficients, 0, 1)
        + side * (node.transfer() * splines.sum(coefficients, 0, 0) - node.value());
  }

  private void add(Boundary.Node node, Splines splines) {
    splines.moveTo(node.at().x(), node.at().y());
    splines.expand();
    double weight = node.weight();
    if (!node.isFixed()) {
      addProducts(onBoundary, side * weight * node.transfer(), splines.values, splines.values);
      DenseVectors.addScaled(load, side * weight * node.value(), splines.values);
      return;
    }
    double[] outward = new double[Splines.COUNT];
    DenseVectors.addScaled(outward, node.normal().x(), splines.slopesU);
    DenseVectors.addScaled(outward, node.normal().y(), splines.slopesV);
    addProducts(onBoundary, -weight, outward, splines.values);
    addProducts(onBoundary, -weight, splines.values, outward);
    addProducts(penalised, penalty * weight, splines.values, splines.values);
    DenseVectors.addScaled(load, -weight * node.value(), outward);
    DenseVectors.addScaled(penalisedLoad, penalty * weight * node.value(), splines.values);
  }

  private static void addProducts(
      double[] triangle, double factor, double[] byRow, double[] byColumn) {
    for (int i = 0, start = 0; i < Splines.COUNT; start += ++i) {
      double scale = factor * byRow[i];
      for (int j = 0; j <= i; j++) {
        triangle[start + j] += scale * byColumn[j];
      }
    }
  }
}
