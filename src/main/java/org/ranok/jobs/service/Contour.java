package org.ranok.jobs.service;

import java.util.Arrays;
import org.ranok.engine.voxel.Sampling;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Contours;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Finds a function's level lines; with no levels given, its zero line. */
public record Contour(ScriptFunction function, Sampling sampling, double[] levels) {
  public Contour {
    levels = levels.length == 0 ? new double[] {0} : levels;
    if (levels.length > Contours.MAX_LEVELS || !Arrays.stream(levels).allMatch(Double::isFinite)) {
      throw new InputException(
          Message.of(
              "service.contour.levels-must-finite-numbers", Numbers.count(Contours.MAX_LEVELS)));
    }
  }

  public Contours run(Environment environment) {
    return Contours.of(
        function.model(), sampling.grid(), levels, environment.workers(), environment.progress());
  }
}
