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
 * The least eigenvalues of A·x = λ·M·x, by the band Lanczos method on A⁻¹M. Starting from several
 * vectors, it finds each as often as it occurs.
 */
final class Lanczos {
  private static final double TOLERANCE = 1e-8;
  private static final int MAX_VECTORS = 420;

  /** The vector has length 1 by M. The residual is relative. */
  record Pair(double value, double[] vector, double residual) {}

  private final UnaryOperator<double[]> inverse;
  private final UnaryOperator<double[]> mass;
  private final List<double[]> vectors = new ArrayList<>();
  private final List<double[]> weighted = new ArrayList<>();

  /** Column j has the image of vector j in terms of the vectors. */
  private final List<double[]> columns = new ArrayList<>();

  Lanczos(UnaryOperator<double[]> inverse, UnaryOperator<double[]> mass) {
    this.inverse = inverse;
    this.mass = mass;
  }

  /** So many pairs, rising, of which the first {@code exact} are to converge. */
  List<Pair> least(int count, int exact, int size) {
    Random random = new Random(1);
    for (int k = 0; k < count; k++) {
      double[] start = new double[size];
      Arrays.setAll(start, i -> random.nextDouble() - 0.3);
      append(inverse.apply(mass.apply(start)));
    }
    while (true) {
      for (int k = 0; k < Math.max(count, 4); k++) {
        columns.add(append(inverse.apply(weighted.get(columns.size()))));
      }
      List<Pair> pairs = ritzPairs(count);
      if (columns.size() + 2 * count > Math.min(MAX_VECTORS, size / 2)
          || pairs.stream().limit(exact).allMatch(pair -> pair.residual < TOLERANCE)) {
        return pairs.stream().map(this::expanded).toList();
      }
    }
  }

  /**
   * Adds what is new in a vector, and returns its coordinates. Once is not enough for
   * orthogonality.
   */
  private double[] append(double[] vector) {
    double[] coordinates = new double[vectors.size() + 1];
    for (int k = 0; k < 2 * vectors.size(); k++) {
      int i = k % vectors.size();
      double part = DenseVectors.dot(weighted.get(i), vector);
      coordinates[i] += part;
      DenseVectors.addScaled(vector, -part, vectors.get(i));
    }
    double[] image = mass.apply(vector);
    double length = Math.sqrt(Math.max(Double.MIN_NORMAL, DenseVectors.dot(image, vector)));
    coordinates[vectors.size()] = length;
    vectors.add(Arrays.stream(vector).map(each -> each / length).toArray());
    weighted.add(Arrays.stream(image).map(each -> each / length).toArray());
    return coordinates;
  }

  /** Their vectors are coordinates. */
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

  /** One more step removes what M cannot see, in splines that barely meet the region. */
  private Pair expanded(Pair pair) {
    double[] image = new double[vectors.get(0).length];
    for (int j = 0; j < pair.vector.length; j++) {
      DenseVectors.addScaled(image, pair.value * pair.vector[j], weighted.get(j));
    }
    return new Pair(pair.value, inverse.apply(image), pair.residual);
  }

  /** A symmetric matrix, by its entries on and above the diagonal. */
  interface Entries {
    double at(int row, int column);
  }

  /** Of a small matrix, rising. */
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
