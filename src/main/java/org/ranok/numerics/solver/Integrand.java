package org.ranok.numerics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Point;
import org.ranok.numerics.region.Patch;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Samples a function at the quadrature points of patches. A patch is cut where the function jumps,
 * and interval bounds reveal peaks that lie between the samples.
 */
final class Integrand {
  private static final int MAX_CONDITIONS = 200;
  private static final int MAX_JUMPS_IN_A_CELL = 3;

  /**
   * A peak between the samples is sought only if it passes them by more than their range plus this
   * fraction of their size.
   */
  private static final double HIDDEN_FRACTION = 1e-3;

  private static final int MAX_SUSPECTS = 40;

  /** The areas of a cut patch's parts must add up to its own, within this fraction of a cell. */
  private static final double AREA_TOLERANCE = 1e-6;

  /** A box in which the function's bounds go beyond the expected range, by {@code excess}. */
  private record Suspect(Rect box, double excess) {}

  /**
   * The function's samples over one patch.
   *
   * @param points u, v and the weight of each point in turn, as in a {@link Patch}
   * @param unseen how far the function may differ from what the samples show
   */
  record Samples(double[] points, double[] values, double unseen) {
    /** Returns the integral of a function of the values, for a cell of area 1. */
    double integral(DoubleUnaryOperator of) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += points[3 * i + 2] * of.applyAsDouble(values[i]);
      }
      return sum;
    }
  }

  private final Shape shape;
  private final Tape tape;
  private final List<ModelFunction> conditions;
  private final Map<List<Integer>, Tape> sides = new ConcurrentHashMap<>();

  Integrand(Formula function, Shape shape) {
    this.shape = shape;
    tape = Shape.plane(function).pointTape(2, Slopes.WITHOUT);
    conditions = function.jumpConditions(MAX_CONDITIONS).stream().map(Shape::plane).toList();
  }

  boolean mayJump() {
    return !conditions.isEmpty();
  }

  Samples over(Patch patch, Rect cell) {
    Tape local =
        tape.isConstant()
            ? tape
            : new Pruner().forValues(tape, cell.x0(), cell.x1(), cell.y0(), cell.y1());
    EnclosureEvaluator enclosures = new EnclosureEvaluator();
    boolean isContinuous = local.isConstant() || enclosures.over(local, cell).isContinuous();
    List<Integer> jumps =
        isContinuous
            ? List.of()
            : IntStream.range(0, conditions.size())
                .filter(k -> enclosures.over(conditions.get(k).signTape(), cell).value.contains(0))
                .boxed()
                .toList();
    boolean isCut = !jumps.isEmpty() && jumps.size() <= MAX_JUMPS_IN_A_CELL;
    double[] points = isCut ? cutAt(jumps, cell, patch) : patch.points();
    PointEvaluator evaluator = new PointEvaluator(local);
    double[] values = new double[points.length / 3];
    Arrays.setAll(values, i -> valueAt(evaluator, cell, points[3 * i], points[3 * i + 1]));
    if (local.isConstant() || isCut) {
      return new Samples(points, values, 0);
    }
    DoubleSummaryStatistics seen = Arrays.stream(values).summaryStatistics();
    double range = seen.getMax() - seen.getMin();
    Bounds expected = Bounds.of(seen.getMin(), seen.getMax());
    expected.widen(HIDDEN_FRACTION, range);
    // Between its samples, a jump may lie anywhere.
    boolean jumpsUncut = !isContinuous && enclosures.over(local, cell).value.isFinite();
    return new Samples(
        points,
        values,
        Math.max(jumpsUncut ? range : 0, hiddenPeak(local, patch, cell, expected, enclosures)));
  }

  /**
   * Returns how far the function leaves its expected range. Boxes are divided where their bounds
   * are widest, which leads to a narrow peak. Bounds that were merely loose soon tighten.
   */
  private static double hiddenPeak(
      Tape local, Patch patch, Rect cell, Bounds expected, EnclosureEvaluator enclosures) {
    PointEvaluator function = new PointEvaluator(local);
    PointEvaluator sign = new PointEvaluator(patch.tape());
    PriorityQueue<Suspect> suspects =
        new PriorityQueue<>(Comparator.comparingDouble(suspect -> -suspect.excess));
    Consumer<Rect> inspect =
        box -> {
          Bounds bounds = enclosures.over(local, box).value;
          double excess = Math.max(bounds.hi - expected.hi, expected.lo - bounds.lo);
          if (excess > 0 && (patch.isWhole() || enclosures.over(patch.tape(), box).value.hi > 0)) {
            suspects.add(new Suspect(box, excess));
          }
        };
    inspect.accept(cell);
    for (int k = 0; k < MAX_SUSPECTS && !suspects.isEmpty(); k++) {
      Suspect suspect = suspects.remove();
      Rect box = suspect.box;
      double value =
          patch.isWhole() || sign.valueAt(box.centreX(), box.centreY()) > 0
              ? function.valueAt(box.centreX(), box.centreY())
              : Double.NaN;
      if (Double.isFinite(value) && !expected.contains(value)) {
        // This may be only the foot of the peak.
        return Math.max(
            Math.abs(value - expected.middle()),
            Double.isFinite(suspect.excess) ? suspect.excess : 0);
      }
      IntStream.range(0, 4).mapToObj(box::quarter).forEach(inspect);
    }
    return 0;
  }

  /** Returns the value at the point (u, v) of a cell, and refuses one that is not finite. */
  static double valueAt(PointEvaluator evaluator, Rect cell, double u, double v) {
    Point at = new Point(u, v).mappedTo(cell);
    double value = evaluator.valueAt(at.x(), at.y());
    if (!Double.isFinite(value)) {
      throw new InputException(
          Message.of("solver.integrand.undefined", Numbers.point(6, at.x(), at.y())));
    }
    return value;
  }

  /** Returns the quadrature points of the parts into which the jumps cut the patch. */
  private double[] cutAt(List<Integer> jumps, Rect cell, Patch patch) {
    DoubleStream.Builder points = DoubleStream.builder();
    double area = 0;
    for (int signs = 0; signs < 1 << jumps.size(); signs++) {
      List<Integer> side = new ArrayList<>();
      for (int k = 0; k < jumps.size(); k++) {
        side.add((signs >> k & 1) == 0 ? jumps.get(k) : ~jumps.get(k));
      }
      Patch part = Patch.of(sides.computeIfAbsent(side, this::tapeOf), cell);
      area += part.area();
      Arrays.stream(part.points()).forEach(points);
    }
    // If a condition is 0 or undefined over an area, that area is missing from both sides.
    return Math.abs(area - patch.area()) < AREA_TOLERANCE
        ? points.build().toArray()
        : patch.points();
  }

  /** Returns the tape of the region where condition k is positive, or negative if given as ~k. */
  private Tape tapeOf(List<Integer> side) {
    Graph graph = Graph.unlimited();
    int node = shape.model.copyInto(graph);
    for (int index : side) {
      int condition = conditions.get(index < 0 ? ~index : index).forSigns().copyInto(graph);
      node = graph.apply(Choices.MIN, node, index < 0 ? graph.negate(condition) : condition);
    }
    return Shape.plane(new Formula(graph, node)).signTape();
  }
}
