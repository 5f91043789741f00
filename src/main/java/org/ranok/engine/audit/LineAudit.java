package org.ranok.engine.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ranok.engine.audit.Auditor.Side;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;

/**
 * Tests level lines along rows and columns of points. A line must cross wherever the function
 * passes through the level, and the function must change sides wherever a line crosses.
 */
public final class LineAudit {
  /** Rows and points are offset by this fraction of their spacing, to miss round coordinates. */
  private static final double OFFSET = 0.4713729;

  private static final int HALVINGS = 12;

  /** Across a root, {@link #HALVINGS} bisections shrink the gap in values by more than this. */
  private static final double MIN_FALL = 100;

  private static final int RING_POINTS = 12;
  private static final int RINGS = 12;

  private final Auditor auditor;
  private final List<Polyline> lines;
  private final boolean withDomainEdges;
  private final Rect rect;
  private final double tolerance;
  private final Predicate<Point> isInDoubt;
  private int falseAlarms;

  /**
   * Takes the lines with what the job has said of them.
   *
   * @param withDomainEdges whether lines must also run where the region borders on undefined values
   * @param tolerance how far a line may be off, as a fraction of the rectangle's sides
   * @param isInDoubt holds for the places of which the job has promised nothing
   */
  public LineAudit(
      Auditor auditor,
      List<Polyline> lines,
      boolean withDomainEdges,
      Rect rect,
      double tolerance,
      Predicate<Point> isInDoubt) {
    this.isInDoubt = isInDoubt;
    this.auditor = auditor;
    this.lines = lines;
    this.withDomainEdges = withDomainEdges;
    this.rect = rect;
    this.tolerance = tolerance;
  }

  /** Tests about this many points, and returns a warning that names the first wrong place. */
  public Optional<Message> run(int points) {
    int rows = Math.max(1, (int) Math.sqrt(points / 8.0));
    for (int axis = 0; axis < 2; axis++) {
      List<List<Double>> crossings = crossings(axis, rows);
      for (int row = 0; row < rows; row++) {
        Optional<Point> wrong = scan(axis, (row + OFFSET) / rows, crossings.get(row), 3 * rows);
        if (wrong.isPresent()) {
          return Optional.of(Auditor.warning(wrong.get().mappedTo(rect).formatWithin(rect)));
        }
      }
    }
    return Optional.empty();
  }

  /** Scans one row along the axis. From here on, points are in fractions of the rectangle. */
  private Optional<Point> scan(int axis, double across, List<Double> crossings, int count) {
    Collections.sort(crossings);
    Side before = Side.UNDEFINED;
    for (int k = 0; k < count; k++) {
      if (falseAlarms >= Auditor.MAX_FALSE_ALARMS) {
        break;
      }
      double to = (k + OFFSET) / count;
      // This must be the last point to the bit, as that may lie on a jump.
      double from = (k - 1 + OFFSET) / count;
      Side side = sideOf(point(axis, to, across));
      int next = Collections.binarySearch(crossings, from);
      if (next < 0) {
        next = -next - 1;
      }
      boolean isCrossed = next < crossings.size() && crossings.get(next) <= to;
      boolean areDefined = before != Side.UNDEFINED && side != Side.UNDEFINED;
      boolean changes =
          k > 0 && (withDomainEdges || areDefined) && before.isAtLeast() != side.isAtLeast();
      Optional<Point> wrong = Optional.empty();
      if (isCrossed) {
        Point crossing = point(axis, crossings.get(next), across);
        wrong = isOnBoundary(crossing, axis) ? Optional.empty() : Optional.of(crossing);
      } else if (changes) {
        falseAlarms++;
        wrong =
            rootBetween(point(axis, from, across), point(axis, to, across))
                .filter(root -> linesNear(root) == 0);
      }
      if (wrong.isPresent() && !isInDoubt.test(wrong.get().mappedTo(rect))) {
        return wrong;
      }
      before = side;
    }
    return Optional.empty();
  }

  /** Returns, for each row, the places along it at which lines cross it. */
  private List<List<Double>> crossings(int axis, int rows) {
    List<List<Double>> crossings = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      crossings.add(new ArrayList<>());
    }
    for (Polyline line : lines) {
      double next = line.size() == 0 ? 0 : fraction(line, 0, 1 - axis) * rows - OFFSET;
      for (int i = 1; i < line.size(); i++) {
        double last = next;
        next = fraction(line, i, 1 - axis) * rows - OFFSET;
        double lastRow = Math.min(Math.max(last, next), rows - 1);
        for (int row = (int) (Math.min(last, next) + 1); row <= lastRow; row++) {
          double from = fraction(line, i - 1, axis);
          double along = from + (fraction(line, i, axis) - from) * (row - last) / (next - last);
          crossings.get(row).add(along);
        }
      }
    }
    return crossings;
  }

  /** Samples ever smaller rings, so that they also meet a part thinner than the tolerance. */
  private boolean isOnBoundary(Point centre, int axis) {
    // A shape may end exactly on the rectangle, whatever the function does beyond it.
    if (Math.max(Math.abs(centre.x() - 0.5), Math.abs(centre.y() - 0.5)) > 0.5 - tolerance) {
      return true;
    }
    Point step = point(axis, tolerance, 0);
    if (sideOf(centre.plus(step)).isAtLeast() != sideOf(centre.minus(step)).isAtLeast()) {
      return true;
    }
    falseAlarms++;
    boolean isInside = sideOf(centre).isAtLeast();
    for (int k = 0; k < RINGS * RING_POINTS; k++) {
      double radius = Math.scalb(tolerance, -(k / RING_POINTS));
      Point near = centre.plus(Point.atDegrees(360.0 * (k + OFFSET) / RING_POINTS).times(radius));
      if (sideOf(near).isAtLeast() != isInside) {
        return true;
      }
    }
    // Both sides of a very thin part may lie between the points, and each then has its line.
    return !isSettled(centre) || linesNear(centre) > 1;
  }

  /** Finds a root by bisection. A jump over the level or a pole has no line, and gives none. */
  private Optional<Point> rootBetween(Point first, Point last) {
    boolean startsInside = sideOf(first).isAtLeast();
    Point inside = startsInside ? first : last;
    Point outside = startsInside ? last : first;
    double wideGap = 0;
    for (int k = 1; k <= 2 * HALVINGS; k++) {
      Point middle = inside.towards(outside, 0.5);
      if (sideOf(middle).isAtLeast()) {
        inside = middle;
      } else {
        outside = middle;
      }
      if (k == HALVINGS) {
        wideGap = excessAt(inside) - excessAt(outside);
      }
    }
    boolean closesIn = excessAt(inside) - excessAt(outside) < wideGap / MIN_FALL;
    boolean isRoot = sideOf(outside) == Side.UNDEFINED ? withDomainEdges : closesIn;
    return isRoot && isSettled(inside) && isSettled(outside)
        ? Optional.of(inside)
        : Optional.empty();
  }

  /** Counts the times that a line comes within the tolerance of a point. */
  private int linesNear(Point point) {
    int count = 0;
    for (Polyline line : lines) {
      boolean wasNear = false;
      for (int i = 1; i < line.size(); i++) {
        boolean isNear = point.distanceToSegment(corner(line, i - 1), corner(line, i)) <= tolerance;
        count += isNear && !wasNear ? 1 : 0;
        wasNear = isNear;
      }
    }
    return count;
  }

  private Point corner(Polyline line, int index) {
    return new Point(fraction(line, index, 0), fraction(line, index, 1));
  }

  private double fraction(Polyline line, int index, int axis) {
    return ((axis == 0 ? line.x(index) : line.y(index)) - rect.from(axis)) / rect.side(axis);
  }

  private static Point point(int axis, double along, double across) {
    return axis == 0 ? new Point(along, across) : new Point(across, along);
  }

  private Side sideOf(Point fractions) {
    return auditor.sideOf(coordinates(fractions));
  }

  private double excessAt(Point fractions) {
    return auditor.excessAt(coordinates(fractions));
  }

  private boolean isSettled(Point fractions) {
    return auditor.isSettled(coordinates(fractions));
  }

  private double[] coordinates(Point fractions) {
    Point point = fractions.mappedTo(rect);
    return new double[] {point.x(), point.y()};
  }
}
