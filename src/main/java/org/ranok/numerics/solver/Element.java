package org.ranok.numerics.solver;

import org.ranok.geometry.Point;
import org.ranok.numerics.region.Patch;
import org.ranok.support.math.Bounds;

/**
 * One cell's terms of the weak form, and its error estimate. The package's comment defines the
 * symbols. The side of the cell is s, and the region covers the fraction A of it.
 *
 * <p>Nitsche's penalty is γ = 60·c·max(1/s, ℓ/(A·s²)), where ℓ is the length of D in the cell, and
 * c is the penalty factor that {@link LinearSystem} chooses. The greatest error in the cell is
 * estimated from the residuals of the equation and the conditions, with λ = 0 in Poisson's problem:
 *
 * <pre>
 * η = min(1, 2A)·s²/25 · max|Δu + λ·u + f|
 *   + max|u − g| on D
 *   + 1/4 · ∫R |∂u/∂n + h·u − q| / (1 + s·h/8)
 * </pre>
 *
 * <p>The maxima are taken over quadrature points. The first uses at most 120 of them, and is at
 * least the amount by which f may differ from its samples. The slope of u is continuous, so there
 * is no term for jumps between cells.
 *
 * <p>The code works in coordinates that run from 0 to 1 across the cell, which {@link Splines}
 * calls U and V. A matrix is stored as its lower triangle, row by row.
 */
final class Element {
  static final int ENTRIES = Splines.COUNT * (Splines.COUNT + 1) / 2;

  /** This is about twice the constant of the inverse trace inequality for these splines. */
  private static final double PENALTY = 60;

  /** Splines of degree four have an error of about s²/39 times the equation's residual. */
  private static final double ERROR_PER_RESIDUAL = 1.0 / 25;

  /** The error is less than s/8 times the residual of the flux. */
  private static final double ERROR_PER_FLUX = 1.0 / 8;

  private static final int MAX_PROBES = 120;

  /** The stiffness and mass matrices of a patch. All whole cells share one instance. */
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

  /** The side of the cell, in the model's units. */
  private final double side;

  private final double penalty;

  /** The boundary terms of the matrix. Those with γ are kept apart, since γ may be raised. */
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
    double fixedLength =
        boundary.nodes().stream()
            .filter(Boundary.Node::isFixed)
            .mapToDouble(Boundary.Node::weight)
            .sum();
    penalty = PENALTY * Math.max(1, fixedLength / patch.area());
    Splines splines = new Splines();
    for (int p = 0; p < source.values().length; p++) {
      if (source.values()[p] != 0) {
        splines.moveTo(source.points()[3 * p], source.points()[3 * p + 1]);
        splines.expand();
        DenseVectors.addScaled(
            load, side * side * source.points()[3 * p + 2] * source.values()[p], splines.values);
      }
    }
    boundary.nodes().forEach(node -> addBoundaryTerms(node, splines));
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
   * Returns the error estimate η, and widens {@code values} to hold the solution's values that it
   * samples. The eigenvalue is that for a grid of side 1.
   */
  double error(double[] coefficients, double eigenvalue, Bounds values) {
    Splines splines = new Splines();
    double residual = side * side * source.unseen();
    for (int p = 0; p < source.values().length; p += 1 + source.values().length / MAX_PROBES) {
      splines.moveTo(source.points()[3 * p], source.points()[3 * p + 1]);
      double value = splines.sum(coefficients, 0, 0);
      values.include(value, value);
      double laplacian = splines.sum(coefficients, 2, 0) + splines.sum(coefficients, 0, 2);
      double operator = laplacian + eigenvalue * cell.side() * cell.side() * value;
      residual = Math.max(residual, Math.abs(operator + side * side * source.values()[p]));
    }
    // A residual in a thin patch causes less error.
    double error = ERROR_PER_RESIDUAL * residual * Math.min(1, 2 * patch.area());
    double flux = 0;
    double valueResidual = 0;
    for (Boundary.Node node : boundary.nodes()) {
      splines.moveTo(node.at().x(), node.at().y());
      double value = splines.sum(coefficients, 0, 0);
      if (node.isFixed()) {
        valueResidual = Math.max(valueResidual, Math.abs(value - node.value()));
      } else {
        double damping = 1 + ERROR_PER_FLUX * side * node.transfer();
        flux += node.weight() * Math.abs(fluxResidual(node, splines, coefficients)) / damping;
      }
    }
    return error + valueResidual + 2 * ERROR_PER_FLUX * flux;
  }

  /** Returns the integral over R of the flux residual times the normal, divided by 1 + s·h. */
  Point leak(double[] coefficients) {
    Splines splines = new Splines();
    Point sum = new Point(0, 0);
    for (Boundary.Node node : boundary.nodes()) {
      if (!node.isFixed()) {
        splines.moveTo(node.at().x(), node.at().y());
        double flux = node.weight() * fluxResidual(node, splines, coefficients);
        sum = sum.plus(node.normal().times(flux / (1 + side * node.transfer())));
      }
    }
    return sum;
  }

  /** Returns s·(∂u/∂n + h·u − q). The splines must have been moved to the node. */
  private double fluxResidual(Boundary.Node node, Splines splines, double[] coefficients) {
    return node.normal().x() * splines.sum(coefficients, 1, 0)
        + node.normal().y() * splines.sum(coefficients, 0, 1)
        + side * (node.transfer() * splines.sum(coefficients, 0, 0) - node.value());
  }

  private void addBoundaryTerms(Boundary.Node node, Splines splines) {
    splines.moveTo(node.at().x(), node.at().y());
    splines.expand();
    double weight = node.weight();
    if (!node.isFixed()) {
      addProducts(onBoundary, side * weight * node.transfer(), splines.values, splines.values);
      DenseVectors.addScaled(load, side * weight * node.value(), splines.values);
      return;
    }
    double[] normalSlopes = new double[Splines.COUNT];
    DenseVectors.addScaled(normalSlopes, node.normal().x(), splines.slopesU);
    DenseVectors.addScaled(normalSlopes, node.normal().y(), splines.slopesV);
    addProducts(onBoundary, -weight, normalSlopes, splines.values);
    addProducts(onBoundary, -weight, splines.values, normalSlopes);
    addProducts(penalised, penalty * weight, splines.values, splines.values);
    DenseVectors.addScaled(load, -weight * node.value(), normalSlopes);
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
