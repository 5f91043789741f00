package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * The Galerkin equations, assembled from the elements and factored by the sparse Cholesky method.
 * Vectors are in the order of the {@link Basis}.
 */
final class LinearSystem {
  /**
   * Each diagonal entry is raised by this fraction of itself. Splines that barely meet the region
   * are nearly dependent, and rounding could otherwise make the matrix singular.
   */
  private static final double DIAGONAL_SHIFT = 1e-12;

  private static final double PENALTY_STEP = 8;
  private static final double MAX_PENALTY_FACTOR = 1e5;

  final Basis basis;
  private final List<Element> elements;
  private final int[] ranks;
  private final DMatrixSparseCSC pattern;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
  private DMatrixSparseCSC matrix;
  private double penaltyFactor;

  /**
   * Multiplies the given penalty factor by 8 until the matrix is positive definite, which shows
   * that the penalty is large enough for Nitsche's method to be stable.
   */
  LinearSystem(Basis basis, List<Element> elements, double minPenaltyFactor) {
    this.basis = basis;
    this.elements = elements;
    int[][] neighbours = neighbours(basis);
    ranks = Dissection.of(neighbours, basis.centres);
    pattern = upperTriangle(neighbours, ranks);
    penaltyFactor = minPenaltyFactor;
    matrix = assemble(element -> element.matrix(penaltyFactor));
    while (!factor()) {
      penaltyFactor *= PENALTY_STEP;
      if (penaltyFactor > MAX_PENALTY_FACTOR) {
        throw new InputException(Message.of("solver.linear-system.singular"));
      }
      matrix = assemble(element -> element.matrix(penaltyFactor));
    }
  }

  double penaltyFactor() {
    return penaltyFactor;
  }

  double[] load() {
    double[] sum = new double[basis.size()];
    for (int e = 0; e < elements.size(); e++) {
      Basis.Local local = basis.locals.get(e);
      double[] load = elements.get(e).load(penaltyFactor);
      for (int k = 0; k < Splines.COUNT; k++) {
        Basis.Combination spline = local.splines()[k];
        for (int n = 0; n < spline.unknowns().length; n++) {
          sum[local.unknowns()[spline.unknowns()[n]]] += spline.weights()[n] * load[k];
        }
      }
    }
    return sum;
  }

  /** Solves with one step of iterative refinement, which undoes the shift of the diagonal. */
  double[] solveWithRefinement(double[] load) {
    double[] solution = solve(load);
    double[] rest = load.clone();
    DenseVectors.addScaled(rest, -1, times(matrix, solution));
    DenseVectors.addScaled(solution, 1, solve(rest));
    return solution;
  }

  double[] solve(double[] load) {
    Cancelled.check();
    DMatrixRMaj found = new DMatrixRMaj(load.length, 1);
    solver.solve(DMatrixRMaj.wrap(load.length, 1, permuted(load)), found);
    return unpermuted(found.data);
  }

  /** Assembles a matrix from these element matrices, and returns multiplication by it. */
  UnaryOperator<double[]> operator(Function<Element, double[]> entries) {
    DMatrixSparseCSC sum = assemble(entries);
    return vector -> times(sum, vector);
  }

  private boolean factor() {
    Cancelled.check();
    DMatrixSparseCSC shifted = matrix.copy();
    for (int column = 1; column <= shifted.numCols; column++) {
      int diagonal = shifted.col_idx[column] - 1;
      shifted.nz_values[diagonal] +=
          DIAGONAL_SHIFT * shifted.nz_values[diagonal] + Double.MIN_NORMAL;
    }
    return solver.setA(shifted);
  }

  private DMatrixSparseCSC assemble(Function<Element, double[]> entries) {
    DMatrixSparseCSC sum = pattern.copy();
    for (int e = 0; e < elements.size(); e++) {
      Cancelled.check();
      Basis.Local local = basis.locals.get(e);
      double[] part = reduced(local, entries.apply(elements.get(e)));
      int[] unknowns = local.unknowns();
      for (int a = 0; a < unknowns.length; a++) {
        int column = ranks[unknowns[a]];
        int from = sum.col_idx[column];
        int to = sum.col_idx[column + 1];
        for (int b = 0; b < unknowns.length; b++) {
          int row = ranks[unknowns[b]];
          if (row <= column) {
            int entry = Arrays.binarySearch(sum.nz_rows, from, to, row);
            sum.nz_values[entry] += part[a * unknowns.length + b];
          }
        }
      }
    }
    return sum;
  }

  /** Converts an element matrix from a leaf's splines to its unknowns, as a full square. */
  private static double[] reduced(Basis.Local local, double[] triangle) {
    int size = local.unknowns().length;
    double[] reduced = new double[size * size];
    double[] row = new double[size];
    for (int i = 0; i < Splines.COUNT; i++) {
      Arrays.fill(row, 0);
      for (int j = 0; j < Splines.COUNT; j++) {
        double entry = triangle[j <= i ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i];
        Basis.Combination spline = local.splines()[j];
        for (int n = 0; n < spline.unknowns().length; n++) {
          row[spline.unknowns()[n]] += entry * spline.weights()[n];
        }
      }
      Basis.Combination spline = local.splines()[i];
      for (int n = 0; n < spline.unknowns().length; n++) {
        int start = spline.unknowns()[n] * size;
        double weight = spline.weights()[n];
        for (int k = 0; k < size; k++) {
          reduced[start + k] += weight * row[k];
        }
      }
    }
    return reduced;
  }

  private double[] times(DMatrixSparseCSC upper, double[] vector) {
    double[] in = permuted(vector);
    double[] out = new double[in.length];
    for (int column = 0; column < in.length; column++) {
      int diagonal = upper.col_idx[column + 1] - 1;
      double sum = upper.nz_values[diagonal] * in[column];
      for (int k = upper.col_idx[column]; k < diagonal; k++) {
        sum += upper.nz_values[k] * in[upper.nz_rows[k]];
        out[upper.nz_rows[k]] += upper.nz_values[k] * in[column];
      }
      out[column] += sum;
    }
    return unpermuted(out);
  }

  private double[] permuted(double[] vector) {
    double[] permuted = new double[vector.length];
    for (int k = 0; k < vector.length; k++) {
      permuted[ranks[k]] = vector[k];
    }
    return permuted;
  }

  private double[] unpermuted(double[] permuted) {
    double[] vector = new double[ranks.length];
    Arrays.setAll(vector, k -> permuted[ranks[k]]);
    return vector;
  }

  /** Returns for each unknown those that share a leaf with it, including itself. */
  private static int[][] neighbours(Basis basis) {
    List<List<int[]>> leaves =
        Stream.<List<int[]>>generate(ArrayList::new).limit(basis.size()).toList();
    for (Basis.Local local : basis.locals) {
      for (int unknown : local.unknowns()) {
        leaves.get(unknown).add(local.unknowns());
      }
    }
    int[][] neighbours = new int[basis.size()][];
    int[] seenBy = new int[basis.size()];
    int[] found = new int[basis.size()];
    for (int unknown = 0; unknown < neighbours.length; unknown++) {
      int count = 0;
      for (int[] others : leaves.get(unknown)) {
        for (int other : others) {
          if (seenBy[other] != unknown + 1) {
            seenBy[other] = unknown + 1;
            found[count++] = other;
          }
        }
      }
      neighbours[unknown] = Arrays.copyOf(found, count);
    }
    return neighbours;
  }

  private static DMatrixSparseCSC upperTriangle(int[][] neighbours, int[] ranks) {
    int[][] columns = new int[ranks.length][];
    for (int unknown = 0; unknown < ranks.length; unknown++) {
      int column = ranks[unknown];
      columns[column] =
          Arrays.stream(neighbours[unknown])
              .map(other -> ranks[other])
              .filter(row -> row <= column)
              .sorted()
              .toArray();
    }
    int entries = Arrays.stream(columns).mapToInt(rows -> rows.length).sum();
    DMatrixSparseCSC upper = new DMatrixSparseCSC(ranks.length, ranks.length, entries);
    for (int column = 0; column < columns.length; column++) {
      System.arraycopy(columns[column], 0, upper.nz_rows, upper.nz_length, columns[column].length);
      upper.nz_length += columns[column].length;
      upper.col_idx[column + 1] = upper.nz_length;
    }
    upper.indicesSorted = true;
    return upper;
  }
}
