package org.ranok.numerics.analysis;

import java.util.List;
import java.util.Locale;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Point;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Report;

/** The way down or up the slope from a point, the value at its end, and why it ended. */
public record GradientPath(List<Point> points, double value, Reason reason) {
  private static final int VALUE_COLUMN = 8;

  /** Whether a path runs against the gradient or along it. */
  public enum Direction {
    DOWN,
    UP
  }

  /** Why a path ends. */
  public enum Reason {
    MINIMUM(Message.of("analysis.gradient-path.minimum")),
    MAXIMUM(Message.of("analysis.gradient-path.maximum")),
    FLAT(Message.of("analysis.gradient-path.flat")),
    EDGE(Message.of("analysis.gradient-path.rectangle-edge")),
    UNDEFINED(Message.of("analysis.gradient-path.domain-edge")),
    STEPS(Message.of("analysis.gradient-path.step-limit"));

    @SuppressWarnings("ImmutableEnumChecker") // it has no arguments
    private final Message explanation;

    Reason(Message explanation) {
      this.explanation = explanation;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static GradientPath of(
      ModelFunction function, Grid grid, Point start, Direction direction) {
    String place = Numbers.point(6, start.x(), start.y());
    if (!grid.rect().contains(start.x(), start.y())) {
      throw new InputException(Message.of("analysis.gradient-path.start-outside", place));
    }
    if (!function.planeAt(start.x(), start.y()).isDefined()) {
      throw new InputException(Message.of("analysis.gradient-path.undefined-start", place));
    }
    return new Descent(function, grid, direction, Descent.AtEdge.STOP).from(start);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }

  public Report report(Rect rect) {
    return new Report(
        List.of(
            new Report.Figure("end", end().formatWithin(rect)),
            new Report.Figure("value", Numbers.rounded(value, 6)),
            new Report.Figure(
                "reason",
                Message.of("analysis.gradient-path.reason", reason.label(), reason.explanation))),
        VALUE_COLUMN,
        List.of());
  }
}
