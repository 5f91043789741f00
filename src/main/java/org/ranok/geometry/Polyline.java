package org.ranok.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chain of points, none equal to the one before it. It is closed if its ends are equal. */
public final class Polyline {
  private static final int TRACE_PROBES = 61;

  private final double[] xy;

  private Polyline(double[] xy) {
    this.xy = xy;
  }

  /** From x0, y0, x1, y1…; repeated points are dropped. */
  public static Polyline of(double... xy) {
    Builder builder = new Builder();
    for (int i = 0; i < xy.length; i += 2) {
      builder.add(xy[i], xy[i + 1]);
    }
    return builder.build();
  }

  public static Polyline through(List<Point> points) {
    Builder builder = new Builder();
    points.forEach(point -> builder.add(point.x(), point.y()));
    return builder.build();
  }

  /** The number of points, counting a closed line's first point twice. */
  public int size() {
    return xy.length / 2;
  }

  public double x(int point) {
    return xy[2 * point];
  }

  public double y(int point) {
    return xy[2 * point + 1];
  }

  public Point point(int index) {
    return new Point(x(index), y(index));
  }

  public boolean isClosed() {
    return size() > 2 && x(0) == x(size() - 1) && y(0) == y(size() - 1);
  }

  public Polyline reversed() {
    return through(IntStream.range(0, size()).mapToObj(i -> point(size() - 1 - i)).toList());
  }

  public List<Point> points() {
    return IntStream.range(0, size()).mapToObj(this::point).toList();
  }

  /** For a closed line: positive if it runs anticlockwise. */
  public double signedArea() {
    double twice = 0;
    for (int i = 2; i < size(); i++) {
      twice += point(i - 1).minus(point(0)).cross(point(i).minus(point(0)));
    }
    return twice / 2;
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < size(); i++) {
      length += Math.hypot(x(i) - x(i - 1), y(i) - y(i - 1));
    }
    return length;
  }

  /**
   * Whether it is a ring whose second half runs over its first, within this fraction of its length.
   */
  public boolean isTracedTwice(double tolerance) {
    double[] distances = new double[size()];
    for (int i = 1; i < size(); i++) {
      distances[i] = distances[i - 1] + point(i).distanceTo(point(i - 1));
    }
    double length = distances[size() - 1];
    return isClosed()
        && IntStream.range(0, TRACE_PROBES)
            .mapToDouble(k -> length / 2 * k / TRACE_PROBES)
            .allMatch(
                along ->
                    pointAlong(distances, along)
                            .distanceTo(pointAlong(distances, along + length / 2))
                        <= tolerance * length);
  }

  private Point pointAlong(double[] distances, double along) {
    int found = Arrays.binarySearch(distances, along);
    int i = -found - 1;
    return found >= 0
        ? point(found)
        : point(i - 1)
            .towards(point(i), (along - distances[i - 1]) / (distances[i] - distances[i - 1]));
  }

  /** Collects points, dropping each that repeats the one before it. */
  public static final class Builder {
    private double[] xy = new double[16];
    private int used;

    public void add(double x, double y) {
      if (used > 0 && xy[used - 2] == x && xy[used - 1] == y) {
        return;
      }
      if (used == xy.length) {
        xy = Arrays.copyOf(xy, 2 * used);
      }
      xy[used++] = x;
      xy[used++] = y;
    }

    public void addAll(Polyline line) {
      for (int i = 0; i < line.size(); i++) {
        add(line.x(i), line.y(i));
      }
    }

    public int size() {
      return used / 2;
    }

    public Polyline build() {
      return new Polyline(Arrays.copyOf(xy, used));
    }

    /** Builds it with a last segment back to the first point, unless it is there already. */
    public Polyline buildClosed() {
      if (used > 0) {
        add(xy[0], xy[1]);
      }
      return build();
    }
  }
}
