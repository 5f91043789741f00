package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.geometry.Curve;
import org.ranok.geometry.curve.Bezier;
import org.ranok.geometry.curve.Curves;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Span;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The state that all parts of the compiler share: graph, diagnostics, symbols and work limits. */
final class Compilation {
  static final int MAX_OPERATIONS = 5_000_000;

  /** Derivatives may always build this number of operations. */
  private static final int MAX_DERIVED = 200_000;

  /** Beyond that, they may build this multiple of what the script itself builds. */
  private static final int MAX_DERIVED_RATIO = 200;

  /** Steps are limited too, since a constant or repeated expression adds no operation. */
  private static final long MAX_STEPS = 10L * MAX_OPERATIONS;

  final Graph graph = new Graph(MAX_OPERATIONS);
  final Diagnostics diagnostics = new Diagnostics();
  final SymbolTable symbols = new SymbolTable();
  final Domain domain = new Domain();

  final Host host;
  final DeferredWork deferred;
  final List<Span> origins = new ArrayList<>();

  private int sizeAtLastOrigin = -1;

  /** This holds the files that built-ins have read, and the fields that they have made. */
  final Cache inputs;

  private final Map<Bezier, Integer> bezierRegions = new HashMap<>();
  private final Map<Bezier, Curve> bezierCurves = new HashMap<>();

  /** This counts the PARAMETRIC calls that enclose the expression being expanded. */
  int openCurves;

  private long derived;
  private long steps;
  private double iterations;

  Compilation(Host host, Cache inputs, boolean defersWork) {
    this.host = host;
    this.inputs = inputs;
    deferred = new DeferredWork(graph, defersWork);
  }

  /** Marks the operations built from now on as coming from this place. */
  void setOrigin(Span place) {
    if (graph.size() == sizeAtLastOrigin) {
      origins.remove(origins.size() - 1);
    }
    sizeAtLastOrigin = graph.size();
    graph.setOrigin(origins.size());
    origins.add(place);
  }

  /** Counts steps of expansion against their limit, and checks for cancellation. */
  void charge(long work) {
    Cancelled.check();
    steps += work;
    if (steps > MAX_STEPS) {
      throw new Graph.TooLarge(MAX_OPERATIONS);
    }
  }

  /** Limits nested derivatives, which multiply a formula's size until its tapes fill the memory. */
  void chargeDerivative(int operations) {
    derived += operations;
    if (derived > Math.max(MAX_DERIVED, MAX_DERIVED_RATIO * (graph.size() - derived))) {
      throw new InputException(
          Message.of("compile.derivative.too-deep", Numbers.count(MAX_DERIVED)));
    }
  }

  /** Reserves a loop's iterations before any is taken, so that a huge loop is refused at once. */
  void reserveIterations(double count, double nestedCount) {
    iterations += count;
    if (iterations + nestedCount > MAX_OPERATIONS) {
      throw new Graph.TooLarge(MAX_OPERATIONS);
    }
  }

  /** Returns the node of a value that must be a number or a function. */
  int node(Value value, Span place) {
    if (value instanceof Value.Real real) {
      return real.node();
    }
    if (value instanceof Value.BezierCurve given) {
      return bezierRegions.computeIfAbsent(given.bezier(), each -> BezierRegion.of(graph, each));
    }
    if (value instanceof Value.Opaque opaque) {
      throw opaque.misplacedAt(place);
    }
    if (value instanceof Value.Curve) {
      throw new CompileError(
          place, Message.of("compile.curve.misplaced"), Message.of("compile.curve.misplaced-hint"));
    }
    throw new CompileError(
        place, Message.of("compile.file.misplaced"), Message.of("compile.file.misplaced-hint"));
  }

  Curve curve(Value value, Span place) {
    if (value instanceof Value.Curve given) {
      return given.curve();
    }
    if (value instanceof Value.BezierCurve given) {
      return bezierCurves.computeIfAbsent(given.bezier(), Curves::bezier);
    }
    throw new CompileError(
        place, Message.of("compile.curve.expected"), Message.of("compile.curve.expected-hint"));
  }

  /** Tells whether a value is a number that will be known only when deferred work is done. */
  boolean isDeferredNumber(Value value) {
    return value instanceof Value.Real real
        && graph.dependencies(real.node()) == 0
        && deferred.hasPlaceholder(real.node(), node -> true);
  }

  /** Returns the number that a value must be. The hint is shown if it depends on an argument. */
  double number(Value value, Span place, Message subject, @Nullable Message hint) {
    int node = node(value, place);
    if (graph.isConstant(node)) {
      return graph.number(node);
    }
    // A number that is not yet known may also decide an IF, and with it what the value depends on.
    if (deferred.hasPlaceholder(node, each -> graph.dependencies(each) == 0)) {
      throw new DeferredWork.ResultNeeded();
    }
    if (graph.dependencies(node) != 0) {
      throw new CompileError(
          place,
          Message.of(
              "compile.number.not-constant", subject, domain.namesOf(graph.dependencies(node))),
          hint);
    }

    double number = new Formula(graph, node).valueAt();
    if (!Double.isFinite(number)) {
      throw new CompileError(
          place,
          Message.of("compile.number.not-finite", subject),
          Message.of("compile.number.not-finite-hint"));
    }
    return number;
  }
}
