package org.ranok.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Markers;
import org.ranok.geometry.Field;
import org.ranok.language.compile.CompileError;
import org.ranok.language.compile.Host;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.language.syntax.Span;
import org.ranok.numerics.solver.Condition;
import org.ranok.numerics.solver.Estimate;
import org.ranok.numerics.solver.Integral;
import org.ranok.numerics.solver.Membrane;
import org.ranok.numerics.solver.Poisson;
import org.ranok.numerics.solver.Shape;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** The built-ins for boundary value problems and integrals, which are solved only when needed. */
final class ProblemBuiltins {
  /** These are the bits of x and y among a node's dependencies. */
  private static final int PLANE = 0b11;

  /** A solution, with the function of its region and whether the rectangle cuts that region. */
  private record Solved<T>(Estimate<T> estimate, Formula region, boolean isCut) {}

  /** Everything that a solution depends on. Formulas enter by their {@link Formula#structure}. */
  private record ProblemKey<T>(Class<T> result, List<Object> data, List<Object> region, Rect rect)
      implements Cache.Key<Solved<T>> {}

  /** What FIXED or FLUX gives, for POISSON to read. */
  private record BoundaryCondition(Condition condition) implements Value.Opaque {
    @Override
    public CompileError misplacedAt(Span place) {
      return new CompileError(
          place,
          Message.of("library.condition.misplaced"),
          Message.of("library.condition.misplaced-hint"));
    }
  }

  private ProblemBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        new BuiltinEntry(
                "POISSON(w, f [, g | condition, ...])",
                "The u whose Laplacian is -f where w > 0. On the boundary it is g, by default 0; or the first condition that applies holds, and the rest is insulated.",
                "POISSON(CIRCLE(3, 4, 1), 4) is 1",
                ProblemBuiltins::poisson)
            .withoutFormula()
            .taking(2, BuiltinEntry.ANY),
        new BuiltinEntry(
            "FIXED(where, g)",
            "A condition for POISSON: u = g on the part of the boundary where the first argument is at least 0.",
            "POISSON(BOX(0, 0, 5, 5), 0, FIXED(y <= 0, 0), FIXED(y >= 5, 10)) is 8",
            call -> condition(call, Optional.empty())),
        new BuiltinEntry(
                "FLUX(where, q [, h])",
                "A condition for POISSON: the outward slope of u, plus h*u, is q on that part.",
                "POISSON(BOX(0, 0, 5, 5), 0, FIXED(y <= 0, 0), FLUX(y >= 5, 3)) is 12",
                call -> condition(call, Optional.of(thirdOrZero(call))))
            .taking(2, 3),
        new BuiltinEntry(
                "EIGENVALUE(w, k)",
                "The k-th eigenvalue of a membrane that is fixed at its edge.",
                "EIGENVALUE(BOX(0, 0, PI, PI), 1) is 2",
                call -> mode(call, Invocation.Result.NUMBER))
            .withoutFormula()
            .withWholeArgument(1),
        new BuiltinEntry(
                "MODE(w, k)",
                "The shape of that membrane's k-th vibration, scaled to a peak of +1.",
                "MODE(CIRCLE(3, 4, 1), 1) is 1",
                call -> mode(call, Invocation.Result.FUNCTION))
            .withoutFormula()
            .withWholeArgument(1),
        new BuiltinEntry(
                "INTEGRAL(f, w)",
                "A constant: the integral of f over the region where w > 0.",
                "INTEGRAL(x, BOX(0, 0, 2, 3)) is 6",
                ProblemBuiltins::integral)
            .withoutFormula());
  }

  private static Value poisson(Invocation call) {
    Formula source = ofPlane(call, 1);
    List<Condition> conditions = conditionsOf(call);
    List<Object> data =
        List.of(source.structure(), conditions.stream().map(Condition::structure).toList());
    Formula region = regionOf(call, 0);
    ProblemKey<Field> key = keyOf(call, Field.class, data, region);
    Host host = call.host();
    try {
      return call.defer(
          key,
          Invocation.Result.FUNCTION,
          () -> {
            Solved<Field> solved =
                solve(
                    call,
                    key,
                    region,
                    shape ->
                        Poisson.solve(shape, source, conditions, host.workers(), host.progress()));
            return confined(call, solved.estimate.result(), solved.region);
          });
    } catch (Poisson.Unused unused) {
      throw call.error(
          2 + unused.index, unused.message(), Message.of("library.condition.unused-hint"));
    }
  }

  /** In place of conditions, POISSON may have one function for its whole boundary, or nothing. */
  private static List<Condition> conditionsOf(Invocation call) {
    List<Condition> conditions = new ArrayList<>();
    for (int k = 2; k < call.count(); k++) {
      if (call.value(k) instanceof BoundaryCondition given) {
        conditions.add(given.condition());
      } else if (call.count() > 3) {
        throw call.error(
            k,
            Message.of("library.condition.expected"),
            Message.of("library.condition.expected-hint"));
      }
    }
    return conditions.isEmpty() ? List.of(Condition.fixed(thirdOrZero(call))) : conditions;
  }

  private static Value condition(Invocation call, Optional<Formula> transfer) {
    return new BoundaryCondition(new Condition(ofPlane(call, 0), ofPlane(call, 1), transfer));
  }

  private static Formula thirdOrZero(Invocation call) {
    return call.count() == 3 ? ofPlane(call, 2) : new Formula(call.graph, call.graph.zero());
  }

  private static Value mode(Invocation call, Invocation.Result kind) {
    double number = call.number(1);
    if (number < 1 || number > Membrane.MAX_MODE || number != Math.rint(number)) {
      throw call.error(
          1, Message.of("library.mode.bad-number", Membrane.MAX_MODE, Numbers.exact(number)));
    }
    Formula region = regionOf(call, 0);
    ProblemKey<Membrane.Mode> key = keyOf(call, Membrane.Mode.class, List.of(number), region);
    Host host = call.host();
    return call.defer(
        key,
        kind,
        () -> {
          Solved<Membrane.Mode> solved =
              solve(
                  call,
                  key,
                  region,
                  shape -> Membrane.mode(shape, (int) number, host.workers(), host.progress()));
          Membrane.Mode mode = solved.estimate.result();
          return kind == Invocation.Result.NUMBER
              ? call.real(call.graph.constant(mode.eigenvalue()))
              : confined(call, mode.shape(), solved.region);
        });
  }

  private static Value integral(Invocation call) {
    Formula function = ofPlane(call, 0);
    Formula region = regionOf(call, 1);
    ProblemKey<Double> key = keyOf(call, Double.class, function.structure(), region);
    Host host = call.host();
    return call.defer(
        key,
        Invocation.Result.NUMBER,
        () -> {
          Solved<Double> solved =
              solve(
                  call,
                  key,
                  region,
                  shape -> Integral.of(function, shape, host.workers(), host.progress()));
          if (!Double.isFinite(solved.estimate.result())) {
            throw new InputException(Message.of("compile.number.not-finite", call.name()));
          }
          return call.real(call.graph.constant(solved.estimate.result()));
        });
  }

  private static Formula regionOf(Invocation call, int k) {
    if (call.domain().isPending()) {
      throw call.error(
          k,
          Message.of("library.problem.rectangle-below"),
          Message.of("library.rectangle-below-hint"));
    }
    return ofPlane(call, k);
  }

  /** Builds the cache's key from the region's sign form, since only the sign affects a solution. */
  private static <T> ProblemKey<T> keyOf(
      Invocation call, Class<T> result, List<Object> data, Formula region) {
    return new ProblemKey<>(result, data, region.signForm(0).structure(), call.domain().rect());
  }

  /** Solves a problem, unless this script or a recent one has, and warns of a doubtful result. */
  private static <T> Solved<T> solve(
      Invocation call, ProblemKey<T> key, Formula region, Function<Shape, Estimate<T>> solver) {
    Supplier<Solved<T>> afresh =
        () -> {
          Shape shape = new Shape(region, key.rect, call.host().workers());
          return new Solved<>(solver.apply(shape), shape.formula(), shape.isCut());
        };
    Solved<T> solved = call.once(key, () -> call.host().solutions().get(key, afresh));
    solved
        .estimate
        .doubt()
        .ifPresent(doubt -> call.warn(doubt, Message.of("library.problem.inaccurate-hint")));
    if (solved.isCut && call.domain().isDefault()) {
      call.warn(
          Message.of("library.problem.region-cut"), Message.of("library.problem.region-cut-hint"));
    }
    return solved;
  }

  /** Returns a solution as a function that is undefined outside its region. */
  private static Value confined(Invocation call, Field solution, Formula region) {
    Graph graph = call.graph;
    return call.real(
        graph.add(
            call.nodeOf(solution),
            graph.apply(Markers.WITHIN, region.rebuild(graph, new int[0], 0)[0])));
  }

  private static Formula ofPlane(Invocation call, int k) {
    int others = call.graph.dependencies(call.node(k)) & ~PLANE;
    if (others != 0) {
      throw call.error(
          k,
          Message.of("library.problem.not-plane", call.domain().namesOf(others)),
          Message.of("library.problem.not-plane-hint"));
    }
    return call.formula(k);
  }
}
