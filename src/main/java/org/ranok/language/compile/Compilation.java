package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Curve;
import org.ranok.geometry.curve.Curves;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Span;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.io.FileAccess;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** What the stages of one compilation share: the graph, the diagnostics, and the work allowed. */
final class Compilation {
  static final int MAX_OPERATIONS = 5_000_000;

  /** Derivatives may build so many operations, or so many times what the script itself builds. */
  private static final int MAX_DERIVED = 200_000;

  private static final int MAX_DERIVED_RATIO = 200;

  /** Of a curve's size: how near it is followed for marking. */
  private static final double MARKING_FLATNESS = 2e-6;

  /** Steps that fold away or repeat build no operation, but must not go on for ever either. */
  private static final long MAX_STEPS = 10L * MAX_OPERATIONS;

  final Graph graph = new Graph(MAX_OPERATIONS);
  final Diagnostics diagnostics = new Diagnostics();
  final SymbolTable symbols = new SymbolTable();
  final Domain domain = new Domain();
  final FileAccess files;
  final Host host;
  final Problems problems;
  final List<Span> origins = new ArrayList<>();

  private int sizeAtLastOrigin = -1;
  private final Map<List<Object>, Object> cache = new HashMap<>();

  /**
   * What was read from files or made of curves, which does not belong to the graph; and the same of
   * an earlier compilation.
   */
  final Map<List<Object>, Object> reusable = new HashMap<>();

  private final Map<List<Object>, Object> inherited;

  /** Whether the graph is built to be printed as a formula, not to be evaluated. */
  final boolean isForPrinting;

  private final boolean isForMarking;

  /** The calls that such a graph leaves out, since they read files. */
  final List<Span> dataCalls = new ArrayList<>();

  /** How many curves' parameters are bound at the moment. */
  int openCurves;

  private long derived;
  private long steps;
  private double iterations;

  Compilation(
      Host host,
      CompileOptions.Purpose purpose,
      Problems problems,
      Map<List<Object>, Object> inherited) {
    this.problems = problems;
    this.inherited = inherited;
    isForPrinting = purpose == CompileOptions.Purpose.PRINTING;
    isForMarking = purpose == CompileOptions.Purpose.MARKING;
    this.host = host;
    files = host.files();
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

  /**
   * Nested derivatives multiply a formula's size, and its slopes and tapes would then fill the
   * memory.
   */
  void chargeDerivative(int operations) {
    derived += operations;
    if (derived > Math.max(MAX_DERIVED, MAX_DERIVED_RATIO * (graph.size() - derived))) {
      throw new InputException(
          Message.of(
              "compile.compilation.derivatives-nested-too-deeply", Numbers.count(MAX_DERIVED)));
    }
  }

  /** Reserves a loop's iterations before any is taken, so that a huge loop is refused at once. */
  void reserveIterations(double count, double innerToCome) {
    iterations += count;
    if (iterations + innerToCome > MAX_OPERATIONS) {
      throw new Graph.TooLarge(MAX_OPERATIONS);
    }
  }

  /**
   * As {@link #cached}, and once for all the frames of an animation: a file is read, and a curve
   * indexed, one time.
   */
  <T> T reused(Class<T> kind, List<Object> key, Supplier<T> maker) {
    T thing =
        cached(
            kind,
            key,
            () -> inherited.containsKey(key) ? kind.cast(inherited.get(key)) : maker.get());
    reusable.put(key, thing);
    return thing;
  }

  /** Makes a thing once for each key. */
  <T> T cached(Class<T> kind, List<Object> key, Supplier<T> maker) {
    Object thing = cache.get(key);
    if (thing == null) {
      thing = maker.get();
      cache.put(key, thing);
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
    if (value instanceof Value.BoundaryCondition) {
      throw new CompileError(
          place,
          Message.of("compile.compilation.condition"),
          Message.of("compile.compilation.condition-hint"));
    }
    if (value instanceof Value.Curve) {
      throw new CompileError(
          place,
          Message.of("compile.compilation.curve-but-number-function"),
          Message.of("compile.compilation.make-function-contour-flob"));
    }
    throw new CompileError(
        place,
        Message.of("compile.compilation.files-name-but-number"),
        Message.of("compile.compilation.read-file-model-curves"));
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
        Message.of("compile.compilation.curve-needed"),
        Message.of("compile.compilation.curves-made-polyline-polygon"));
  }

  /** A curve as finely divided as a function of it needs. */
  Curve refined(Curve curve) {
    return isForMarking ? curve.refined(MARKING_FLATNESS * curve.box().diagonal()) : curve;
  }

  /** Whether a value is a number that rests on a problem which was left unsolved. */
  boolean awaitsSolution(Value value) {
    return value instanceof Value.Real real
        && !graph.isConstant(real.node())
        && graph.dependencies(real.node()) == 0
        && problems.awaitsSolution(new Formula(graph, real.node()));
  }

  /** The number that a value must be. */
  double number(Value value, Span place, NumberUse use) {
    int node = node(value, place);
    if (graph.isConstant(node)) {
      return graph.number(node);
    }
    if (graph.dependencies(node) != 0) {
      throw new CompileError(
          place,
          Message.of(
              "compile.compilation.must-number-but-depends",
              use.what(),
              domain.namesOf(graph.dependencies(node))),
          use.hint());
    }
    if (awaitsSolution(value)) {
      throw new Problems.SolutionNeeded();
    }
    double number = new Formula(graph, node).valueAt();
    if (!Double.isFinite(number)) {
      throw new CompileError(
          place,
          Message.of("compile.compilation.not-finite-number", use.what()),
          Message.of("compile.compilation.look-division-zero-overflow"));
    }
    return number;
  }
}
