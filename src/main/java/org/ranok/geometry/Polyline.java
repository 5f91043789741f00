package org.ranok.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A chain of points, none equal to the one before it. It is closed if its ends are equal.
 *
 * <p>An edge may stand for a circular arc, which its {@linkplain Edge bulge} describes, as in DXF.
 * Lengths, areas and fields use the straight chords. Equidistants and drawings use the arcs.
 */
public final class Polyline {

  /** The two halves of a ring are compared at this number of places. */
  private static final int RETRACING_PROBES = 61;

  private final double[] xy;

  /** Each point has the bulge of the edge that ends there. It is null if there are no arcs. */
  private final double @Nullable [] bulges;

  private Polyline(double[] xy, double @Nullable [] bulges) {
    this.xy = xy;
    this.bulges = bulges;
  }

  /** Takes the points as x0, y0, x1, y1…, and drops each that repeats the one before it. */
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

  /** Returns the number of points, counting a closed line's first point twice. */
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

  /** Returns the {@linkplain Edge bulge} of the edge that starts at this point. */
  public double bulge(int edge) {
    return bulges == null ? 0 : bulges[edge + 1];
  }

  public Edge edge(int index) {
    return new Edge(point(index), point(index + 1), bulge(index));
  }

  /** Cuts each arc into chords that lie within the tolerance of it and have their own bulges. */
  public Polyline refined(double tolerance) {
    if (bulges == null) {
      return this;
    }
    Builder builder = new Builder();
    builder.add(x(0), y(0));
    for (int i = 0; i + 1 < size(); i++) {
      builder.addChords(edge(i), tolerance);
    }
    return builder.build();
  }

  public Polyline reversed() {
    Builder builder = new Builder();
    for (int i = size() - 1; i >= 0; i--) {
      builder.add(x(i), y(i), i == size() - 1 ? 0 : -bulge(i));
    }
    return builder.build();
  }

  /** Returns a copy whose last point is moved onto its first. */
  public Polyline withEndsJoined() {
    Builder builder = new Builder();
    for (int i = 0; i < size(); i++) {
      int at = i == size() - 1 ? 0 : i;
      builder.add(x(at), y(at), i == 0 ? 0 : bulge(i - 1));
    }
    return builder.build();
  }

  public List<Point> points() {
    return IntStream.range(0, size()).mapToObj(this::point).toList();
  }

  /** Returns the area within a closed line, which is positive if the line runs anticlockwise. */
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

  /** Returns whether a ring's second half retraces its first, to a fraction of its length. */
  public boolean isTracedTwice(double tolerance) {
    double[] distances = new double[size()];
    for (int i = 1; i < size(); i++) {
      distances[i] = distances[i - 1] + point(i).distanceTo(point(i - 1));
    }
    double length = distances[size() - 1];
    return isClosed()
        && IntStream.range(0, RETRACING_PROBES)
            .mapToDouble(k -> length / 2 * k / RETRACING_PROBES)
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
    private double @Nullable [] bulges;
    private int used;

    public void add(double x, double y) {
      add(x, y, 0);
    }

    /** Adds a point, with the bulge of the edge that ends at it. */
    public void add(double x, double y, double bulge) {
      if (used > 0 && xy[used - 2] == x && xy[used - 1] == y) {
        return;
      }
      if (used == xy.length) {
        xy = Arrays.copyOf(xy, 2 * used);
      }
      if (bulges == null ? bulge != 0 : 2 * bulges.length < xy.length) {
        bulges = Arrays.copyOf(bulges == null ? new double[0] : bulges, xy.length / 2);
      }
      if (bulges != null) {
        bulges[used / 2] = bulge;
      }
      xy[used++] = x;
      xy[used++] = y;
    }

    /** Adds an edge that starts at the last point, as chords within the tolerance of it. */
    public void addChords(Edge edge, double tolerance) {
      long steps =
          (long) Math.min(Integer.MAX_VALUE, Math.ceil(Math.sqrt(edge.sagOfChords() / tolerance)));
      Curve.checkPointCount(size() + steps);
      double bulge = steps < 2 ? edge.bulge() : Math.tan(edge.angle() / 4 / (double) steps);
      for (long k = 1; k < steps; k++) {
        Point point = edge.at((double) k / (double) steps);
        add(point.x(), point.y(), bulge);
      }
      add(edge.to().x(), edge.to().y(), bulge);
    }

    public void addAll(Polyline line) {
      for (int i = 0; i < line.size(); i++) {
        add(line.x(i), line.y(i), i == 0 ? 0 : line.bulge(i - 1));
      }
    }

    public int size() {
      return used / 2;
    }

    public Polyline build() {
      return new Polyline(
          Arrays.copyOf(xy, used), bulges == null ? null : Arrays.copyOf(bulges, used / 2));
    }

    /** Builds the line with a last segment back to the first point, unless it ends there. */
    public Polyline buildClosed() {
      if (used > 0) {
        add(xy[0], xy[1]);
      }
      return build();
    }
  }
}
