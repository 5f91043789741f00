package org.ranok.jobs.service;

import java.util.Arrays;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Slopes;
import org.ranok.geometry.Point;
import org.ranok.language.compile.ScriptFunction;

/** Evaluates a function at evenly spaced points of a segment, including both ends. */
public record Profile(ScriptFunction function, Point from, Point to, int count) {
  public double[] run() {
    double[][] points = new double[2][count];
    Arrays.setAll(points[0], i -> from.towards(to, i / (count - 1.0)).x());
    Arrays.setAll(points[1], i -> from.towards(to, i / (count - 1.0)).y());
    return new Sampler(function.model().pointTape(2, Slopes.WITHOUT)).at(points, count)[0];
  }
}
