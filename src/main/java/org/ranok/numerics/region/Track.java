package org.ranok.numerics.region;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ranok.support.math.Bounds;

/** A curve, or the cell's bottom or top, as it runs through one slab: its heights at the nodes. */
final class Track {
  private static final MonotoneCurve.Slopes LEVEL =
      new MonotoneCurve.Slopes(Bounds.of(1, 1), Bounds.of(0, 0));

  final @Nullable MonotoneCurve curve;
  final double[] heights = new double[Gauss.COUNT];
  MonotoneCurve.Slopes slopes;

  Track(MonotoneCurve curve, MonotoneCurve.Slopes slopes) {
    this.curve = curve;
    this.slopes = slopes;
  }

  /** Makes the track of the cell's bottom or top. */
  Track(double height) {
    curve = null;
    slopes = LEVEL;
    Arrays.fill(heights, height);
  }

  Bounds slope() {
    return slopes.ofHeight();
  }

  double heightAt(double along, double guess) {
    return curve == null ? heights[0] : curve.heightAt(along, guess, slopes);
  }

  /** Interpolates the height linearly at a fraction of the slab's width. */
  double interpolated(double fraction) {
    int node = 1;
    while (node < Gauss.LAST && Gauss.NODES[node] < fraction) {
      node++;
    }
    return heights[node - 1]
        + (heights[node] - heights[node - 1])
            * ((fraction - Gauss.NODES[node - 1]) / Gauss.step(node));
  }

  /** Returns how far the curve may stray from the chords between its nodes. */
  double maxDeviation(double width) {
    return slope().width() * Gauss.MAX_STEP * width / 4;
  }

  double meanHeight() {
    double mean = 0;
    for (int node = 1; node < Gauss.LAST; node++) {
      mean += Gauss.WEIGHTS[node] * (heights[node] - heights[0]);
    }
    return heights[0] + mean;
  }

  /**
   * Bounds the error of the area under the curve, for each unit of the slab's width. Between two
   * nodes d apart, a slope in a range w keeps the curve within an area of w·d²/8 of their chord.
   */
  double meanHeightError(double width) {
    double byChords = 0;
    double strayed = 0;
    for (int node = 1; node < Gauss.COUNT; node++) {
      byChords +=
          Gauss.step(node) * ((heights[node - 1] - heights[0]) + (heights[node] - heights[0])) / 2;
      strayed += slope().width() * width * Gauss.step(node) * Gauss.step(node) / 8;
    }
    // Rounding alone sets the two rules apart on a straight line.
    return strayed + Math.min(strayed, Math.abs(heights[0] + byChords - meanHeight()));
  }

  /** Returns the angle between the curve's extreme directions, in the model's own lengths. */
  double turn() {
    return slope().isPoint() ? 0 : Math.atan(slope().hi) - Math.atan(slope().lo);
  }

  /** Estimates how far in height the chords between the nodes lie from the curve. */
  double sag() {
    double fromChord = 0;
    for (int node = 1; node < Gauss.LAST; node++) {
      double onChord = heights[0] + Gauss.NODES[node] * (heights[Gauss.LAST] - heights[0]);
      fromChord =
          Math.max(
              fromChord,
              Math.abs(heights[node] - onChord) / (Gauss.NODES[node] * (1 - Gauss.NODES[node])));
    }
    return fromChord * Gauss.MAX_STEP * Gauss.MAX_STEP / 4;
  }
}
