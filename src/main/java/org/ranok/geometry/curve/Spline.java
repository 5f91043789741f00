package org.ranok.geometry.curve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;

/**
 * A rational B-spline (NURBS), as CAD programs store curves. Each control point has a positive
 * weight. The knots never decrease, and there are degree + 1 more of them than control points.
 */
public record Spline(int degree, double[] knots, List<Point> controls, double[] weights) {
  public static final int MAX_DEGREE = 25;

  /** A point's effect on a slope at least halves with each point between, so this is enough. */
  private static final int WRAPPED_POINTS = 40;

  /** Returns whether the degree, knots, control points and weights fit together. */
  public boolean isValid() {
    return degree >= 1
        && degree <= MAX_DEGREE
        && controls.size() > degree
        && knots.length == controls.size() + degree + 1
        && weights.length == controls.size()
        && Arrays.stream(weights).allMatch(weight -> weight > 0)
        && IntStream.range(1, knots.length).allMatch(i -> knots[i - 1] <= knots[i])
        && knots[degree] < knots[controls.size()];
  }

  /**
   * Returns the cubic spline through these points, parametrised by chord length. No two points in a
   * row may be equal. An end without a given slope has no curvature.
   */
  public static Spline through(
      List<Point> points, @Nullable Point startSlope, @Nullable Point endSlope) {
    int last = points.size() - 1;
    double[] steps = new double[last];
    Arrays.setAll(steps, i -> points.get(i).distanceTo(points.get(i + 1)));
    // The slopes solve a tridiagonal system: eliminate forwards, then substitute backwards.
    double[] above = new double[last + 1];
    Point[] slopes = new Point[last + 1];
    above[0] = startSlope == null ? 0.5 : 0;
    slopes[0] = startSlope == null ? chord(points, 0).times(1.5) : startSlope;
    for (int i = 1; i <= last; i++) {
      double below = endSlope == null ? 1 : 0;
      double diagonal = 1 + below;
      Point before = chord(points, i - 1);
      Point right = endSlope == null ? before.times(3) : endSlope;
      if (i < last) {
        below = steps[i];
        diagonal = 2 * (steps[i - 1] + steps[i]);
        right = before.times(3 * steps[i]).plus(chord(points, i).times(3 * steps[i - 1]));
      }
      double pivot = diagonal - below * above[i - 1];
      above[i] = steps[i - 1] / pivot;
      slopes[i] = right.minus(slopes[i - 1].times(below)).times(1 / pivot);
    }
    for (int i = last - 1; i >= 0; i--) {
      slopes[i] = slopes[i].minus(slopes[i + 1].times(above[i]));
    }
    List<Point> controls = new ArrayList<>(List.of(points.get(0)));
    for (int i = 0; i < last; i++) {
      controls.add(points.get(i).plus(slopes[i].times(steps[i] / 3)));
      controls.add(points.get(i + 1).minus(slopes[i + 1].times(steps[i] / 3)));
      controls.add(points.get(i + 1));
    }
    double[] knots = new double[controls.size() + 4];
    Arrays.setAll(knots, i -> Math.min(last, Math.max(0, i - 1) / 3));
    double[] weights = new double[controls.size()];
    Arrays.fill(weights, 1);
    return new Spline(3, knots, controls, weights);
  }

  /** Returns the cubic spline through a ring, with no corner at its first point. */
  public static Spline around(List<Point> ring) {

    int count = ring.size() - 1;
    List<Point> wrapped =
        IntStream.rangeClosed(-WRAPPED_POINTS, WRAPPED_POINTS)
            .mapToObj(i -> ring.get(Math.floorMod(i, count)))
            .toList();
    List<Point> controls = through(wrapped, null, null).controls;
    Point handle = controls.get(3 * WRAPPED_POINTS + 1).minus(ring.get(0));
    Point direction = handle.times(3 / ring.get(0).distanceTo(ring.get(1)));
    return through(ring, direction, direction);
  }

  public Polyline line(UnaryOperator<Point> map) {
    Pen pen = null;
    for (int i = degree; i < controls.size(); i++) {
      int span = i;
      if (knots[span] < knots[span + 1]) {
        if (pen == null) {
          pen = new Pen(map, at(span, 0));
        }
        pen.follow(fraction -> at(span, fraction), at(span, 1));
      }
    }
    return requireNonNull(pen).line();
  }

  /** Evaluates the spline by de Boor's algorithm, in homogeneous coordinates. */
  private Point at(int span, double fraction) {
    double t = knots[span] * (1 - fraction) + knots[span + 1] * fraction;
    Point[] points = new Point[degree + 1];
    double[] w = Arrays.copyOfRange(weights, span - degree, span + 1);
    Arrays.setAll(points, j -> controls.get(span - degree + j).times(w[j]));
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double from = knots[span - degree + j];
        double alpha = (t - from) / (knots[span + 1 + j - round] - from);
        points[j] = points[j - 1].times(1 - alpha).plus(points[j].times(alpha));
        w[j] = w[j - 1] * (1 - alpha) + w[j] * alpha;
      }
    }
    return points[degree].times(1 / w[degree]);
  }

  private static Point chord(List<Point> points, int index) {
    return points.get(index + 1).minus(points.get(index)).unit();
  }
}
