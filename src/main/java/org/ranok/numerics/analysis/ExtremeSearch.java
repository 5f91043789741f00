package org.ranok.numerics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Point;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.WorkLimits;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * Finds a function's greatest or least value in a rectangle, by branch and bound. Boxes are split a
 * level at a time, and a box goes as soon as its bounds show that it cannot beat the best value
 * found. If more boxes stay than the work limit allows, the most promising are kept, and the bounds
 * of the others tell how far off the answer may be.
 */
final class ExtremeSearch {
  /** Both are fractions of best − typical. The first is sought while cheap, the other promised. */
  private static final double FINE_TOLERANCE = 1e-7;

  private static final double TOLERANCE = 1e-4;

  /** Bounds leave this fraction of the best value as room for rounding. */
  private static final double ROUNDING = 1e-12;

  /** This many boxes at one level are cheap. */
  private static final int FEW_BOXES = 16;

  /** More boxes than this at one level may lie along a pole. */
  private static final int MANY_BOXES = 200;

  /** This many boxes are followed down whatever they cost, since a pole needs that. */
  private static final int MIN_BOXES = 2;

  private static final int MAX_BOXES = 400_000;

  /** This much work, in the units of {@link Tape#cost}, takes a few seconds. */
  private static final long MAX_WORK = 60_000_000;

  private static final int MAX_DEPTH = 44;

  /** Bounds reach this far over any pole, even that of TAN, which no double quite hits. */
  private static final double POLE_BOUND = 1e19;

  /** A pole's growth is judged on three circles. The largest is this fraction of the rectangle. */
  private static final double POLE_RADIUS = 1e-3;

  /** Near a pole, even a logarithmic one, each smaller circle gains about as much as the last. */
  private static final double POLE_GROWTH = 0.7;

  /** Values are multiplied by the sense, so that the greatest is always sought. */
  private record Box(Rect rect, Tape tape, double centre, double bound) {
    /** Across a pole the sign may turn, so there a great size of either sign promises most. */
    double priority() {
      return bound > POLE_BOUND && Double.isFinite(centre) ? Math.abs(centre) : centre;
    }
  }

  private final ModelFunction model;
  private final Grid grid;
  private final GradientPath.Direction direction;
  private final double sense;
  private final double typical;
  private final Workers workers;
  private double best;
  private Point bestAt;

  /** This box has the greatest bound among those that were given up. */
  private @Nullable Box unexplored;

  private long workLeft = WorkLimits.scaled(MAX_WORK);
  private long boxesLeft = WorkLimits.scaled(MAX_BOXES);

  /** {@code typical} is a typical value of the function; {@code start} is the best point known. */
  ExtremeSearch(
      ModelFunction model,
      Grid grid,
      GradientPath.Direction direction,
      double typical,
      Point start,
      Workers workers) {
    this.model = model;
    this.grid = grid;
    this.workers = workers;
    this.direction = direction;
    sense = direction == GradientPath.Direction.UP ? 1 : -1;
    this.typical = sense * typical;
    best = Double.NEGATIVE_INFINITY;
    bestAt = start;
  }

  /** Returns nothing if it finds no point at which the function is defined. */
  Optional<Extremes.Extreme> run(Progress progress) {
    polish();
    Tape tape = model.pointTape(2, Slopes.WITHOUT);
    return search(List.of(new Box(grid.rect(), tape, best, Double.POSITIVE_INFINITY)), 0, progress);
  }

  private Optional<Extremes.Extreme> search(List<Box> first, int firstDepth, Progress progress) {
    Point polished = bestAt;
    Rect rect = grid.rect();
    double ulp =
        Math.max(Math.ulp(rect.reach(0)) / rect.width(), Math.ulp(rect.reach(1)) / rect.height());
    double finest = Math.max(Math.scalb(1.0, -MAX_DEPTH), 4 * ulp);
    List<Box> boxes = first;
    for (int depth = firstDepth; !boxes.isEmpty() && Math.scalb(1.0, -depth) > finest; depth++) {
      boxes = promising(quarters(boxes));
      Optional<Extremes.Extreme> endless =
          boxes.size() > MANY_BOXES ? endlessValueIn(boxes, depth + 1) : Optional.empty();
      if (endless.isPresent()) {
        return endless;
      }
      progress.reached(
          Math.min(1, Math.max((double) depth / MAX_DEPTH, 1 - (double) workLeft / MAX_WORK)));
    }
    if (best == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    // What is left is as small as numbers allow, and matters only if it holds a pole.
    boolean isOpen =
        boxes.stream().anyMatch(box -> box.bound > threshold(TOLERANCE))
            || (unexplored != null && unexplored.bound > POLE_BOUND);
    boolean isPole = isOpen && growsWithoutBound(finest);
    if (!isPole && !bestAt.equals(polished)) {
      polish();
    }
    Optional<Extremes.Unproven> unproven =
        Optional.ofNullable(unexplored)
            .filter(box -> !isPole && box.bound > threshold(TOLERANCE))
            .map(box -> new Extremes.Unproven(sense * box.bound, Point.centreOf(box.rect)));
    return Optional.of(new Extremes.Extreme(sense * best + 0.0, bestAt, isPole, unproven));
  }

  /**
   * Along a line of poles, or where the value overflows, no box is ever ruled out. To follow the
   * best few to the end shows that quickly, and then the others cannot change the answer.
   */
  private Optional<Extremes.Extreme> endlessValueIn(List<Box> boxes, int depth) {
    ExtremeSearch trial =
        new ExtremeSearch(model, grid, direction, sense * typical, bestAt, Workers.serial());
    trial.best = best;
    trial.boxesLeft = 0;
    return trial
        .search(trial.promising(boxes), depth, Progress.NONE)
        .filter(
            found -> found.isPole() || sense * found.value() > (1 - TOLERANCE) * Double.MAX_VALUE);
  }

  private void polish() {
    if (model.planeAt(bestAt.x(), bestAt.y()).isDefined()) {
      GradientPath path = new Descent(model, grid, direction, Descent.AtEdge.SLIDE).from(bestAt);
      offer(sense * path.value(), path.end());
    }
  }

  private void offer(double value, Point at) {
    if (value > best && Double.isFinite(value)) {
      best = value;
      bestAt = at;
    }
  }

  /** Returns the value that a bound must exceed for its box to matter. */
  private double threshold(double tolerance) {
    double prominence = best > typical ? Math.min(best - typical, Double.MAX_VALUE) : 0;
    return best == Double.NEGATIVE_INFINITY
        ? best
        : best + tolerance * prominence + ROUNDING * Math.abs(best);
  }

  private List<Box> quarters(List<Box> boxes) {
    Box[] quarters = new Box[4 * boxes.size()];
    double threshold = threshold(FINE_TOLERANCE);
    workers.forEachWithState(
        quarters.length,
        () -> {
          Pruner pruner = new Pruner();
          EnclosureEvaluator enclosures = new EnclosureEvaluator();
          return index -> {
            Box whole = boxes.get(index / 4);
            Rect rect = whole.rect.quarter(index % 4);
            Tape tape =
                whole.tape.hasChoices()
                    ? pruner.forValues(whole.tape, rect.x0(), rect.x1(), rect.y0(), rect.y1())
                    : whole.tape;
            Enclosure enclosure = enclosures.over(tape, rect);
            Bounds value = enclosure.value;
            double centre = sense * enclosures.centre(tape);
            if (!enclosure.isContinuous() && (sense > 0 ? value.hi : -value.lo) > threshold) {
              value = enclosures.overPieces(tape, rect);
            }
            boolean overflowsThroughout = value.isPoint() && !value.isBounded();
            double bound = Math.min(whole.bound, sense > 0 ? value.hi : -value.lo);
            quarters[index] =
                new Box(
                    rect,
                    tape,
                    Double.isFinite(centre) ? centre : Double.NEGATIVE_INFINITY,
                    overflowsThroughout ? Double.NEGATIVE_INFINITY : bound);
          };
        });
    for (Box box : quarters) {
      offer(
          box.centre,
          new Point(box.rect.x0() / 2 + box.rect.x1() / 2, box.rect.y0() / 2 + box.rect.y1() / 2));
      if (box.centre == Double.NEGATIVE_INFINITY && box.bound > threshold) {
        offerRoundestPoint(box);
      }
      workLeft -= box.tape.cost();
    }
    boxesLeft -= quarters.length;
    return Arrays.stream(quarters).filter(box -> box.bound > threshold).toList();
  }

  /** A function may be defined on round numbers alone, as x^x is where x is negative. */
  private void offerRoundestPoint(Box box) {
    Point at =
        new Point(roundest(box.rect.x0(), box.rect.x1()), roundest(box.rect.y0(), box.rect.y1()));
    offer(sense * new PointEvaluator(box.tape).valueAt(at.x(), at.y()), at);
  }

  /** Returns a multiple of the greatest power of two that has one between these ends. */
  private static double roundest(double from, double to) {
    for (double step = Math.scalb(4.0, Math.getExponent(to - from)); ; step /= 2) {
      double multiple = Math.ceil(from / step) * step + 0.0;
      if (!(multiple > to)) {
        return Math.max(from, multiple);
      }
    }
  }

  /** Chooses the boxes to split next. Each level may spend half of the remaining work. */
  private List<Box> promising(List<Box> boxes) {
    List<Box> bestFirst = new ArrayList<>(boxes);
    bestFirst.sort(Comparator.comparingDouble(box -> -box.priority()));
    double meanCost = boxes.stream().mapToLong(box -> box.tape.cost()).average().orElse(1);
    double affordable = Math.max(MIN_BOXES, Math.min((double) boxesLeft, workLeft / meanCost) / 8);
    List<Box> kept = new ArrayList<>();
    for (Box box : bestFirst) {
      boolean matters = box.bound > threshold(kept.size() < FEW_BOXES ? FINE_TOLERANCE : TOLERANCE);
      if (matters && kept.size() < affordable) {
        kept.add(box);
      } else if (matters && (unexplored == null || box.bound > unexplored.bound)) {
        unexplored = box;
      }
    }
    return kept;
  }

  private boolean growsWithoutBound(double finest) {
    double near = Math.max(16 * finest, POLE_RADIUS * POLE_RADIUS);
    double inner = bestAround(near);
    double middle = bestAround(Math.sqrt(near * POLE_RADIUS));
    double outer = bestAround(POLE_RADIUS);
    return middle > outer && inner - middle > POLE_GROWTH * (middle - outer);
  }

  /** Returns the best value on a circle about the best point, counting an overflow as infinite. */
  private double bestAround(double radius) {
    PointEvaluator function = new PointEvaluator(model.pointTape(2, Slopes.WITHOUT));
    Rect rect = grid.rect();
    return IntStream.range(0, 16)
        .mapToDouble(k -> (k + 0.3) * Math.PI / 8)
        .mapToObj(
            angle ->
                bestAt.plus(
                    new Point(rect.width() * Math.cos(angle), rect.height() * Math.sin(angle))
                        .times(radius)))
        .filter(point -> rect.contains(point.x(), point.y()))
        .mapToDouble(point -> sense * function.valueAt(point.x(), point.y()))
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(Double.NaN);
  }
}
