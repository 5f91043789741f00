package org.ranok.jobs.service;

import org.ranok.engine.voxel.Sampling;
import org.ranok.language.compile.ModelFunction;
import org.ranok.numerics.analysis.Measurement;

/**
 * Measures the region where a function is positive. Only the rectangle counts, not the image size.
 */
public record Measure(ModelFunction function, Sampling sampling) {
  public Measurement run(Environment environment) {
    Measurement measured =
        Measurement.of(
            function.slice(), sampling.rect(), environment.workers(), environment.progress());
    return function.dependsOnThirdArgument()
        ? measured.ofSliceAt(function.slice().point()[2])
        : measured;
  }
}
