package org.ranok.formats.height;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.height.Heights;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/** Builds a height map from points x, y, z that lie on a regular grid, in any order. */
final class XyzGrid {
  /** Rounding may have moved a point by this fraction of a step. */
  private static final double GRID_TOLERANCE = 0.05;

  /** Coordinates count as equal if they differ by less than this fraction of their span. */
  private static final double MERGE_TOLERANCE = 1e-7;

  /** Scattered points with round coordinates lie on a grid too, but fill less of it than this. */
  private static final double MIN_FILLED = 0.1;

  /** Evenly spaced values. */
  private record Axis(double first, double step, int count) {
    /** Returns the axis on which these values lie, or null if there is none. */
    static @Nullable Axis of(double[] values) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      double span = sorted[sorted.length - 1] - sorted[0];
      double[] gaps =
          IntStream.range(1, sorted.length)
              .mapToDouble(i -> sorted[i] - sorted[i - 1])
              .filter(gap -> gap > MERGE_TOLERANCE * span)
              .toArray();
      if (gaps.length == 0 || !Double.isFinite(span)) {
        return null;
      }
      double least = Arrays.stream(gaps).min().orElseThrow();
      double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / least)).sum();
      Axis axis = new Axis(sorted[0], span / steps, (int) steps + 1);
      DoublePredicate isOnAxis =
          value -> Math.abs((value - axis.first) / axis.step - axis.index(value)) <= GRID_TOLERANCE;
      return Arrays.stream(values).allMatch(isOnAxis) ? axis : null;
    }

    int index(double value) {
      return (int) Math.round((value - first) / step);
    }

    double edge(int index) {
      return first + (index - 0.5) * step;
    }
  }

  private final Axis across;
  private final Axis up;
  private final double[] samples;
  private final BitSet given = new BitSet();

  private XyzGrid(Axis across, Axis up, Remarks remarks) {
    this.across = across;
    this.up = up;
    samples = new double[Heights.checkSize(across.count, up.count, remarks.file.file())];
    Arrays.fill(samples, Double.NaN);
  }

  /**
   * Takes x, y and z of each point in turn. Returns null if the points lie on no grid, or if they
   * give two heights for one cell.
   */
  static @Nullable XyzGrid of(double[] xyz, Remarks remarks) {
    int count = xyz.length / 3;
    Axis across = Axis.of(IntStream.range(0, count).mapToDouble(i -> xyz[3 * i]).toArray());
    Axis up = Axis.of(IntStream.range(0, count).mapToDouble(i -> xyz[3 * i + 1]).toArray());
    if (across == null || up == null || count < MIN_FILLED * across.count * up.count) {
      return null;
    }
    XyzGrid grid = new XyzGrid(across, up, remarks);
    for (int i = 0; i < xyz.length; i += 3) {
      int cell = (up.count - 1 - up.index(xyz[i + 1])) * across.count + across.index(xyz[i]);
      if (grid.given.get(cell) && Double.compare(grid.samples[cell], xyz[i + 2]) != 0) {
        return null;
      }
      grid.given.set(cell);
      grid.samples[cell] = xyz[i + 2];
    }
    return grid;
  }

  int points() {
    return given.cardinality();
  }

  int cells() {
    return samples.length;
  }

  Heights heights(Remarks remarks) {
    if (points() < cells()) {
      remarks.warn(Message.of("formats.xyz.gaps", Numbers.count(points()), across.count, up.count));
    }
    Rect place =
        Rect.ofCorners(across.edge(0), up.edge(0), across.edge(across.count), up.edge(up.count));
    return NoData.heights(across.count, up.count, samples, Double.NaN, place, remarks);
  }
}
