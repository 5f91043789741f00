package org.ranok.geometry.height;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Continues a table of heights into the empty cells, which are NaN, next to its data. */
public final class Extrapolation {
  /** A direction is one of the cells of a 3 × 3 block, numbered row by row. */
  private static final int DIRECTIONS = 9;

  /** A last difference that is more than this multiple of the one before it is abrupt. */
  private static final double ABRUPT_RATIO = 3;

  /** An abrupt difference of at least this fraction of the data's range is always a step. */
  private static final double TALL_STEP = 0.25;

  private final double[] table;
  private final int width;
  private final BitSet beyondStep = new BitSet();

  /** This is the range of the data, or null if cells are filled level with their neighbours. */
  private final @Nullable DoubleSummaryStatistics range;

  private Extrapolation(double[] table, int width, @Nullable DoubleSummaryStatistics range) {
    this.table = table;
    this.width = width;
    this.range = range;
  }

  /** Fills the given number of layers of cells, each level with the one before. */
  public static void growLevel(double[] table, int width, int layers) {
    new Extrapolation(table, width, null).grow(layers);
  }

  /** Fills layers by linear extrapolation, so a plane stays flat. A step is not continued. */
  static void growStraight(double[] table, int width, int layers) {
    new Extrapolation(
            table, width, Arrays.stream(table).filter(Double::isFinite).summaryStatistics())
        .grow(layers);
  }

  private void grow(int layers) {
    for (int layer = 0; layer < layers; layer++) {
      Map<Integer, Double> filled = new HashMap<>();
      BitSet levelled = new BitSet();
      for (int i = 0; i < table.length; i++) {
        double value = Double.isNaN(table[i]) ? continued(i % width, i / width) : Double.NaN;
        if (!Double.isNaN(value)) {
          int column = i % width;
          int row = i / width;
          levelled.set(i, layer == 0 ? isBeyondStep(column, row) : isBesideLevelled(column, row));
          filled.put(i, levelled.get(i) ? nearest(column, row) : value);
        }
      }
      filled.forEach((i, value) -> table[i] = value);
      beyondStep.or(levelled);
    }
  }

  private double continued(int column, int row) {
    double levelSum = 0;
    int levels = 0;
    double straightSum = 0;
    int straights = 0;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      double next = at(column, row, direction, 1);
      if (!Double.isNaN(next)) {
        levelSum += next;
        levels++;
        double beyond = range == null ? Double.NaN : at(column, row, direction, 2);
        straightSum += Double.isNaN(beyond) ? 0 : 2 * next - beyond;
        straights += Double.isNaN(beyond) ? 0 : 1;
      }
    }
    return straights > 0 ? straightSum / straights : levelSum / levels;
  }

  /** Averages the neighbours across a side or, if there are none, those across a corner. */
  private double nearest(int column, int row) {
    return IntStream.of(1, 0)
        .mapToObj(
            parity ->
                IntStream.range(0, DIRECTIONS)
                    .filter(direction -> direction % 2 == parity)
                    .mapToDouble(direction -> at(column, row, direction, 1))
                    .filter(Double::isFinite)
                    .average())
        .flatMapToDouble(OptionalDouble::stream)
        .findFirst()
        .orElseThrow();
  }

  private boolean isBeyondStep(int column, int row) {
    if (range == null) {
      return false;
    }
    DoubleSummaryStatistics continuations = new DoubleSummaryStatistics();
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      double first = at(column, row, direction, 1);
      double second = at(column, row, direction, 2);
      if (isStep(first, second, at(column, row, direction, 3), range)) {
        return true;
      }
      if (!Double.isNaN(first + second)) {
        continuations.accept(2 * first - second);
      }
    }
    // Near a corner a diagonal has no third cell, and a step shows as disagreement.
    return continuations.getMax() - continuations.getMin() > (range.getMax() - range.getMin()) / 2;
  }

  private boolean isBesideLevelled(int column, int row) {
    return IntStream.range(0, DIRECTIONS)
        .anyMatch(
            direction ->
                !Double.isNaN(at(column, row, direction, 1))
                    && beyondStep.get(
                        (row + direction / 3 - 1) * width + column + direction % 3 - 1));
  }

  /** Returns whether the last difference is abrupt, and is tall or would leave the range. */
  private static boolean isStep(
      double first, double second, double third, DoubleSummaryStatistics range) {
    double rise = first - second;
    boolean abrupt = Math.abs(rise) > ABRUPT_RATIO * Math.signum(rise) * (second - third);
    double atEdge = first + rise / 2;
    return abrupt
        && (atEdge < range.getMin()
            || atEdge > range.getMax()
            || Math.abs(rise) >= TALL_STEP * (range.getMax() - range.getMin()));
  }

  private double at(int fromColumn, int fromRow, int direction, int steps) {
    int column = fromColumn + steps * (direction % 3 - 1);
    int row = fromRow + steps * (direction / 3 - 1);
    boolean inside = column >= 0 && column < width && row >= 0 && row * width < table.length;
    return inside ? table[row * width + column] : Double.NaN;
  }
}
