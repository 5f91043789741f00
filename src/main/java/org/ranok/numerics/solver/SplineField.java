package org.ranok.numerics.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * A solution as a field. It is one polynomial on each leaf of the quadtree, and is undefined where
 * there is no leaf. The polynomials are in Bernstein form, whose coefficients bound their values.
 */
final class SplineField implements Field {
  private static final int ORDER = Splines.ORDER;

  /** Bounds are widened by this fraction, which exceeds the rounding error of a polynomial. */
  private static final double ROUNDING = 1e-13;

  /** A central difference takes a step of this fraction of the grid's side. */
  private static final double FINE_STEP = 1e-6;

  /** A cell of the tree. A leaf has coefficients, and any other cell has up to four children. */
  private static final class Node {
    final Cell cell;
    final Rect box;
    final double @Nullable [] points;
    final List<Node> children = new ArrayList<>(4);
    final Enclosure whole = new Enclosure();

    Node(Cell cell, Rect box, double @Nullable [] points) {
      this.cell = cell;
      this.box = box;
      this.points = points;
      whole.clear();
    }
  }

  private final Rect square;
  private final Map<Cell, double[]> pieces;
  private final Node root;

  /** The number of times that the solution was differentiated to give this field. */
  private final int derivativeOrder;

  private final Map<Integer, SplineField> derivatives = new ConcurrentHashMap<>();

  SplineField(Rect square, Map<Cell, double[]> pieces) {
    this(square, pieces, 0);
  }

  private SplineField(Rect square, Map<Cell, double[]> pieces, int derivativeOrder) {
    this.square = square;
    this.pieces = pieces;
    this.derivativeOrder = derivativeOrder;
    Set<Cell> all = new HashSet<>();
    for (Cell leaf : pieces.keySet()) {
      Cell cell = leaf;
      while (all.add(cell) && cell.level() > 0) {
        cell = cell.parent();
      }
    }
    root = build(Cell.ROOT, all);
  }

  @Override
  public SplineField derivative(int axis) {
    return derivatives.computeIfAbsent(
        axis,
        key -> {
          Map<Cell, double[]> slopes = new HashMap<>();
          pieces.forEach(
              (cell, points) ->
                  slopes.put(cell, differentiated(points, axis, cell.within(square).side(axis))));
          return new SplineField(square, slopes, derivativeOrder + 1);
        });
  }

  @Override
  public void evaluate(FieldBlock block) {
    valuesInto(block, block.value);
    if (block.wantsSlopes) {
      derivative(0).valuesInto(block, block.slopeX);
      derivative(1).valuesInto(block, block.slopeY);
    }
  }

  private void valuesInto(FieldBlock block, double[] values) {
    double[] alongU = new double[ORDER];
    double[] alongV = new double[ORDER];
    Node last = null;
    for (int i = 0; i < block.count; i++) {
      double x = block.x[i];
      double y = block.y[i];
      if (last == null || !holds(last.box, x, y)) {
        last = leafAt(x, y);
      }
      if (last == null) {
        values[i] = Double.NaN;
        continue;
      }
      bernsteinWeights((x - last.box.x0()) / last.box.width(), alongU);
      bernsteinWeights((y - last.box.y0()) / last.box.height(), alongV);
      double[] points = requireNonNull(last.points);
      double sum = 0;
      for (int k = 0; k < ORDER; k++) {
        double row = 0;
        for (int j = 0; j < ORDER; j++) {
          row += alongU[j] * points[ORDER * k + j];
        }
        sum += alongV[k] * row;
      }
      values[i] = sum;
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    Enclosure found = new Enclosure();
    found.clear();
    enclose(box, found);
    out.set(found.value.lo, found.value.hi);
    out.mayBeUndefined |= found.value.mayBeUndefined;
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    out.value.mayBeUndefined |= !square.contains(box);
    int leaves = square.meets(box) ? include(root, box, out) : 0;
    // Splines of degree four have three continuous derivatives.
    if (out.value.mayBeUndefined || (derivativeOrder >= Splines.DEGREE && leaves > 1)) {
      out.setSlopesUnknown();
    }
  }

  @Override
  public int cost() {
    return 100;
  }

  @Override
  public double fineStep() {
    return FINE_STEP * square.width();
  }

  private Node build(Cell cell, Set<Cell> all) {
    Node node = new Node(cell, cell.within(square), pieces.get(cell));
    if (node.points != null) {
      includePiece(node, node.box, node.whole);
      return node;
    }
    for (int k = 0; k < 4; k++) {
      if (all.contains(cell.child(k))) {
        Node child = build(cell.child(k), all);
        node.children.add(child);
        merge(child.whole, node.whole);
      } else {
        node.whole.value.mayBeUndefined = true;
      }
    }
    return node;
  }

  private @Nullable Node leafAt(double x, double y) {
    Node node = holds(root.box, x, y) ? root : null;
    while (node != null && node.points == null) {
      Node next = null;
      for (Node child : node.children) {
        if (holds(child.box, x, y)) {
          next = child;
        }
      }
      node = next;
    }
    return node;
  }

  private static boolean holds(Rect box, double x, double y) {
    return x >= box.x0() && x < box.x1() && y >= box.y0() && y < box.y1();
  }

  /** Encloses the field over the box. The result is above 1 if the box may meet several leaves. */
  private int include(Node node, Rect box, Enclosure out) {
    if (box.contains(node.box)) {
      merge(node.whole, out);
      return 2;
    }
    if (node.points != null) {
      includePiece(node, box, out);
      return 1;
    }
    int leaves = 0;
    int met = 0;
    for (Node child : node.children) {
      if (child.box.meets(box)) {
        leaves += include(child, box, out);
        met++;
      }
    }
    if (node.children.size() < 4) {
      IntPredicate meets = k -> node.cell.child(k).within(square).meets(box);
      out.value.mayBeUndefined |= met < IntStream.range(0, 4).filter(meets).count();
    }
    return leaves;
  }

  private static void includePiece(Node leaf, Rect box, Enclosure out) {
    double[] points = requireNonNull(leaf.points);
    includeRange(points.clone(), leaf.box, box, out.value);
    for (int axis = 0; axis < 2; axis++) {
      includeRange(
          differentiated(points, axis, leaf.box.side(axis)), leaf.box, box, out.slope(axis));
    }
  }

  /** Restricts the polynomial to the box by de Casteljau's algorithm, and includes its range. */
  private static void includeRange(double[] points, Rect cell, Rect box, Bounds out) {
    for (int axis = 0; axis < 2; axis++) {
      double to = Math.min(1, (box.to(axis) - cell.from(axis)) / cell.side(axis));
      double from =
          to > 0 ? Math.max(0, (box.from(axis) - cell.from(axis)) / cell.side(axis)) / to : 0;
      int step = axis == 0 ? 1 : ORDER;
      for (int line = 0; line < ORDER; line++) {
        int first = line * (axis == 0 ? ORDER : 1);
        if (to < 1) {
          keepBelow(to, points, first, step);
        }
        if (from > 0) {
          keepAbove(from, points, first, step);
        }
      }
    }
    double min = points[0];
    double max = points[0];
    for (double point : points) {
      if (point < min) {
        min = point;
      }
      if (point > max) {
        max = point;
      }
    }
    double margin = ROUNDING * (Math.abs(min) + Math.abs(max));
    out.include(min - margin, max + margin);
  }

  private static void keepBelow(double t, double[] points, int first, int step) {
    for (int round = 1; round < ORDER; round++) {
      for (int k = ORDER - 1; k >= round; k--) {
        int at = first + k * step;
        points[at] = (1 - t) * points[at - step] + t * points[at];
      }
    }
  }

  private static void keepAbove(double t, double[] points, int first, int step) {
    for (int round = 1; round < ORDER; round++) {
      for (int k = 0; k < ORDER - round; k++) {
        int at = first + k * step;
        points[at] = (1 - t) * points[at] + t * points[at + step];
      }
    }
  }

  private static void merge(Enclosure part, Enclosure out) {
    out.value.include(part.value.lo, part.value.hi);
    out.value.mayBeUndefined |= part.value.mayBeUndefined;
    out.slopeX.include(part.slopeX.lo, part.slopeX.hi);
    out.slopeY.include(part.slopeY.lo, part.slopeY.hi);
  }

  /** Returns the coefficients of the derivative, raised to degree four again. */
  private static double[] differentiated(double[] points, int axis, double side) {
    double[] slopes = new double[points.length];
    int step = axis == 0 ? 1 : ORDER;
    for (int p = 0; p < points.length; p++) {
      int k = axis == 0 ? p % ORDER : p / ORDER;
      double below = k > 0 ? k * (points[p] - points[p - step]) : 0;
      double above = k < Splines.DEGREE ? (Splines.DEGREE - k) * (points[p + step] - points[p]) : 0;
      slopes[p] = (below + above) / side;
    }
    return slopes;
  }

  private static void bernsteinWeights(double t, double[] weights) {
    double s = 1 - t;
    weights[0] = s * s * s * s;
    weights[1] = 4 * s * s * s * t;
    weights[2] = 6 * s * s * t * t;
    weights[3] = 4 * s * t * t * t;
    weights[4] = t * t * t * t;
  }
}
