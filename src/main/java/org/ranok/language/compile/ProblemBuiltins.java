package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ranok.engine.graph.FieldOp;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Markers;
import org.ranok.geometry.Field;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.numerics.solver.Condition;
import org.ranok.numerics.solver.Estimate;
import org.ranok.numerics.solver.Integral;
import org.ranok.numerics.solver.Membrane;
import org.ranok.numerics.solver.Poisson;
import org.ranok.numerics.solver.Shape;
import org.ranok.numerics.solver.Solutions;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Boundary value problems and integrals. Each is solved while the script is compiled, unless the
 * script is only being checked.
 */
final class ProblemBuiltins {
  private static final int PLANE = 0b11;

  /** A solution, with the function of its region. */
  private record Solved(Estimate<?> estimate, Formula region, boolean isCut) {}

  /** What a built-in gives: a function of x and y, or a number. */
  private enum Answer {
    FUNCTION,
    NUMBER
  }

  private ProblemBuiltins() {}

  static List<Builtin> all() {
    return List.of(
        new Builtin(
                "POISSON(w, f [, g | condition, ...])",
                "The u whose Laplacian is -f where w > 0. On the boundary it is g, by default 0; or the first condition that applies holds, and the rest is insulated.",
                "POISSON(CIRCLE(3, 4, 1), 4) is 1",
                DataBuiltins.unlessPrinted(ProblemBuiltins::poisson))
            .taking(2, Builtin.ANY),
        new Builtin(
            "FIXED(where, g)",
            "A condition for POISSON: u = g on the part of the boundary where the first argument is at least 0.",
            "POISSON(BOX(0, 0, 5, 5), 0, FIXED(y <= 0, 0), FIXED(y >= 5, 10)) is 8",
            call -> condition(call, Optional.empty())),
        new Builtin(
                "FLUX(where, q [, h])",
                "A condition for POISSON: the outward slope of u, plus h*u, is q on that part.",
                "POISSON(BOX(0, 0, 5, 5), 0, FIXED(y <= 0, 0), FLUX(y >= 5, 3)) is 12",
                call ->
                    condition(
                        call,
                        Optional.of(
                            call.count() == 3
                                ? ofPlane(call, 2)
                                : new Formula(call.graph, call.graph.zero()))))
            .taking(2, 3),
        new Builtin(
                "EIGENVALUE(w, k)",
                "The k-th eigenvalue of a membrane that is fixed at its edge.",
                "EIGENVALUE(BOX(0, 0, PI, PI), 1) is 2",
                DataBuiltins.unlessPrinted(call -> mode(call, Answer.NUMBER)))
            .withWholeArgument(1),
        new Builtin(
                "MODE(w, k)",
                "The shape of that membrane's k-th vibration, scaled to a peak of +1.",
                "MODE(CIRCLE(3, 4, 1), 1) is 1",
                DataBuiltins.unlessPrinted(call -> mode(call, Answer.FUNCTION)))
            .withWholeArgument(1),
        new Builtin(
            "INTEGRAL(f, w)",
            "A constant: the integral of f over the region where w > 0.",
            "INTEGRAL(x, BOX(0, 0, 2, 3)) is 6",
            DataBuiltins.unlessPrinted(ProblemBuiltins::integral)));
  }

  private static Value poisson(Invocation call) {
    Formula source = ofPlane(call, 1);
    List<Condition> conditions = new ArrayList<>();
    for (int k = 2; k < call.count(); k++) {
      if (call.values().get(k) instanceof Value.BoundaryCondition given) {
        conditions.add(given.condition());
      } else if (call.count() > 3) {
        throw call.error(
            k,
            Message.of("compile.problem-builtins.condition"),
            Message.of("compile.problem-builtins.condition-hint"));
      }
    }
    if (conditions.isEmpty()) {
      conditions.add(
          Condition.fixed(
              call.count() == 3 ? ofPlane(call, 2) : new Formula(call.graph, call.graph.zero())));
    }
    Host host = call.compilation.host;
    try {
      return answer(
          call,
          0,
          Answer.FUNCTION,
          List.of(
              "poisson",
              source.structure(),
              conditions.stream().map(Condition::structure).toList()),
          shape -> Poisson.solve(shape, source, conditions, host.workers(), host.progress()),
          solved -> confined(call, (Field) solved.estimate.result(), solved.region));
    } catch (Poisson.Unused unused) {
      throw call.error(
          2 + unused.index, unused.message(), Message.of("compile.problem-builtins.unused-hint"));
    }
  }

  private static Value condition(Invocation call, Optional<Formula> transfer) {
    return new Value.BoundaryCondition(new Condition(ofPlane(call, 0), ofPlane(call, 1), transfer));
  }

  private static Value mode(Invocation call, Answer kind) {
    double number = call.number(1);
    Host host = call.compilation.host;
    if (number < 1 || number > Membrane.MAX_MODE || number != Math.rint(number)) {
      throw call.error(
          1,
          Message.of("compile.problem-builtins.number", Membrane.MAX_MODE, Numbers.exact(number)));
    }
    return answer(
        call,
        0,
        kind,
        List.of("mode", number),
        shape -> Membrane.mode(shape, (int) number, host.workers(), host.progress()),
        solved -> {
          Membrane.Mode mode = (Membrane.Mode) solved.estimate.result();
          return kind == Answer.NUMBER
              ? call.real(call.graph.constant(mode.eigenvalue()))
              : confined(call, mode.shape(), solved.region);
        });
  }

  private static Value integral(Invocation call) {
    Formula function = ofPlane(call, 0);
    Host host = call.compilation.host;
    return answer(
        call,
        1,
        Answer.NUMBER,
        List.of("integral", function.structure()),
        shape -> Integral.of(function, shape, host.workers(), host.progress()),
        solved -> {
          double integral = (Double) solved.estimate.result();
          if (!Double.isFinite(integral)) {
            throw new InputException(
                Message.of("compile.compilation.not-finite-number", call.name()));
          }
          return call.real(call.graph.constant(integral));
        });
  }

  /** Returns the value of a call, whose argument of the index {@code region} is the region. */
  private static Value answer(
      Invocation call,
      int region,
      Answer kind,
      List<Object> problem,
      Function<Shape, Estimate<?>> solver,
      Function<Solved, Value> valueOf) {
    Problems problems = call.compilation.problems;
    if (problems.areTooMany()) {
      return Value.UNKNOWN;
    }
    if (call.compilation.domain.pending) {
      throw call.error(
          region,
          Message.of("compile.problem-builtins.rectangle"),
          Message.of("compile.data-builtins.move-rectangle-above-line"));
    }
    Formula function = ofPlane(call, region);
    Rect rect = call.compilation.domain.rect();
    List<Object> key = List.of(problem, function.signForm(0).structure(), rect);
    Field unsolved = problems.add(key);
    if (problems.solves()) {
      return valueOf.apply(solve(call, key, function, solver));
    }
    Graph graph = call.graph;
    return kind == Answer.FUNCTION
        ? call.ofField(unsolved)
        : call.real(graph.apply(new FieldOp(unsolved), graph.zero(), graph.zero()));
  }

  /** Solves a problem once for each key. */
  private static Solved solve(
      Invocation call, List<Object> key, Formula function, Function<Shape, Estimate<?>> solver) {
    Rect rect = call.compilation.domain.rect();
    Solved solved =
        call.compilation.reused(
            Solved.class,
            key,
            () ->
                Solutions.of(
                    Solved.class,
                    key,
                    () -> {
                      Shape shape = new Shape(function, rect, call.compilation.host.workers());
                      return new Solved(solver.apply(shape), shape.formula(), shape.isCut());
                    }));
    solved
        .estimate
        .doubt()
        .ifPresent(
            doubt ->
                call.warn(
                    Diagnostic.warning(
                        call.place(), doubt, Message.of("compile.problem-builtins.doubt-hint"))));
    if (solved.isCut && call.compilation.domain.isDefault()) {
      call.warn(
          Diagnostic.warning(
              call.place(),
              Message.of("compile.problem-builtins.cut"),
              Message.of("compile.problem-builtins.cut-hint")));
    }
    return solved;
  }

  private static Value confined(Invocation call, Field solution, Formula region) {
    Graph graph = call.graph;
    return call.real(
        graph.add(
            call.compilation.node(call.ofField(solution), call.place()),
            graph.apply(Markers.WITHIN, region.rebuild(graph, new int[0], 0)[0])));
  }

  private static Formula ofPlane(Invocation call, int k) {
    int others = call.graph.dependencies(call.node(k)) & ~PLANE;
    if (others != 0) {
      throw call.error(
          k,
          Message.of("compile.problem-builtins.plane", call.compilation.domain.namesOf(others)),
          Message.of("compile.problem-builtins.plane-hint"));
    }
    return call.formula(k);
  }
}
