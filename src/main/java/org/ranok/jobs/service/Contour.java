package org.ranok.jobs.service;

import java.util.Arrays;
import java.util.List;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Contours;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** Finds a function's level lines. If no levels are given, it finds the zero line. */
public record Contour(ScriptFunction function, Sampling sampling, double[] levels) {
  public static final Option<double[]> LEVELS =
      Option.of("levels", "a,b,...", "contour.levels", Contour::parseLevels)
          .repeating(Option.Repeats.JOINED)
          .orElse(new double[] {0});
  public static final List<Option<?>> OPTIONS = Option.table(List.of(LEVELS), GridOptions.ALL);

  public static Contour of(ScriptFunction function, GivenOptions given) {
    return new Contour(
        function, GridOptions.applyTo(function.program().sampling(), given), given.get(LEVELS));
  }

  public Contour {
    if (levels.length == 0) {
      levels = new double[] {0};
    }
    if (levels.length > Contours.MAX_LEVELS || !Arrays.stream(levels).allMatch(Double::isFinite)) {
      throw new InputException(
          Message.of("service.contour.bad-levels", Numbers.count(Contours.MAX_LEVELS)));
    }
  }

  private static double[] parseLevels(String text) {
    Message form = Message.of("options.form.levels", Contours.MAX_LEVELS);
    return OptionValues.numbers(text, 1, Contours.MAX_LEVELS, form);
  }

  public Contours run(Environment environment) {
    return Contours.of(
        function.model(), sampling.grid(), levels, environment.workers(), environment.progress());
  }
}
