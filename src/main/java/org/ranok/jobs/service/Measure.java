package org.ranok.jobs.service;

import org.ranok.engine.voxel.Sampling;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.Measurement;

/**
 * Measures the region where a function is positive. Only the rectangle counts, not the image size.
 */
public record Measure(ScriptFunction function, Sampling sampling) {
  public Measurement run(Environment environment) {
    Measurement measured =
        Measurement.of(
            function.model(), sampling.rect(), environment.workers(), environment.progress());
    return function.dependsOnThirdArgument()
        ? measured.ofSliceAt(function.model().point()[2])
        : measured;
  }
}
