package org.ranok.jobs.service;

import org.ranok.engine.voxel.Sampling;
import org.ranok.geometry.Point;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.numerics.analysis.GradientPath;

/** Follows a function's gradient from a point. */
public record Descend(
    ScriptFunction function, Sampling sampling, Point from, GradientPath.Direction direction) {
  public GradientPath run() {
    return GradientPath.of(function.model(), sampling.grid(), from, direction);
  }
}
