package org.ranok.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ranok.concurrent.Cancelled;
import org.ranok.geometry.Curve;
import org.ranok.geometry.curve.Curves;
import org.ranok.graph.Argument;
import org.ranok.graph.Formula;
import org.ranok.graph.Graph;
import org.ranok.io.FileAccess;
import org.ranok.syntax.Diagnostics;
import org.ranok.syntax.Span;

/** What the stages of one compilation share: the graph, the diagnostics, and the work allowed. */
final class Compilation {
  static final int MAX_OPERATIONS = 5_000_000;

  /** The argument that stands for the parameter of a curve. */
  static final int CURVE_PARAMETER = Argument.MAX_COUNT;

  /** Steps that fold away or repeat build no operation, but must not go on for ever either. */
  private static final long MAX_STEPS = 10L * MAX_OPERATIONS;

  final Graph graph = new Graph(MAX_OPERATIONS);
  final Diagnostics diagnostics = new Diagnostics();
  final Domain domain = new Domain();
  final FileAccess folder;
  final List<Span> origins = new ArrayList<>();

  private int sizeAtLastOrigin = -1;
  private final Map<List<Object>, Object> made = new HashMap<>();
  private long steps;
  private double iterations;

  Compilation(FileAccess folder) {
    this.folder = folder;
  }

  /** Marks the operations built from now on as coming from this place. */
  void at(Span place) {
    if (graph.size() == sizeAtLastOrigin) {
      origins.remove(origins.size() - 1);
    }
    sizeAtLastOrigin = graph.size();
    graph.setOrigin(origins.size());
    origins.add(place);
  }

  void charge(long work) {
    Cancelled.check();
    steps += work;
    if (steps > MAX_STEPS) {
      throw new Graph.TooLarge(MAX_OPERATIONS);
    }
  }

  /** Books a loop's turns before any is taken, so that a huge loop is refused at once. */
  void reserveIterations(double count, double innerToCome) {
    iterations += count;
    if (iterations + innerToCome > MAX_OPERATIONS) {
      throw new Graph.TooLarge(MAX_OPERATIONS);
    }
  }

  /** Makes a thing once for each key: a file is read, and a curve indexed, one time. */
  <T> T cached(Class<T> kind, List<Object> key, Supplier<T> maker) {
    Object thing = made.get(key);
    if (thing == null) {
      thing = maker.get();
      made.put(key, thing);
    }
    return kind.cast(thing);
  }

  /** The node of a value that must be a number or a function. */
  int node(Value value, Span place) {
    if (value instanceof Value.Real real) {
      return real.node();
    }
    if (value instanceof Value.BezierCurve line) {
      return cached(
          Integer.class,
          List.of("region", line.bezier()),
          () -> BezierRegion.of(graph, line.bezier()));
    }
    if (value instanceof Value.Curve) {
      throw new CompileError(
          place,
          "this is a curve, but a number or a function is needed here",
          "Make a function of it with CONTOUR(...), FLOB(...) or DISTANCE(...). A curve is named with CURVE name = ...");
    }
    throw new CompileError(
        place,
        "this is a file's name, but a number or a function is needed here",
        "Read the file with MODEL(...), CURVES(...) or HEIGHT(...).");
  }

  Curve curve(Value value, Span place) {
    if (value instanceof Value.Curve line) {
      return line.curve();
    }
    if (value instanceof Value.BezierCurve line) {
      return cached(
          Curve.class, List.of("curve", line.bezier()), () -> Curves.bezier(line.bezier()));
    }
    throw new CompileError(
        place,
        "a curve is needed here",
        "Curves are made by POLYLINE, POLYGON, ARC, BEZIER, PARAMETRIC, JOIN and CURVES, and named with CURVE.");
  }

  /** The number that a value must be; {@code what} names it, and {@code hint} is for a function. */
  double number(Value value, Span place, String what, String hint) {
    int node = node(value, place);
    if (graph.isConstant(node)) {
      return graph.number(node);
    }
    if (graph.dependencies(node) != 0) {
      throw new CompileError(
          place,
          what + " must be a number, but it depends on " + domain.namesOf(graph.dependencies(node)),
          hint);
    }
    double number = new Formula(graph, node).valueAt();
    if (!Double.isFinite(number)) {
      throw new CompileError(
          place,
          what + " is not a finite number",
          "Look for a division by zero, an overflow, or a root or logarithm of a negative number.");
    }
    return number;
  }
}
