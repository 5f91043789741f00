package org.ranok.numerics.solver;

import java.util.List;
import org.ranok.fixtures.Scripts;
import org.ranok.language.compile.Program;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;

/** The solver's steps on a grid of equal cells, for the benchmarks. */
public final class Workloads {
  private Workloads() {}

  /** Poisson's problem on a disc. Each level has four times the unknowns of the one before. */
  public static Runnable disc(int level) {
    Program program = Scripts.compile("RETURN CIRCLE(0, 0, 1)");
    Shape shape =
        new Shape(
            program.function().model().formula(), program.sampling().rect(), Workers.allCores());
    return () -> {
      LinearSystem system =
          new Refinement(
                  shape,
                  Condition.constant(4),
                  List.of(Condition.fixed(Condition.constant(0))),
                  false,
                  1 << (2 * level - 1),
                  Workers.allCores(),
                  Progress.NONE)
              .system();
      system.solveWithRefinement(system.load());
    };
  }
}
