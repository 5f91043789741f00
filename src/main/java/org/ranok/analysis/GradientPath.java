package org.ranok.analysis;

import java.util.List;
import java.util.Locale;
import org.ranok.geometry.Point;
import org.ranok.math.Rect;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;
import org.ranok.voxel.Voxelizer;

/** The way down or up the slope from a point, the value at its end, and why it ended. */
public record GradientPath(List<Point> points, double value, Reason reason) {
  /** Why a path ends. */
  public enum Reason {
    MINIMUM("it reached a local minimum"),
    MAXIMUM("it reached a local maximum"),
    FLAT("the function is level there"),
    EDGE("it reached the edge of the rectangle"),
    UNDEFINED("the function is undefined beyond"),
    STEPS("it took the most steps allowed");

    private final String explanation;

    Reason(String explanation) {
      this.explanation = explanation;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static GradientPath of(Voxelizer voxelizer, Point start, boolean up) {
    String place = Numbers.point(6, start.x(), start.y());
    if (!voxelizer.grid().rect().contains(start.x(), start.y())) {
      throw new InputException("the start " + place + " is outside the rectangle");
    }
    if (!voxelizer.slice().planeAt(start.x(), start.y()).isDefined()) {
      throw new InputException("the function is undefined at the start " + place);
    }
    return new Descent(voxelizer.slice(), voxelizer.grid(), up, false).from(start);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }

  public List<String> lines(Rect rect) {
    return List.of(
        "end     " + end().formatWithin(rect),
        "value   " + Numbers.rounded(value, 6),
        "reason  " + reason.label() + ": " + reason.explanation);
  }
}
