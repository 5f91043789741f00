package org.ranok.numerics.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.geometry.Point;
import org.ranok.numerics.analysis.GradientPath.Reason;
import org.ranok.support.math.Rect;

/**
 * Follows a gradient by steepest descent, with a bundle method at kinks.
 *
 * <p>A step that gains much less than the slope promised has crossed a kink. The gradient found
 * beyond it joins a bundle, and the next try goes against the shortest vector in the bundle's
 * convex hull, which points along the valley between them. The step then drops sideways onto the
 * valley's floor. Only when that vector vanishes is the step shortened. Before stopping, a ring of
 * points is searched for a lower one, so a saddle does not end the path.
 */
final class Descent {
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_POLISHING_STEPS = 1000;
  private static final int MAX_BUNDLE = 8;
  private static final double STEPS_ACROSS = 500;
  private static final double MIN_STEP = 1e-8;
  private static final int PROBES = 64;
  private static final int FLOOR_HALVINGS = 45;

  /** A step must gain this fraction of what the slope promised, which is Armijo's rule. */
  private static final double SUFFICIENT_DECREASE = 0.3;

  /** A path leaves the rectangle if it goes outside by more than this fraction of its step. */
  private static final double LEAVES_EDGE = 0.01;

  /** A bundle's shortest vector counts as zero below this fraction of the first gradient. */
  private static final double VANISHING = 1e-14;

  /** An undefined region ends a path if it is within this fraction of the longest step. */
  private static final double BESIDE = 1e-6;

  /** A gain below this fraction of the value is only rounding. */
  private static final double ROUNDING = 1e-12;

  /** A point with the value to be lowered there, and its gradient. */
  private record Sample(Point at, double value, Point gradient) {}

  private final PointEvaluator evaluator;
  private final Grid grid;
  private final boolean isStored;
  private final Rect rect;
  private final double sense;
  private final boolean slidesAlongEdge;
  private final double maxStep;
  private final double searchRadius;

  /** What happens at the rectangle's edge. A path stops, and a search for an extreme slides. */
  enum AtEdge {
    STOP,
    SLIDE
  }

  Descent(ModelFunction function, Grid grid, GradientPath.Direction direction, AtEdge atEdge) {
    Tape tape = function.pointTape(2, Slopes.WITH);
    evaluator = new PointEvaluator(tape);
    rect = grid.rect();
    sense = direction == GradientPath.Direction.UP ? -1 : 1;
    slidesAlongEdge = atEdge == AtEdge.SLIDE;
    maxStep = rect.diagonal() / STEPS_ACROSS;
    this.grid = grid;
    isStored = tape.fields().anyMatch(StoredModel.class::isInstance);
    searchRadius = isStored ? Math.max(maxStep, Math.max(grid.dx(), grid.dy())) : maxStep;
  }

  GradientPath from(Point start) {
    Sample here = sample(start);
    List<Point> points = new ArrayList<>(List.of(start));
    double step = maxStep;
    while (points.size() < (slidesAlongEdge ? MAX_POLISHING_STEPS : MAX_STEPS)) {
      Sample next = step < MIN_STEP * maxStep ? null : stepFrom(here, step);
      if (next == null && step >= MIN_STEP * maxStep) {
        step /= 2;
        continue;
      }
      if (next != null && !rect.contains(next.at.x(), next.at.y())) {
        Point inside = next.at.keptIn(rect);
        if (isOnEdge(here.at) && inside.distanceTo(next.at) > LEAVES_EDGE * step) {
          return ended(points, here, Reason.EDGE);
        }
        next = sample(isOnEdge(here.at) ? inside : exit(here.at, next.at));
      }
      if (next == null) {
        next = lowerNearby(here);
      }
      if (next == null || Double.isNaN(next.value)) {
        return ended(points, here, whyStuck(here));
      }
      step = step < MIN_STEP * maxStep ? maxStep : Math.min(maxStep, 2 * step);
      here = next;
      points.add(here.at);
    }
    return ended(points, here, Reason.STEPS);
  }

  private @Nullable Sample stepFrom(Sample here, double step) {
    List<Point> bundle = new ArrayList<>(List.of(allowed(here.gradient, here.at)));
    while (bundle.size() <= MAX_BUNDLE) {
      Point slope = shortestInHull(bundle);
      if (slope.length() <= VANISHING * bundle.get(0).length()) {
        return null;
      }
      Point target = here.at.minus(slope.unit().times(step));
      Sample trial = sample(slidesAlongEdge ? target.keptIn(rect) : target);
      if (Double.isNaN(trial.value)) {
        return null;
      }
      Sample landed =
          bundle.size() > 1 ? onValleyFloor(trial, slope.unit().left().times(step)) : trial;
      if (landed.value
          < here.value - SUFFICIENT_DECREASE * slope.length() * here.at.distanceTo(trial.at)) {
        return landed;
      }
      bundle.add(allowed(trial.gradient, here.at));
    }
    return null;
  }

  /**
   * Returns the lowest point of a short line across the path, or the start if it crosses no valley.
   * The halvings decide the printed points of a path, so they do not use the root finder.
   */
  private Sample onValleyFloor(Sample start, Point across) {
    Point down = across.times(start.gradient.dot(across) > 0 ? -1 : 1);
    Sample near = start;
    Sample far = sample(start.at.plus(down));
    for (int halvings = 0; halvings < FLOOR_HALVINGS && far.gradient.dot(down) > 0; halvings++) {
      Sample middle = sample(near.at.towards(far.at, 0.5));
      if (middle.gradient.dot(down) > 0) {
        far = middle;
      } else {
        near = middle;
      }
    }
    Sample floor = far.value < near.value && far.gradient.dot(down) > 0 ? far : near;
    boolean isAllowed = !slidesAlongEdge || rect.contains(floor.at.x(), floor.at.y());
    return floor.value < start.value && isAllowed ? floor : start;
  }

  /** When sliding, a gradient loses the part that would push the path over the edge. */
  private Point allowed(Point gradient, Point at) {
    if (!slidesAlongEdge) {
      return gradient;
    }
    return new Point(
        at.x() == (gradient.x() > 0 ? rect.x0() : rect.x1()) ? 0 : gradient.x(),
        at.y() == (gradient.y() > 0 ? rect.y0() : rect.y1()) ? 0 : gradient.y());
  }

  /** Returns the shortest vector in the convex hull, which is zero if that holds the origin. */
  private static Point shortestInHull(List<Point> bundle) {
    Point shortest = bundle.get(0);
    for (Point a : bundle) {
      for (Point b : bundle) {
        Point edge = b.minus(a);
        double fraction =
            edge.dot(edge) > 0 ? Math.max(0, Math.min(1, -a.dot(edge) / edge.dot(edge))) : 0;
        // Along the normal there is no cancellation, however much a penalty lengthens one gradient.
        Point nearest =
            fraction == 0 ? a : fraction == 1 ? b : edge.left().times(a.cross(b) / -edge.dot(edge));
        if (nearest.length() < shortest.length()) {
          shortest = nearest;
        }
      }
    }
    for (Point gradient : bundle) {
      if (gradient.dot(shortest) <= 0) {
        return new Point(0, 0);
      }
    }
    return shortest;
  }

  private @Nullable Sample lowerNearby(Sample here) {
    List<Sample> probes = ring(here.at, searchRadius);
    Sample lowest = here;
    for (int k = 0; k < PROBES; k++) {
      Sample probe = probes.get(k);
      Sample next = probes.get((k + 1) % PROBES);
      if (probe.value <= next.value && probe.value < probes.get((k + PROBES - 1) % PROBES).value) {
        Sample floor = onValleyFloor(probe, next.at.minus(probe.at));
        if (floor.value < lowest.value && rect.contains(floor.at.x(), floor.at.y())) {
          lowest = floor;
        }
      }
    }
    boolean isLower = lowest.value < here.value - ROUNDING * Math.abs(here.value);
    return isLower && undefinedBeside(here).isEmpty() ? lowest : null;
  }

  private Reason whyStuck(Sample here) {
    List<Sample> undefined = undefinedBeside(here);
    if (!undefined.isEmpty()) {
      return undefined.stream().anyMatch(each -> rect.contains(each.at.x(), each.at.y()))
          ? Reason.UNDEFINED
          : Reason.EDGE;
    }
    long level =
        ring(here.at, searchRadius).stream().filter(each -> each.value == here.value).count();
    return level > PROBES / 8 ? Reason.FLAT : sense > 0 ? Reason.MINIMUM : Reason.MAXIMUM;
  }

  private List<Sample> undefinedBeside(Sample here) {
    return ring(here.at, BESIDE * maxStep).stream()
        .filter(each -> Double.isNaN(each.value))
        .toList();
  }

  private List<Sample> ring(Point centre, double radius) {
    return IntStream.range(0, PROBES)
        .mapToDouble(k -> 2 * Math.PI * k / PROBES)
        .mapToObj(
            angle -> sample(centre.plus(new Point(Math.cos(angle), Math.sin(angle)).times(radius))))
        .toList();
  }

  private boolean isOnEdge(Point point) {
    return point.x() == rect.x0()
        || point.x() == rect.x1()
        || point.y() == rect.y0()
        || point.y() == rect.y1();
  }

  /** Returns where the segment from a point inside to one outside leaves the rectangle. */
  private Point exit(Point inside, Point outside) {
    Point edge = outside.keptIn(rect);
    double acrossX =
        edge.x() == outside.x() ? 1 : (edge.x() - inside.x()) / (outside.x() - inside.x());
    double acrossY =
        edge.y() == outside.y() ? 1 : (edge.y() - inside.y()) / (outside.y() - inside.y());
    Point exit = inside.towards(outside, Math.min(acrossX, acrossY));
    return (acrossX <= acrossY ? new Point(edge.x(), exit.y()) : new Point(exit.x(), edge.y()))
        .keptIn(rect);
  }

  /**
   * A stored model's planes do not meet: along a kink each overshoots into a pit, where a path
   * would stall. There the highest of the four planes around the point is taken, which restores the
   * valley.
   */
  private Sample sample(Point at) {
    Sample highest = exactly(at);
    if (!isStored || Double.isNaN(highest.value)) {
      return highest;
    }
    for (int k = 0; k < 4; k++) {
      Point centre =
          new Point(
              grid.x((int) Math.floor(grid.across(at.x()) - 0.5) + k % 2),
              grid.y((int) Math.floor(grid.down(at.y()) - 0.5) + k / 2));
      Sample plane = exactly(centre);
      double value = plane.value + plane.gradient.dot(at.minus(centre));
      if (value > highest.value) {
        highest = new Sample(at, value, plane.gradient);
      }
    }
    return highest;
  }

  private Sample exactly(Point at) {
    double[] found = evaluator.at(at.x(), at.y());
    return new Sample(at, sense * found[0], new Point(found[1], found[2]).times(sense));
  }

  private GradientPath ended(List<Point> points, Sample last, Reason reason) {
    return new GradientPath(points, sense * last.value + 0.0, reason);
  }
}
