package org.ranok.numerics.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Finds the least eigenvalues of A·x = λ·M·x, by the band Lanczos method on A⁻¹M. It starts from
 * several vectors, so that it finds a repeated eigenvalue as often as it occurs.
 */
final class Lanczos {
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_VECTORS = 420;

  /** An eigenvalue, its vector with xᵀ·M·x = 1, and their relative residual. */
  record Pair(double value, double[] vector, double residual) {}

  private final UnaryOperator<double[]> inverse;
  private final UnaryOperator<double[]> mass;
  private final List<double[]> vectors = new ArrayList<>();
  private final List<double[]> massImages = new ArrayList<>();

  /** Column j holds A⁻¹M times vector j, in the basis of the vectors. */
  private final List<double[]> columns = new ArrayList<>();

  Lanczos(UnaryOperator<double[]> inverse, UnaryOperator<double[]> mass) {
    this.inverse = inverse;
    this.mass = mass;
  }

  /**
   * Returns {@code count} pairs in rising order. It iterates until the first {@code exact} of them
   * have converged, or the limit on vectors is reached.
   */
  List<Pair> least(int count, int exact, int size) {
    Random random = new Random(1);
    for (int k = 0; k < count; k++) {
      double[] start = new double[size];
      Arrays.setAll(start, i -> random.nextDouble() - 0.3);
      append(inverse.apply(mass.apply(start)));
    }
    while (true) {
      for (int k = 0; k < Math.max(count, 4); k++) {
        columns.add(append(inverse.apply(massImages.get(columns.size()))));
      }
      List<Pair> pairs = ritzPairs(count);
      if (columns.size() + 2 * count > Math.min(MAX_VECTORS, size / 2)
          || pairs.stream().limit(exact).allMatch(pair -> pair.residual < TOLERANCE)) {
        return pairs.stream().map(this::expanded).toList();
      }
    }
  }

  /**
   * Orthonormalises a vector against the basis, appends it, and returns its coordinates.
   * Gram–Schmidt is run twice, because one pass loses orthogonality to rounding.
   */
  private double[] append(double[] vector) {
    double[] coordinates = new double[vectors.size() + 1];
    for (int k = 0; k < 2 * vectors.size(); k++) {
      int i = k % vectors.size();
      double part = DenseVectors.dot(massImages.get(i), vector);
      coordinates[i] += part;
      DenseVectors.addScaled(vector, -part, vectors.get(i));
    }
    double[] image = mass.apply(vector);
    double length = Math.sqrt(Math.max(Double.MIN_NORMAL, DenseVectors.dot(image, vector)));
    coordinates[vectors.size()] = length;
    vectors.add(Arrays.stream(vector).map(each -> each / length).toArray());
    massImages.add(Arrays.stream(image).map(each -> each / length).toArray());
    return coordinates;
  }

  /** Returns the Ritz pairs, whose vectors are coordinates in the Lanczos basis. */
  private List<Pair> ritzPairs(int count) {
    int size = columns.size();
    List<Pair> all = eigenpairs(size, (i, j) -> columns.get(j)[i]);
    Collections.reverse(all);
    return all.stream()
        .limit(count)
        .map(
            pair -> {
              double[] image = new double[vectors.size()];
              for (int j = 0; j < size; j++) {
                DenseVectors.addScaled(image, pair.vector[j], columns.get(j));
              }
              double[] beyond = Arrays.copyOfRange(image, size, image.length);
              return new Pair(
                  1 / pair.value,
                  pair.vector,
                  Math.sqrt(DenseVectors.dot(beyond, beyond)) / pair.value);
            })
        .toList();
  }

  /**
   * Builds the full vector. One more step of A⁻¹M purifies it of the near null space of M, which
   * comes from splines that barely meet the region.
   */
  private Pair expanded(Pair pair) {
    double[] image = new double[vectors.get(0).length];
    for (int j = 0; j < pair.vector.length; j++) {
      DenseVectors.addScaled(image, pair.value * pair.vector[j], massImages.get(j));
    }
    return new Pair(pair.value, inverse.apply(image), pair.residual);
  }

  /** The entries of a symmetric matrix, on and above its diagonal. */
  interface Entries {
    double at(int row, int column);
  }

  /** Returns all eigenpairs of a small symmetric matrix, in rising order. */
  static List<Pair> eigenpairs(int size, Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int k = 0; k < size * size; k++) {
      matrix.data[k] = entries.at(Math.min(k / size, k % size), Math.max(k / size, k % size));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("no eigenvalues of a symmetric matrix");
    }
    return IntStream.range(0, size)
        .mapToObj(
            k ->
                new Pair(
                    eigen.getEigenvalue(k).real, requireNonNull(eigen.getEigenVector(k)).data, 0))
        .sorted(Comparator.comparingDouble(Pair::value))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
