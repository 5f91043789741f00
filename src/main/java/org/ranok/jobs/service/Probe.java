package org.ranok.jobs.service;

import java.util.Arrays;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.voxel.Plane;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Evaluates a function at one point, which gives values to its first two or more arguments. */
public record Probe(ScriptFunction function, double[] at) {
  public Probe {
    if (at.length < 2 || at.length > function.axes().size()) {
      throw new InputException(
          Message.of("service.probe.wrong-coordinate-count", at.length, function.axes().size()));
    }
  }

  /**
   * The value and its derivatives. All are NaN where the function is undefined.
   *
   * @param slopes the derivative by each coordinate that was given
   * @param localFunction the components n1 to n4 of the local function
   */
  public record Result(double value, double[] slopes, double[] localFunction) {}

  public Result run() {
    double[] found = new PointEvaluator(function.model().pointTape(at.length, Slopes.WITH)).at(at);
    return new Result(
        found[0],
        Arrays.copyOfRange(found, 1, found.length),
        new Plane(at[0], at[1], found[0], found[1], found[2]).localFunction());
  }

  /** Returns the value alone, which takes a third of the work. */
  public double value() {
    return new PointEvaluator(function.model().pointTape(at.length, Slopes.WITHOUT)).at(at)[0];
  }
}
