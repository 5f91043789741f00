package org.ranok.library;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Markers;
import org.ranok.engine.graph.Powers;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.language.compile.BezierRegion;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;

/**
 * The built-ins that are zero on a given boundary and have slope 1 there. Rvachev's solution
 * structures are built from them.
 */
final class BoundaryBuiltins {
  /**
   * Within this fraction of a curve's size from it, OMEGA is the plain distance, whose slope is not
   * lost in rounding.
   */
  private static final double ON_CURVE = 1e-9;

  private BoundaryBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        new BuiltinEntry(
            "TRIM(f, t)",
            "Zero where f = 0 and t >= 0, and positive elsewhere: a piece of the line f = 0.",
            "TRIM(y - 4, 1 - x) is 2",
            call -> call.real(trimmed(call.graph, call.node(0), call.node(1)))),
        new BuiltinEntry(
                "EQUIV(a, b, ...)",
                "1/SQRT(1/a^2 + 1/b^2 + ...): zero where any of them is, and with that one's slope there.",
                "EQUIV(x, y) is 2.4",
                call ->
                    call.real(
                        equivalence(call.graph, IntStream.range(0, call.count()).map(call::node))))
            .taking(2, BuiltinEntry.ANY),
        new BuiltinEntry(
                "OMEGA(curve)",
                "The EQUIV of the curve's segments, with the sign of CONTOUR: smooth inside, and with slope 1 on each edge.",
                "OMEGA(POLYLINE(0, 4, 9, 4)) is 0",
                call -> omega(call, CurveBuiltins::distance))
            .printedAs(call -> omega(call, CurveBuiltins::printedDistance)),
        new BuiltinEntry(
                "INTERPOLATE(w1, g1, w2, g2, ...)",
                "Transfinite interpolation: g1 where w1 = 0, g2 where w2 = 0, and a weighted mean between.",
                "INTERPOLATE(x, 10, y, 80) is 40",
                BoundaryBuiltins::interpolation)
            .taking(2, BuiltinEntry.ANY),
        new BuiltinEntry(
            "IMPLICIT(bezier)",
            "The polynomial that is zero on the whole of a Bezier curve of degree 1 to 3, with slope 1 at its middle and positive to its left there.",
            "IMPLICIT(BEZIER(-1, 1, 0, -1, 1, 1)) is -5",
            BoundaryBuiltins::implicit));
  }

  private static int trimmed(Graph graph, int f, int t) {
    int beyond = graph.subtract(graph.apply(Powers.HYPOT, t, graph.multiply(f, f)), t);
    return graph.apply(Powers.HYPOT, f, graph.scale(beyond, 0.5));
  }

  /** Joins the parts two at a time as |a|·|b|/√(a² + b²), which never divides by zero. */
  private static int equivalence(Graph graph, IntStream parts) {
    return parts
        .map(part -> graph.apply(Choices.ABS, part))
        .reduce(
            (a, b) ->
                graph.multiply(
                    a, graph.multiply(b, graph.reciprocalOrZero(graph.apply(Powers.HYPOT, a, b)))))
        .orElseThrow();
  }

  private static Value omega(Invocation call, ToIntFunction<Invocation> signedDistance) {
    Graph graph = call.graph;
    Curve curve = call.curve(0);
    IntStream.Builder segments = IntStream.builder();
    for (Polyline part : curve.parts()) {
      for (int i = 1; i < part.size(); i++) {
        Point from = part.point(i - 1);
        Point to = part.point(i);
        Point middle = from.towards(to, 0.5);
        double length = from.distanceTo(to);
        int across = graph.argumentFrom(0, middle.x());
        int up = graph.argumentFrom(1, middle.y());
        int disc =
            graph.subtract(
                graph.constant(length * length / 4),
                graph.add(graph.multiply(across, across), graph.multiply(up, up)));
        segments.add(
            trimmed(
                graph,
                graph.scale(BezierRegion.leftOf(graph, from, to), 1 / length),
                graph.scale(disc, 1 / length)));
      }
    }
    int size = equivalence(graph, segments.build());
    int distance = signedDistance.applyAsInt(call);
    double near = ON_CURVE * curve.box().diagonal();
    int signed =
        graph.ifLess(
            distance,
            graph.constant(-near),
            graph.negate(size),
            graph.ifLess(distance, graph.constant(near), distance, size));
    return call.real(graph.apply(Markers.SIGNED_LIKE, signed, distance));
  }

  /** Builds the mean weighted by inverse distance, one pair at a time, with no division by zero. */
  private static Value interpolation(Invocation call) {
    Graph graph = call.graph;
    if (call.count() % 2 != 0) {
      throw call.error(call.count() - 1, Message.of("library.interpolate.missing-value"));
    }
    int distance = graph.apply(Choices.ABS, call.node(0));
    int mean = call.node(1);
    for (int k = 2; k < call.count(); k += 2) {
      int next = graph.apply(Choices.ABS, call.node(k));
      int sum = graph.add(distance, next);
      int fraction =
          graph.divide(distance, graph.apply(Choices.MAX, sum, graph.constant(Double.MIN_NORMAL)));
      mean =
          graph.add(
              graph.multiply(mean, graph.subtract(graph.constant(1), fraction)),
              graph.multiply(call.node(k + 1), fraction));
      distance = graph.multiply(next, fraction);
    }
    return call.real(mean);
  }

  private static Value implicit(Invocation call) {
    if (!(call.value(0) instanceof Value.BezierCurve curve) || curve.bezier().degree() > 3) {
      throw call.error(0, Message.of("library.implicit.not-a-bezier"));
    }
    return call.real(ImplicitBezier.of(call.graph, curve.bezier()));
  }
}
