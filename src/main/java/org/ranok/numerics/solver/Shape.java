package org.ranok.numerics.solver;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Curve;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** The region of a problem, which is where a function is positive within a rectangle. */
public final class Shape {

  /** Chords of the outlines may miss the boundary by this fraction of the rectangle's sides. */
  private static final double SAG = 1e-4;

  /** A seam is not sought if it is shorter than this fraction of the region's size. */
  private static final double SEAM = 0.01;

  /** A point outside by up to this fraction of the region's size counts as on the boundary. */
  private static final double ROUNDING = 1e-11;

  /** The grid is enlarged and shifted a little, so that round coordinates miss its lines. */
  private static final double MARGIN = 1.0617283945;

  private static final Point OFFSET = new Point(0.0071373, -0.0052947);

  /** The square that the grid divides. */
  final Rect square;

  /** This function is positive in the region and nowhere else. */
  final ModelFunction model;

  private final Formula formula;
  private final boolean isCut;
  private final List<Polyline> outlines;

  public Shape(Formula function, Rect rect, Workers workers) {
    ModelFunction given = plane(function).forBoundary(0);
    Graph graph = Graph.unlimited();
    int node = given.copyInto(graph);
    outlines = Region.wherePositive(given, rect, workers, Progress.NONE).outlines(SAG);
    if (outlines.isEmpty()) {
      throw new InputException(Message.of("solver.shape.empty"));
    }
    Rect box = new Curve(outlines).box();
    double side =
        MARGIN * Math.max(box.width(), box.height())
            + 4 * SAG * Math.min(rect.diagonal(), 10 * box.diagonal());
    Point least = Point.centreOf(box).plus(OFFSET.minus(new Point(0.5, 0.5)).times(side));
    square = new Rect(least.x(), least.y(), least.x() + side, least.y() + side);
    double steepness = steepness(given);
    isCut = reachesAbove(given, rect, SAG * steepness * side);
    node = graph.scale(node, 1 / (steepness * side));
    for (int k = 0; k < 4; k++) {
      int axis = k % 2;
      int beyond =
          graph.subtract(
              graph.argument(axis), graph.constant(k < 2 ? rect.from(axis) : rect.to(axis)));
      node = graph.apply(Choices.MIN, node, graph.scale(beyond, (k < 2 ? 1 : -1) / side));
    }
    model = plane(new Formula(graph, node));
    int closed = graph.add(node, graph.constant(ROUNDING + resolution()));
    if (hasSeam(graph, node, workers)) {
      // Well inside the outline, the distance to it covers the seam.
      FieldOp toOutline = new FieldOp(new DistanceField(new Curve(outlines)));
      int distance = graph.apply(toOutline, graph.argument(0), graph.argument(1));
      int margin = graph.constant(2 * SAG * Math.max(rect.width(), rect.height()));
      closed =
          graph.apply(Choices.MAX, closed, graph.scale(graph.subtract(distance, margin), 1 / side));
    }
    formula = new Formula(graph, closed);
  }

  /**
   * Tells whether the function falls to 0 inside the region, as it does between boxes that abut. A
   * level a little above 0 then has a longer outline.
   */
  private boolean hasSeam(Graph graph, int node, Workers workers) {
    ModelFunction raised = plane(new Formula(graph, graph.subtract(node, graph.constant(SAG))));
    return lengthOf(Region.wherePositive(raised, square, workers, Progress.NONE).outlines(SAG))
        > lengthOf(outlines) + SEAM * size();
  }

  private static double lengthOf(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  static ModelFunction plane(Formula formula) {
    return new ModelFunction(formula, new double[2]);
  }

  /**
   * Returns a function that is at least 0 in the region and on its boundary. Near the boundary it
   * is about the distance, as a fraction of the region's size.
   */
  public Formula formula() {
    return formula;
  }

  /** Tells whether the region goes on beyond the rectangle. */
  public boolean isCut() {
    return isCut;
  }

  private boolean reachesAbove(ModelFunction given, Rect rect, double level) {
    PointEvaluator function = new PointEvaluator(given.pointTape(2, Slopes.WITHOUT));
    return outlines.stream()
        .flatMap(
            ring ->
                IntStream.range(1, ring.size())
                    .mapToObj(k -> ring.point(k - 1).towards(ring.point(k), 0.5)))
        .filter(
            p ->
                p.x() <= rect.x0()
                    || p.x() >= rect.x1()
                    || p.y() <= rect.y0()
                    || p.y() >= rect.y1())
        .anyMatch(point -> function.valueAt(point.x(), point.y()) > level);
  }

  double size() {
    return square.width();
  }

  /** Returns the rounding error of the coordinates, as a fraction of the region's size. */
  double resolution() {
    return 4 * Math.ulp(Math.max(square.reach(0), square.reach(1))) / size();
  }

  /** Returns a point on each separate part whose boundary has none of the given points. */
  List<Point> partsWithout(List<Point> onBoundary) {
    List<Polyline> parts =
        outlines.stream()
            .filter(ring -> ring.signedArea() > 0)
            .sorted(Comparator.comparingDouble(Polyline::signedArea))
            .toList();
    if (parts.size() == 1) {
      return onBoundary.isEmpty() ? List.of(parts.get(0).point(0)) : List.of();
    }
    Set<Polyline> without = new LinkedHashSet<>(parts);
    List<DistanceField> rings =
        outlines.stream().map(ring -> new DistanceField(Curve.of(ring))).toList();
    Set<DistanceField> touched = new HashSet<>();
    for (Point point : onBoundary) {
      ToDoubleFunction<DistanceField> distance =
          ring -> Math.abs(FieldBlock.at(ring, point.x(), point.y()).value[0]);
      touched.add(Collections.min(rings, Comparator.comparingDouble(distance)));
    }
    for (DistanceField each : touched) {
      Polyline ring = each.curve().parts().get(0);
      parts.stream()
          .filter(
              part ->
                  ring.signedArea() > 0
                      ? part.equals(ring)
                      : part.signedArea() > -ring.signedArea()
                          && rings.get(outlines.indexOf(part)).isInsideRings(ring.point(0)))
          .findFirst()
          .ifPresent(without::remove);
    }
    return without.stream().map(part -> part.point(0)).toList();
  }

  /** Returns the function's median slope on the boundary, or 1 if it has none. */
  private double steepness(ModelFunction given) {
    PointEvaluator evaluator = new PointEvaluator(given.pointTape(2, Slopes.WITH));
    double[] slopes =
        outlines.stream()
            .flatMap(
                ring ->
                    IntStream.range(1, ring.size())
                        .filter(k -> (k - 1) % (1 + ring.size() / 32) == 0)
                        .mapToObj(k -> ring.point(k - 1).towards(ring.point(k), 0.37)))
            .map(point -> evaluator.at(point.x(), point.y()))
            .mapToDouble(found -> Math.hypot(found[1], found[2]))
            .filter(slope -> slope > 1e-200 && slope < 1e200)
            .sorted()
            .toArray();
    return slopes.length == 0 ? 1 : slopes[slopes.length / 2];
  }
}
