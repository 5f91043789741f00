package org.ranok.graphics.picture;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ranok.engine.voxel.Grid;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.curve.Bezier;
import org.ranok.geometry.curve.Curves;

/** Named curves over a view. */
public final class CurveLayer {
  private static final double LINE_WIDTH = 2.6;
  private static final double DASH = 6;
  private static final int CONSTRUCTION = 0x5B6578;

  /** A control polygon of more points than this gets no labels. */
  private static final int MAX_LABELLED = 10;

  /** A chord that is shorter than this many pixels has no direction. */
  private static final double MIN_CHORD = 1e-6;

  private final Grid grid;
  private final Surface surface;
  private final double pen;

  private CurveLayer(Grid grid, Surface surface) {
    this.grid = grid;
    this.surface = surface;
    pen = Canvas.penFor(grid);
  }

  public static Layer of(Grid grid, Curve curve, int colour) {
    return Layer.of(surface -> new CurveLayer(grid, surface).curve(curve, colour));
  }

  /** Adds the control polygon and, at a given t, de Casteljau's construction and the tangent. */
  public static Layer of(Grid grid, Bezier bezier, OptionalDouble t, int colour) {
    Curve curve = Curves.bezier(bezier);
    return Layer.of(
        surface -> {
          CurveLayer layer = new CurveLayer(grid, surface);
          List<Point> controls =
              Overlay.inPixels(
                  grid,
                  IntStream.rangeClosed(0, bezier.degree()).mapToObj(bezier::control).toList());
          layer.dashed(controls, colour);
          layer.curve(curve, colour);
          layer.controlPoints(controls, colour);
          t.ifPresent(at -> layer.construction(controls, at));
        });
  }

  private void curve(Curve curve, int colour) {
    for (Polyline part : curve.parts()) {
      surface.stroke(Overlay.inPixels(grid, part.points()), LINE_WIDTH * pen, colour);
    }
  }

  private void dashed(List<Point> points, int colour) {
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      // An edge may run far out of the picture.
      double dashes =
          Math.min(grid.width() + grid.height(), Math.ceil(from.distanceTo(to) / (2 * DASH * pen)));
      for (int k = 0; k < dashes; k++) {
        Point start = from.towards(to, (k + 0.25) / dashes);
        surface.stroke(List.of(start, from.towards(to, (k + 0.75) / dashes)), 1.2 * pen, colour);
      }
    }
  }

  private void controlPoints(List<Point> points, int colour) {
    double em = AxesFrame.emFor(grid);
    Point centre = points.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / points.size());
    for (int k = 0; k < points.size(); k++) {
      ring(points.get(k), 10, colour);
      if (points.size() <= MAX_LABELLED) {
        Point at = points.get(k).plus(points.get(k).minus(centre).unit().times(1.2 * em));
        surface.text("P" + (char) ('₀' + k), at.x(), at.y(), em, Surface.CENTRE);
      }
    }
  }

  private void construction(List<Point> controls, double t) {
    List<Point> level = controls;
    Point direction = new Point(0, 0);
    while (level.size() > 1) {
      List<Point> above = level;
      // At a cusp the last two points coincide, so the direction of the level before is kept.
      Point chord = above.get(above.size() - 1).minus(above.get(0));
      if (chord.length() > MIN_CHORD) {
        direction = chord.unit();
      }
      level =
          IntStream.range(1, above.size())
              .mapToObj(k -> above.get(k - 1).towards(above.get(k), t))
              .toList();
      surface.stroke(level, 1.3 * pen, CONSTRUCTION);
      level.forEach(point -> surface.stroke(List.of(point), 6.5 * pen, CONSTRUCTION));
    }
    Point reach = direction.times(0.22 * Math.max(grid.width(), grid.height()));
    surface.stroke(
        List.of(level.get(0).minus(reach), level.get(0).plus(reach)), 2 * pen, Colours.INK);
    surface.stroke(level, 11 * pen, Colours.INK);
  }

  private void ring(Point at, double size, int colour) {
    surface.stroke(List.of(at), size * pen, colour);
    surface.stroke(List.of(at), 0.55 * size * pen, Colours.WHITE);
  }
}
