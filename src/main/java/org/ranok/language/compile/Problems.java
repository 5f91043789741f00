package org.ranok.language.compile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.ranok.engine.graph.Formula;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Counts the problems that a script sets the solver. While a script is only checked, an unsolved
 * field takes the place of each solution, so that the rest of the script is checked as usual.
 */
final class Problems {
  static final int MAX_COUNT = 500;

  /** At this count the whole script is counted, so that one with too many is refused early. */
  private static final int LOOK_AHEAD_COUNT = 5;

  /** Ends a check that cannot go on without a solution, such as the end of a loop. */
  static final class SolutionNeeded extends RuntimeException {}

  private final boolean solves;
  private final BooleanSupplier scriptHasTooMany;
  private final Map<List<Object>, Field> unsolved = new HashMap<>();
  private boolean areTooMany;
  private boolean wasUnsolvedRead;

  private Problems(boolean solves, BooleanSupplier scriptHasTooMany) {
    this.solves = solves;
    this.scriptHasTooMany = scriptHasTooMany;
  }

  static Problems solved(BooleanSupplier scriptHasTooMany) {
    return new Problems(true, scriptHasTooMany);
  }

  static Problems leftUnsolved() {
    return new Problems(false, () -> false);
  }

  boolean solves() {
    return solves;
  }

  boolean areTooMany() {
    return areTooMany;
  }

  /** Counts a problem once for each key, and returns the field that stands for its solution. */
  Field add(List<Object> key) {
    Field field = unsolved.get(key);
    if (field == null) {
      field = new Unsolved();
      unsolved.put(key, field);
      areTooMany =
          unsolved.size() > MAX_COUNT
              || (unsolved.size() == LOOK_AHEAD_COUNT && scriptHasTooMany.getAsBoolean());
      if (areTooMany) {
        throw new InputException(Message.of("compile.problems.too-many", MAX_COUNT));
      }
    }
    return field;
  }

  /** Whether a formula of no arguments has a value only after a problem is solved. */
  boolean awaitsSolution(Formula number) {
    wasUnsolvedRead = false;
    return !solves && Double.isNaN(number.valueAt()) && wasUnsolvedRead;
  }

  /** Its value is NaN, which the graph never folds into a constant. */
  private final class Unsolved implements Field {
    @Override
    public void evaluate(FieldBlock block) {
      wasUnsolvedRead = true;
      for (double[] row : List.of(block.value, block.slopeX, block.slopeY)) {
        Arrays.fill(row, 0, block.count, Double.NaN);
      }
    }

    @Override
    public void bound(Rect box, Bounds out) {
      out.setUnknown();
    }

    @Override
    public double fineStep() {
      return 1;
    }

    @Override
    public int cost() {
      return 1;
    }
  }
}
