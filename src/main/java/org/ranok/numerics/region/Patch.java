package org.ranok.numerics.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.ranok.engine.eval.Tape;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.GaussRule;
import org.ranok.support.math.Rect;

/**
 * The part of a cell in which a function is positive: a quadrature rule over it, and its boundary.
 * Coordinates run from 0 to 1 across the cell.
 *
 * @param tape has the function's sign in the cell, and so in any part of it
 * @param points u, v and the weight of each in turn; all lie inside, and all weights are positive
 * @param boundary chains of arcs that follow one another, without the cell's own sides
 * @param doubtfulArea that of the places where bounds could not settle the sign
 */
public record Patch(
    Tape tape, double[] points, List<List<BoundaryArc>> boundary, double doubtfulArea) {
  /** The points lie in lines of this rule, which is exact for a product of two quartics. */
  public static final GaussRule ACROSS = GaussRule.of(5);

  /** A sloping boundary raises the degree along a slab. */
  private static final GaussRule ALONG = GaussRule.of(7);

  private static final double[] WHOLE = wholeCell();

  /** An arc that turns by this angle is within 1e-9 of its length from its polynomial. */
  private static final double MAX_RADIANS = 0.2;

  private static final double MIN_SLAB = 1e-3;
  private static final double NEGLIGIBLE_AREA = 1e-10;
  private static final double MAX_WORK = 4e5;
  private static final int MIN_DEPTH = 4;

  /** The tape has the function's sign in a box around the cell. */
  public static Patch of(Tape wider, Rect cell) {
    Subdivision cells =
        new Subdivision(
            wider,
            new Frame(cell),
            Membership.OUTSIDE,
            new Subdivision.Limits(rough -> NEGLIGIBLE_AREA, MAX_WORK, MIN_DEPTH),
            Workers.serial(),
            Progress.NONE);
    if (cells.root.uniform != null) {
      return new Patch(
          wider, cells.root.uniform == Membership.INSIDE ? WHOLE : new double[0], List.of(), 0);
    }
    Accuracy accuracy = new Accuracy(Accuracy.ANY, MAX_RADIANS, Accuracy.ANY, MIN_SLAB);

    DoubleStream.Builder points = DoubleStream.builder();
    Border border =
        cells.fold(
            (leaf, enclosures) ->
                cells.borderOf(leaf, accuracy, enclosures, slab -> addPoints(slab, cell, points)),
            Border::join,
            Progress.NONE);
    List<List<BoundaryArc>> chains = new ArrayList<>();
    Rings.of(border.closed(), cells.frame, cells.finestSize())
        .forEach(ring -> addChains(ring, cell, chains));
    double[] rule = points.build().toArray();
    if (chains.isEmpty()) {
      rule = areaOf(rule) > 0.5 ? WHOLE : new double[0];
    }
    Tape tape = Objects.requireNonNullElse(cells.root.tape, wider);
    return new Patch(tape, rule, chains, cells.unresolvedArea());
  }

  /** Returns the patch of a part of the cell, which needs no search if the whole is inside. */
  public Patch within(Rect part) {
    return isWhole() ? this : of(tape, part);
  }

  public boolean isEmpty() {
    return points.length == 0;
  }

  public boolean isWhole() {
    return !isEmpty() && boundary.isEmpty();
  }

  public int size() {
    return points.length / 3;
  }

  public double area() {
    return areaOf(points);
  }

  private static double areaOf(double[] points) {
    double area = 0;
    for (int i = 2; i < points.length; i += 3) {
      area += points[i];
    }
    return area;
  }

  private static void addPoints(Slab slab, Rect cell, DoubleStream.Builder points) {
    int base = slab.base;
    for (int layer = 0; layer < slab.layers.size(); layer++) {
      if (slab.layers.get(layer) != Membership.INSIDE) {
        continue;
      }
      double[] lower = relative(slab.rows.get(layer), cell, 1 - base);
      double[] upper = relative(slab.rows.get(layer + 1), cell, 1 - base);
      GaussRule along = isLevel(lower) && isLevel(upper) ? ACROSS : ALONG;
      for (int i = 0; i < along.size(); i++) {
        double t = along.nodes()[i];
        double place = (slab.from - cell.from(base)) / cell.side(base) + t * slab.relativeWidth();
        double bottom = Gauss.interpolate(lower, t);
        double height = Gauss.interpolate(upper, t) - bottom;
        if (!(height > 0)) {
          continue;
        }
        for (int k = 0; k < ACROSS.size(); k++) {
          double other = bottom + height * ACROSS.nodes()[k];
          points
              .add(base == 0 ? place : other)
              .add(base == 0 ? other : place)
              .add(along.weights()[i] * slab.relativeWidth() * ACROSS.weights()[k] * height);
        }
      }
    }
  }

  private static boolean isLevel(double[] row) {
    return row[0] == row[1] && row[0] == row[Gauss.LAST];
  }

  private static double[] relative(double[] row, Rect cell, int axis) {
    double[] relative = new double[row.length];
    Arrays.setAll(relative, k -> (row[k] - cell.from(axis)) / cell.side(axis));
    return relative;
  }

  private static void addChains(List<Arc> ring, Rect cell, List<List<BoundaryArc>> chains) {
    int first = Math.max(0, ring.stream().map(Arc::kind).toList().indexOf(Arc.Kind.RECTANGLE_EDGE));
    List<BoundaryArc> chain = new ArrayList<>();
    for (int k = 0; k <= ring.size(); k++) {
      Arc arc = ring.get((first + k) % ring.size());
      if (k < ring.size() && arc.kind() != Arc.Kind.RECTANGLE_EDGE) {
        chain.add(new BoundaryArc(arc, cell));
      } else if (!chain.isEmpty()) {
        chains.add(chain);
        chain = new ArrayList<>();
      }
    }
  }

  private static double[] wholeCell() {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < ACROSS.size(); i++) {
      for (int k = 0; k < ACROSS.size(); k++) {
        points
            .add(ACROSS.nodes()[i])
            .add(ACROSS.nodes()[k])
            .add(ACROSS.weights()[i] * ACROSS.weights()[k]);
      }
    }
    return points.build().toArray();
  }
}
