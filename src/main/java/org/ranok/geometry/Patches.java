package org.ranok.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * Encloses a field that is interpolated from a table of cells. Between the lines through the cells'
 * centres the field must be a bicubic polynomial, called a patch. Beside a cell with no data it may
 * also break along the cells' edges. Each patch is sampled and converted to Bézier form, whose
 * control points bound it.
 */
public final class Patches {
  /** A box is enclosed patch by patch only if it spans at most this number of cells. */
  private static final double MAX_SPAN = 2;

  /** Within this fraction of a cell from a line, rounding may put a point on either side. */
  private static final double MARGIN = 1e-9;

  /** Sampling and conversion may be off by this fraction of the values. */
  private static final double ROUNDING = 1e-13;

  /** These are the Chebyshev nodes on 0..1. No sample is on an edge or in the next patch. */
  private static final double[] NODES =
      IntStream.range(0, 4).mapToDouble(k -> (1 - Math.cos((k + 0.5) * Math.PI / 4)) / 2).toArray();

  /** Row i gives control point i of the cubic through samples at the nodes. */
  private static final double[][] TO_CONTROL = toControl();

  private final Field field;
  private final Rect place;
  private final int[] cells;
  private final Predicate<Rect> isNearGap;

  /** The predicate tells whether a cell with no data may affect a small box in the table. */
  public Patches(Field field, Rect place, int columns, int rows, Predicate<Rect> isNearGap) {
    this.field = field;
    this.place = place;
    cells = new int[] {columns, rows};
    this.isNearGap = isNearGap;
  }

  /** Implements {@link Field#enclose}. */
  public void enclose(Rect box, Enclosure out) {
    if (!isSmall(box)) {
      field.bound(box, out.value);
      out.setSlopesUnknown();
      return;
    }
    boolean broken = isNearGap.test(box);
    List<Rect> parts = parts(box, broken);
    parts.forEach(part -> include(part, out));
    if (broken && parts.size() > 1) {
      out.setSlopesUnknown();
    }
  }

  /** Implements {@link Field#seam}. */
  public Field.@Nullable Seam seam(Rect box) {
    if (!place.meets(box)) {
      return null;
    }
    for (int axis = 0; axis < 2; axis++) {
      if (box.from(axis) < place.from(axis)) {
        return new Field.Seam(axis, place.from(axis), margin(axis));
      }
      if (box.to(axis) > place.to(axis)) {
        return new Field.Seam(axis, place.to(axis), margin(axis));
      }
    }
    if (!isSmall(box) || !isNearGap.test(box)) {
      return null;
    }
    for (int axis = 0; axis < 2; axis++) {
      double[] cuts = cuts(box, axis, /* atCellEdges= */ true);
      if (cuts.length > 2) {
        return new Field.Seam(axis, cuts[cuts.length / 2], margin(axis));
      }
    }
    return null;
  }

  /**
   * Implements {@link Field#levelLines}. It returns the edges of the patches if none crosses the
   * level inside. That happens around a plateau, where the slope is zero and cannot show the line.
   */
  public @Nullable List<Line> levelLines(Rect box, double level) {
    if (!isSmall(box) || isNearGap.test(box)) {
      return null;
    }
    Enclosure patch = new Enclosure();
    for (Rect part : parts(box, /* atCellEdges= */ false)) {
      patch.clear();
      include(part, patch);
      double noise = 2 * ROUNDING * patch.value.maxAbs();
      if (patch.value.lo < level - noise && patch.value.hi > level + noise) {
        return null;
      }
    }
    List<Line> lines = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      double[] cuts = cuts(box, axis, /* atCellEdges= */ false);
      for (int k = 1; k < cuts.length - 1; k++) {
        lines.add(Line.across(axis, cuts[k]));
      }
    }
    return lines;
  }

  private boolean isSmall(Rect box) {
    return place.contains(box)
        && box.width() <= MAX_SPAN * cellSize(0)
        && box.height() <= MAX_SPAN * cellSize(1);
  }

  private double cellSize(int axis) {
    return place.side(axis) / cells[axis];
  }

  private double margin(int axis) {
    return Math.max(MARGIN * cellSize(axis), 4 * Math.ulp(place.reach(axis)));
  }

  private List<Rect> parts(Rect box, boolean atCellEdges) {
    double[] x = cuts(box, 0, atCellEdges);
    double[] y = cuts(box, 1, atCellEdges);
    List<Rect> parts = new ArrayList<>();
    for (int i = 1; i < x.length; i++) {
      for (int j = 1; j < y.length; j++) {
        parts.add(new Rect(x[i - 1], y[j - 1], x[i], y[j]));
      }
    }
    return parts;
  }

  /** Returns the box's two ends along an axis, and the patches' edges between them. */
  private double[] cuts(Rect box, int axis, boolean atCellEdges) {
    double[] cuts = new double[(int) (2 * MAX_SPAN) + 3];
    int count = 0;
    cuts[count++] = box.from(axis);
    long half = (long) (2 * (box.from(axis) - place.from(axis)) / cellSize(axis));
    for (; count < cuts.length - 1; half++) {
      double at = place.from(axis) + half * cellSize(axis) / 2;
      if (at >= box.to(axis) - margin(axis) / 2) {
        break;
      }
      if (at > box.from(axis) + margin(axis) / 2 && (atCellEdges || half % 2 == 1)) {
        cuts[count++] = at;
      }
    }
    cuts[count++] = box.to(axis);
    return Arrays.copyOf(cuts, count);
  }

  private void include(Rect part, Enclosure out) {
    FieldBlock samples = new FieldBlock(16);
    samples.count = 16;
    samples.wantsSlopes = true;
    for (int k = 0; k < 16; k++) {
      samples.x[k] = part.x0() + NODES[k % 4] * part.width();
      samples.y[k] = part.y0() + NODES[k / 4] * part.height();
    }
    field.evaluate(samples);
    if (Arrays.stream(samples.value).anyMatch(Double::isNaN)) {
      out.value.mayBeUndefined = true;
    } else {
      includeControlPoints(samples.value, samples.scratch[0], out.value);
      includeControlPoints(samples.slopeX, samples.scratch[0], out.slopeX);
      includeControlPoints(samples.slopeY, samples.scratch[0], out.slopeY);
    }
  }

  /** Works on differences from the first sample, which keeps a level patch exactly level. */
  private static void includeControlPoints(double[] samples, double[] rows, Bounds out) {
    for (int k = 0; k < 16; k++) {
      rows[k] = 0;
      for (int i = 0; i < 4; i++) {
        rows[k] += TO_CONTROL[k % 4][i] * (samples[k / 4 * 4 + i] - samples[0]);
      }
    }
    double lo = 0;
    double hi = 0;
    for (int k = 0; k < 16; k++) {
      double control = 0;
      for (int j = 0; j < 4; j++) {
        control += TO_CONTROL[k / 4][j] * rows[4 * j + k % 4];
      }
      if (control < lo) {
        lo = control;
      } else if (control > hi) {
        hi = control;
      }
    }
    out.include(samples[0] + lo, samples[0] + hi);
  }

  /** Multiplies out each Lagrange polynomial in powers of t and 1 − t. */
  private static double[][] toControl() {
    double[][] matrix = new double[4][4];
    for (int node = 0; node < 4; node++) {
      double[] control = {1, 0, 0, 0};
      for (int other = 0; other < 4; other++) {
        if (other != node) {
          double atStart = -NODES[other] / (NODES[node] - NODES[other]);
          double atEnd = (1 - NODES[other]) / (NODES[node] - NODES[other]);
          for (int i = 3; i >= 0; i--) {
            control[i] = control[i] * atStart + (i > 0 ? control[i - 1] * atEnd : 0);
          }
        }
      }
      for (int i = 0; i < 4; i++) {
        matrix[i][node] = control[i] / (i == 0 || i == 3 ? 1 : 3);
      }
    }
    return matrix;
  }
}
