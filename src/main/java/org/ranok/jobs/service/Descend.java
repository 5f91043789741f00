package org.ranok.jobs.service;

import org.ranok.engine.voxel.Sampling;
import org.ranok.geometry.Point;
import org.ranok.language.compile.ModelFunction;
import org.ranok.numerics.analysis.GradientPath;

/** Follows a function's gradient from a point. */
public record Descend(
    ModelFunction function, Sampling sampling, Point from, GradientPath.Direction direction) {
  public GradientPath run() {
    return GradientPath.of(function.slice(), sampling.grid(), from, direction);
  }
}
