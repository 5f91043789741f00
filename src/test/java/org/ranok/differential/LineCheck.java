package org.ranok.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Judge.Side;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.jobs.service.Contour;
import org.ranok.jobs.service.Length;
import org.ranok.jobs.service.Offset;
import org.ranok.jobs.service.Tolerance;
import org.ranok.language.compile.Program;
import org.ranok.numerics.analysis.Contours;
import org.ranok.support.math.Rect;

/** Tests that lines lie where the judge passes their level, and that none is missing. */
final class LineCheck {
  private static final int SCANLINES = 16;
  private static final int SAMPLES_PER_SCANLINE = 120;
  private static final int SAMPLED_CHORDS = 60;
  private static final int HALVINGS = 44;

  /** As a fraction of the rectangle, this is ten times what the manual promises. */
  private static final double CONTOUR_TOLERANCE = 10.0 / 500 / 512;

  /** DISTANCE sees chords in place of a curve, and these may lie this far from it. */
  private static final double FLATTENING = 3e-4;

  private final Judge judge;
  private final double level;
  private final Rect rect;
  private final List<Polyline> lines;
  private final double tolerance;

  /** Whether the lines are a shape's outline, which also runs along the edge of its domain. */
  private final boolean isOutline;

  private final SplittableRandom random = new SplittableRandom(5);

  private LineCheck(
      Program program, double level, Rect rect, List<LevelLine> lines, double tolerance) {
    judge = Judge.ofBoundary(program.function().model(), level);
    this.level = level;
    this.rect = rect;
    this.lines = lines.stream().map(LevelLine::line).toList();
    this.tolerance = tolerance;
    isOutline = level == 0;
  }

  static void contour(Script script) {
    Program program = script.compile();
    double level = List.of(0.0, 0.0, 0.0, 1.0, -0.5).get(script.text().length() % 5);
    Contours found =
        new Contour(program.function(), program.sampling(), new double[] {level}).run(Check.SERIAL);
    found.report();
    boolean admitsDoubt =
        found.notes().stream().anyMatch(note -> note.key().equals("analysis.contours.in-doubt"));
    Rect rect = script.rect();
    LineCheck check =
        new LineCheck(program, level, rect, found.lines(), CONTOUR_TOLERANCE * rect.diagonal());
    // A solution's lines stop short of its edge by design.
    boolean isSolution = !program.function().model().regions().isEmpty();
    if (!admitsDoubt && !isSolution && !check.judge.hasUnsettledArea(rect)) {
      check.findMissingLines();
      check.findFalseLines();
      check.findLooseEnds();
    }
  }

  static void offset(Script script) {
    double distance = List.of(0.5, 1.0, 2.0, 0.1).get(script.text().length() % 4);
    Offset offset =
        new Offset(
            List.of(new Length(distance, "")),
            Optional.of(org.ranok.geometry.offset.Side.BOTH),
            Tolerance.DEFAULT,
            false,
            Optional.empty());
    List<LevelLine> lines = offset.run(script.compile().curve(Script.CURVE_NAME)).drawing().lines();
    Program distances =
        script
            .withResult(Expression.function("ABS(DISTANCE(" + Script.CURVE_NAME + "))"))
            .compile();
    LineCheck check =
        new LineCheck(distances, distance, new Rect(-10, -10, 10, 10), lines, 0.05 * distance);
    check.findMissingLines();
    for (Polyline line : check.lines) {
      for (int i = 0; i < line.size(); i += 1 + line.size() / SAMPLED_CHORDS) {
        double found = check.judge.value(line.x(i), line.y(i));
        if (Math.abs(found - distance) > 1e-3 * distance + FLATTENING) {
          throw new Disagreement("distance", found, "for", distance, "at", line.point(i));
        }
      }
    }
  }

  private void findMissingLines() {
    for (int k = 0; k < SCANLINES; k++) {
      double across = random.nextDouble();
      Point from = (k % 2 == 0 ? new Point(0, across) : new Point(across, 0)).mappedTo(rect);
      Point to = (k % 2 == 0 ? new Point(1, across) : new Point(across, 1)).mappedTo(rect);
      Point before = from.towards(to, 0.003);
      for (int i = 1; i < SAMPLES_PER_SCANLINE; i++) {
        Point next = from.towards(to, (i + 0.37) / SAMPLES_PER_SCANLINE);
        Optional<Point> root = rootBetween(before, next);
        if (root.isPresent() && distanceToLines(root.get()) > tolerance) {
          throw new Disagreement("missing line", "of level", level, "at", root.get());
        }
        before = next;
      }
    }
  }

  /**
   * Finds a place that needs a line. There the function passes through the level, and does not
   * merely jump over it, or an outline meets the edge of the domain.
   */
  private Optional<Point> rootBetween(Point first, Point last) {
    Side atFirst = side(first);
    Side atLast = side(last);
    boolean isDefined = atFirst != Side.UNDEFINED && atLast != Side.UNDEFINED;
    if (!(isDefined || isOutline) || atFirst.isAtLeast() == atLast.isAtLeast()) {
      return Optional.empty();
    }
    Point in = atFirst.isAtLeast() ? first : last;
    Point out = atFirst.isAtLeast() ? last : first;
    double wideGap = 0;
    for (int k = 0; k < HALVINGS / 2; k++) {
      Point middle = in.towards(out, 0.5);
      if (side(middle).isAtLeast()) {
        in = middle;
      } else {
        out = middle;
      }
      wideGap = k == HALVINGS / 4 ? value(in) - value(out) : wideGap;
    }
    boolean closesIn = value(in) - value(out) < wideGap / 100;
    boolean needsLine = side(out) == Side.UNDEFINED ? isOutline : closesIn;
    return needsLine && judge.isSettled(in.x(), in.y()) && judge.isSettled(out.x(), out.y())
        ? Optional.of(in)
        : Optional.empty();
  }

  private void findFalseLines() {
    for (int k = 0; k < SAMPLED_CHORDS && !lines.isEmpty(); k++) {
      Polyline line = lines.get(random.nextInt(lines.size()));
      int chord = random.nextInt(line.size() - 1);
      Point middle = line.point(chord).towards(line.point(chord + 1), 0.43);
      if (!isOnBoundary(middle) && !isOnBoundary(line.point(chord))) {
        throw new Disagreement("false line", "of level", level, "at", middle);
      }
    }
  }

  /**
   * The rings get ever smaller, so that they also meet a part that is thinner than the tolerance.
   */
  private boolean isOnBoundary(Point centre) {
    boolean isInside = side(centre).isAtLeast();
    // A shape may end exactly on the rectangle, and beyond that the function does not matter.
    boolean isOnRim =
        ring(centre, 1e-6 * tolerance).stream()
            .anyMatch(near -> !rect.contains(near.x(), near.y()));
    if (isOnRim && Math.abs(value(centre) - level) < 1e-9) {
      return true;
    }
    for (double radius = tolerance; radius > 1e-11 * tolerance; radius /= 4) {
      for (Point near : ring(centre, radius)) {
        if (side(near).isAtLeast() != isInside || !judge.isSettled(near.x(), near.y())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A line may end only on the rectangle, at a pole or, unless it is an outline, where the function
   * ceases to be defined.
   */
  private void findLooseEnds() {
    for (Polyline line : lines) {
      Point start = line.point(0);
      Point end = line.point(line.size() - 1);
      boolean isNearlyClosed = !line.isClosed() && start.distanceTo(end) < tolerance / 100;
      if (isNearlyClosed && line.length() > 100 * tolerance && isOrdinaryAround(start)) {
        throw new Disagreement("open line", "of level", level, "at", start);
      }
    }
  }

  private boolean isOrdinaryAround(Point centre) {
    return ring(centre, tolerance).stream()
        .allMatch(
            near ->
                (Math.abs(value(near)) < 1e3 || (isOutline && Double.isNaN(value(near))))
                    && rect.contains(near.x(), near.y()));
  }

  private static List<Point> ring(Point centre, double radius) {
    List<Point> points = new ArrayList<>();
    for (int degrees = 1; degrees < 360; degrees += 15) {
      points.add(centre.plus(Point.atDegrees(degrees).times(radius)));
    }
    return points;
  }

  private double distanceToLines(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Polyline line : lines) {
      for (int i = 1; i < line.size(); i++) {
        least = Math.min(least, point.distanceToSegment(line.point(i - 1), line.point(i)));
      }
    }
    return least;
  }

  private Side side(Point point) {
    return judge.side(point.x(), point.y());
  }

  private double value(Point point) {
    return judge.value(point.x(), point.y());
  }
}
