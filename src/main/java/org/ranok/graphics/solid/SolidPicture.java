package org.ranok.graphics.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.Band;
import org.ranok.geometry.Point;
import org.ranok.geometry.Vector;
import org.ranok.graphics.picture.Canvas;
import org.ranok.graphics.picture.ColourRamp;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.graphics.picture.Surface;
import org.ranok.support.concurrent.Workers;

/** A body lit by its exact normals. Pixels at an edge get two more rays. */
public final class SolidPicture implements Picture {
  private static final int TILE = 64;
  private static final int BACKGROUND = 0xF6F7F9;
  private static final ColourRamp BODY =
      new ColourRamp(0x0B1F4D, 0x1A479E, 0x3579DC, 0x7DB4FA, 0xEAF4FF);
  private static final ColourRamp CUT =
      new ColourRamp(0x5A2A0C, 0xA8531C, 0xE58A3C, 0xF8BE84, 0xFFF1E0);
  private static final Vector KEY_LIGHT = new Vector(-0.45, 0.65, 0.62).unit();
  private static final Vector FILL_LIGHT = new Vector(0.8, -0.1, 0.45).unit();
  private static final Vector HALF_VECTOR = KEY_LIGHT.plus(new Vector(0, 0, 1), 1).unit();
  private static final int EDGE_CONTRAST = 28;

  /** The rays pass through these places of their pixel. */
  private static final Point[] SAMPLE_OFFSETS = {
    new Point(0.5, 0.5), new Point(0.17, 0.2), new Point(0.83, 0.8)
  };

  private final Body body;
  private final Optional<Tape> domain;
  private final Projection projection;
  private final int width;
  private final int height;
  private final List<String> axisNames;
  private final Workers workers;

  /** If the three axes are given names, a small tripod shows their directions. */
  public SolidPicture(
      Body body,
      Body.Ball framed,
      Camera camera,
      int width,
      int height,
      List<String> axisNames,
      Workers workers) {
    this.body = body;
    domain = body.domain();
    this.width = width;
    this.height = height;
    this.axisNames = axisNames;
    this.workers = workers;
    projection = Projection.framing(framed, camera, width, height);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Raster paint(Band band) {
    return paint(band, DEFAULT_BACKGROUND);
  }

  @Override
  public Raster paint(Band band, int paper) {
    int background = paper == DEFAULT_BACKGROUND ? BACKGROUND : paper;
    Band withNeighbours = new Band(band.firstRow() - 1, band.rows() + 2).within(height);
    Raster rough = new Raster(width, withNeighbours.rows());
    cast(rough, withNeighbours, (column, row) -> true, 0, 1, background);
    Raster smooth = rough.paint(new Band(band.firstRow() - withNeighbours.firstRow(), band.rows()));
    Pixels edges = (column, row) -> isAtEdge(rough, column, row - withNeighbours.firstRow());
    cast(smooth, band, edges, 1, SAMPLE_OFFSETS.length, background);
    drawTripod(new Canvas(smooth, band));
    return smooth;
  }

  private interface Pixels {
    boolean has(int column, int row);
  }

  /** Averages into the chosen pixels the rays through the sample offsets first to end − 1. */
  private void cast(Raster raster, Band band, Pixels chosen, int first, int end, int background) {
    int columns = (width + TILE - 1) / TILE;
    workers.forEachWithState(
        columns * ((band.rows() + TILE - 1) / TILE),
        () -> {
          Tracer tracer = new Tracer(body, domain, projection);
          return tile -> {
            int left = tile % columns * TILE;
            int top = band.firstRow() + tile / columns * TILE;
            List<Ray> rays =
                raysOf(left, top, Math.min(top + TILE, band.endRow()), chosen, first, end);
            tracer.trace(rays, left, top, TILE);
            for (int i = 0; i < rays.size(); i++) {
              Ray ray = rays.get(i);
              int at = ((int) ray.v - band.firstRow()) * width + (int) ray.u;
              int colour = ray.hasHit() ? colour(ray) : background;
              double share = 1.0 / (1 + first + i % (end - first));
              raster.pixels()[at] = Colours.mix(raster.pixels()[at], colour, share);
            }
          };
        });
  }

  private List<Ray> raysOf(int left, int top, int bottom, Pixels chosen, int first, int end) {
    List<Ray> rays = new ArrayList<>();
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < Math.min(left + TILE, width); column++) {
        if (chosen.has(column, row)) {
          for (int k = first; k < end; k++) {
            Point offset = SAMPLE_OFFSETS[k];
            rays.add(new Ray(column + offset.x(), row + offset.y(), projection, body.box()));
          }
        }
      }
    }
    return rays;
  }

  private int colour(Ray ray) {

    Vector normal = ray.normal;
    double specular = Math.max(0, normal.dot(HALF_VECTOR));
    for (int squarings = 0; squarings < 6; squarings++) {
      specular *= specular;
    }
    double light =
        0.17
            + 0.5 * Math.max(0, normal.dot(KEY_LIGHT))
            + 0.15 * Math.max(0, normal.dot(FILL_LIGHT))
            + 0.2 * specular;
    double nearness = 0.5 - ray.hit / projection.depth();
    return (ray.isCut() ? CUT : BODY).at(light * (1 + 0.45 * nearness));
  }

  private static boolean isAtEdge(Raster raster, int column, int row) {
    int own = raster.get(column, row);
    return Colours.difference(own, raster.get(Math.max(column - 1, 0), row)) > EDGE_CONTRAST
        || Colours.difference(own, raster.get(Math.min(column + 1, raster.width() - 1), row))
            > EDGE_CONTRAST
        || Colours.difference(own, raster.get(column, Math.max(row - 1, 0))) > EDGE_CONTRAST
        || Colours.difference(own, raster.get(column, Math.min(row + 1, raster.height() - 1)))
            > EDGE_CONTRAST;
  }

  private void drawTripod(Canvas canvas) {
    double em = projection.depth() / 32.0;
    Point foot = new Point(3.6 * em, height - 3.2 * em);
    for (int axis = 0; axis < axisNames.size(); axis++) {
      Vector seen = projection.seen(Vector.along(axis, 1));
      Point arm = new Point(seen.x(), -seen.y());
      Point label = foot.plus(arm.times(2.2 * em)).plus(arm.unit().times(0.7 * em));
      canvas.stroke(List.of(foot, foot.plus(arm.times(2.2 * em))), em / 10, Colours.INK);
      canvas.text(axisNames.get(axis), label.x(), label.y(), em, Surface.CENTRE);
    }
  }
}
