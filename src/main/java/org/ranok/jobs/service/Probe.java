package org.ranok.jobs.service;

import java.util.Arrays;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.voxel.Plane;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A function at one point, which gives two or more of its first arguments. */
public record Probe(ScriptFunction function, double[] at) {
  public Probe {
    if (at.length < 2 || at.length > function.axes().size()) {
      throw new InputException(
          Message.of("service.probe.point-number-but-script", at.length, function.axes().size()));
    }
  }

  /**
   * What was found. All are NaN where the function is undefined.
   *
   * @param slopes one for each coordinate given
   * @param localFunction n1 to n4
   */
  public record Result(double value, double[] slopes, double[] localFunction) {}

  public Result run() {
    double[] found = new PointEvaluator(function.model().pointTape(at.length, Slopes.WITH)).at(at);
    return new Result(
        found[0],
        Arrays.copyOfRange(found, 1, found.length),
        new Plane(at[0], at[1], found[0], found[1], found[2]).localFunction());
  }

  /** The value alone, which takes a third of the work. */
  public double value() {
    return new PointEvaluator(function.model().pointTape(at.length, Slopes.WITHOUT)).at(at)[0];
  }
}
