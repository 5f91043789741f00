package org.ranok.geometry;

import java.util.List;
import org.ranok.support.math.Rect;

/** The bounding box of the points added so far. */
public final class Extent {
  private double x0 = Double.POSITIVE_INFINITY;
  private double y0 = Double.POSITIVE_INFINITY;
  private double x1 = Double.NEGATIVE_INFINITY;
  private double y1 = Double.NEGATIVE_INFINITY;

  public void add(double x, double y) {
    x0 = Math.min(x0, x);
    y0 = Math.min(y0, y);
    x1 = Math.max(x1, x);
    y1 = Math.max(y1, y);
  }

  public void addAll(List<Polyline> lines) {
    for (Polyline line : lines) {
      for (int i = 0; i < line.size(); i++) {
        add(line.x(i), line.y(i));
      }
    }
  }

  /** Returns the box, which may have no width or no height. */
  public Rect rect() {
    return new Rect(x0, y0, x1, y1);
  }
}
