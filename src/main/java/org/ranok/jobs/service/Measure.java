package org.ranok.jobs.service;

import java.util.List;
import org.ranok.engine.voxel.Sampling;
import org.ranok.jobs.options.GivenOptions;
import org.ranok.jobs.options.GridOptions;
import org.ranok.jobs.options.Option;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Measurement;
import org.ranok.support.text.Message;

/** Measures the region of the rectangle where a function is positive. The image size is unused. */
public record Measure(ScriptFunction function, Sampling sampling) {
  /** This flag asks for {@link MeasureSolid} in place of this job. The two share one table. */
  public static final Option<Boolean> SOLID = Option.flag("solid", "measure.solid");

  public static final List<Option<?>> OPTIONS =
      Option.table(
          List.of(
              SOLID,
              MeasureSolid.BOX.refusedUnless(
                  given -> given.get(SOLID), Message.of("options.needs-solid"))),
          GridOptions.ALL);

  public static Measure of(ScriptFunction function, GivenOptions given) {
    return new Measure(function, GridOptions.withRect(function.program().sampling(), given));
  }

  public Measurement run(Environment environment) {
    Measurement measured =
        Measurement.of(
            function.model(), sampling.rect(), environment.workers(), environment.progress());
    return function.dependsOnThirdArgument()
        ? measured.ofSliceAt(function.model().point()[2])
        : measured;
  }
}
