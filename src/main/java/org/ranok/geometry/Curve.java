package org.ranok.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** One or more polylines of non-zero length. Closed ones bound a region by the even-odd rule. */
public record Curve(List<Polyline> parts) {
  public static final int MAX_POINTS = 5_000_000;

  /** Distances are computed from fourth powers of coordinates, which must not overflow. */
  private static final Rect COORDINATE_LIMITS = new Rect(-1e60, -1e60, 1e60, 1e60);

  public Curve {
    parts = List.copyOf(parts);
    if (parts.isEmpty() || parts.stream().anyMatch(part -> part.size() < 2)) {
      throw new InputException(Message.of("geometry.curve.zero-length"));
    }
    checkPointCount(parts.stream().mapToLong(Polyline::size).sum());
    checkReach(boxOf(parts));
  }

  public static void checkReach(Rect box) {
    if (!COORDINATE_LIMITS.contains(box)) {
      throw new InputException(Message.of("geometry.curve.out-of-range"));
    }
  }

  /** Cuts the arcs of each part into chords, as {@link Polyline#refined} does. */
  public Curve refined(double tolerance) {
    return new Curve(parts.stream().map(part -> part.refined(tolerance)).toList());
  }

  public static Curve of(Polyline line) {
    return new Curve(List.of(line));
  }

  public static void checkPointCount(long points) {
    if (points > MAX_POINTS) {
      throw new InputException(
          Message.of("geometry.curve.too-many-points", Numbers.count(MAX_POINTS)));
    }
  }

  public int pointCount() {
    return parts.stream().mapToInt(Polyline::size).sum();
  }

  public boolean isClosed() {
    return parts.stream().allMatch(Polyline::isClosed);
  }

  /** Returns the bounding box, which may have no width or no height. */
  public Rect box() {
    return boxOf(parts);
  }

  /**
   * Returns the parts with nearby ones kept together. Where parts are equally near to a point, the
   * first in this order tells its side.
   */
  public List<Polyline> inSpatialOrder() {
    if (parts.size() == 1) {
      return parts;
    }
    Rect box = box();
    int level = 12;
    double scale = ((1 << level) - 1) / Math.max(box.width(), box.height());
    List<Polyline> sorted = new ArrayList<>(parts);
    sorted.sort(
        Comparator.comparingInt(
            part ->
                HilbertCode.encode(
                    level,
                    (int) ((part.x(0) - box.x0()) * scale),
                    (int) ((part.y(0) - box.y0()) * scale))));
    return sorted;
  }

  private static Rect boxOf(List<Polyline> parts) {
    Extent extent = new Extent();
    extent.addAll(parts);
    return extent.rect();
  }
}
