package org.ranok.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Edge;
import org.ranok.geometry.Extent;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.math.Rect;

/**
 * Draws one line of a drawing from segments and smooth pieces, through an affine map. The pieces
 * become chords within 1e-4 of the line's size, whose bulges keep within about 1e-6 of it.
 */
public final class Pen {
  /** The arcs that the bulges describe keep within this fraction of the chords' tolerance. */
  private static final double ARC_FRACTION = 1.0 / 64;

  private static final double[] PROBES = {0.2, 0.8};
  private static final int FIRST_STEPS = 4;
  private static final int MAX_HALVINGS = 12;

  /** A smaller bulge, or a smaller gap relative to the coordinates, counts as zero. */
  private static final double ROUNDING = 1e-12;

  /** A path for t from 0 to 1, or a straight segment if the path is null. */
  private record Piece(@Nullable ParametricPath path, Point end) {}

  private final UnaryOperator<Point> map;
  private final Point start;
  private final List<Piece> pieces = new ArrayList<>();
  private final Extent extent = new Extent();
  private Point position;

  public Pen(UnaryOperator<Point> map, Point start) {
    this.map = map;
    this.start = start;
    position = start;
    include(start);
  }

  public Point position() {
    return position;
  }

  public void lineTo(Point end) {
    add(new Piece(null, end));
  }

  public void arcTo(Point end, double bulge) {
    boolean isStraight = bulge == 0 || end.equals(position);
    add(new Piece(isStraight ? null : new Edge(position, end, bulge)::at, end));
  }

  /** Draws a path that starts at the pen, for t from 0 to 1. Its end is given exactly. */
  public void follow(ParametricPath path, Point end) {
    add(new Piece(path, end));
  }

  /** Draws centre + u·cos t + v·sin t, whose point at {@code from} is the pen's position. */
  public void followEllipse(Point centre, Point u, Point v, double from, double sweep, Point end) {
    follow(
        t ->
            centre
                .plus(u.times(Math.cos(from + t * sweep)))
                .plus(v.times(Math.sin(from + t * sweep))),
        end);
  }

  /** Draws back to the start. A last piece that ends within rounding of it is snapped to it. */
  public void close() {
    Point end = map.apply(position);
    if (!pieces.isEmpty()
        && end.distanceTo(map.apply(start))
            <= ROUNDING * (extent.rect().diagonal() + end.length())) {
      add(new Piece(pieces.remove(pieces.size() - 1).path, start));
    } else {
      lineTo(start);
    }
  }

  public Polyline line() {
    Curve.checkReach(extent.rect());
    Rect box = extent.rect();
    double tolerance = Curves.FLATNESS * Math.max(box.width(), box.height());
    Polyline.Builder builder = new Polyline.Builder();
    Point last = map.apply(start);
    builder.add(last.x(), last.y());
    for (Piece piece : pieces) {
      Cancelled.check();
      ParametricPath path = piece.path;
      Point end = map.apply(piece.end);
      if (path == null) {
        builder.add(end.x(), end.y());
      } else {
        Chords chords = new Chords(t -> map.apply(path.at(t)), tolerance, builder);
        for (int k = 1; k <= FIRST_STEPS; k++) {
          double t = (double) k / FIRST_STEPS;
          Point next = k == FIRST_STEPS ? end : chords.path.at(t);
          chords.add(t - 1.0 / FIRST_STEPS, last, t, next, 0);
          last = next;
        }
      }
      last = end;
    }
    return builder.build();
  }

  private void add(Piece piece) {
    Curve.checkPointCount(pieces.size());
    pieces.add(piece);
    if (piece.path != null) {
      for (int k = 1; k < FIRST_STEPS; k++) {
        include(piece.path.at((double) k / FIRST_STEPS));
      }
    }
    include(piece.end);
    position = piece.end;
  }

  private void include(Point point) {
    Point mapped = map.apply(point);
    extent.add(mapped.x(), mapped.y());
  }

  private record Chords(ParametricPath path, double tolerance, Polyline.Builder builder) {
    void add(double t0, Point from, double t1, Point to, int halvings) {
      Point middle = path.at((t0 + t1) / 2);
      Edge arc = Edge.through(from, middle, to);
      boolean fits = arc.sag() <= tolerance;
      for (double probe : PROBES) {
        fits = fits && arc.distanceTo(path.at(t0 + probe * (t1 - t0))) <= ARC_FRACTION * tolerance;
      }
      if (fits || halvings == MAX_HALVINGS || tolerance == 0) {
        builder.add(to.x(), to.y(), fits && Math.abs(arc.bulge()) > ROUNDING ? arc.bulge() : 0);
        Curve.checkPointCount(builder.size());
      } else {
        add(t0, from, (t0 + t1) / 2, middle, halvings + 1);
        add((t0 + t1) / 2, middle, t1, to, halvings + 1);
      }
    }
  }
}
