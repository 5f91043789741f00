package org.ranok.differential;

import org.ranok.engine.voxel.ImageSize;
import org.ranok.fixtures.Judge;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.graphics.picture.Raster;
import org.ranok.graphics.solid.Body;
import org.ranok.graphics.solid.Camera;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;

/** Compares the outline of a body's picture with rays that the judge follows in even steps. */
final class SolidViewCheck {
  private static final int SIDE = 40;
  private static final int STEPS = 48;
  private static final int FINE_STEPS = 1500;
  private static final int BACKGROUND = 0xF6F7F9;

  /** The picture's side in radii of the ball around the body. */
  private static final double FRAME = 2.04;

  /** A part that is thinner than a step may show in a few pixels, and escape the judge. */
  private static final int MAX_UNEXPLAINED = SIDE;

  private final Judge judge;
  private final Body.Ball ball;
  private final Vector right = direction(Camera.DEFAULT.azimuth() + 90, 0);
  private final Vector up = direction(Camera.DEFAULT.azimuth(), Camera.DEFAULT.elevation() + 90);
  private final Vector towards = direction(Camera.DEFAULT.azimuth(), Camera.DEFAULT.elevation());

  private SolidViewCheck(Program program) {
    judge = new Judge(program.function().model().formula(), 0);
    ball = new Body(program.function().model(), BodyCheck.BOX).enclosingBall();
  }

  static void run(Script script) {
    Program program = script.compile();
    Scene scene =
        new Render(
                program.function(),
                program.sampling().withSize(new ImageSize(SIDE, SIDE)),
                RenderOptions.of(View.SOLID))
            .run(Check.SERIAL);
    Raster picture = scene.picture().paintAll();
    scene.warnings();
    new SolidViewCheck(program).compare(picture);
  }

  private void compare(Raster picture) {
    int unexplained = 0;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        boolean isDrawn = (picture.get(column, row) & 0xFFFFFF) != BACKGROUND;
        if (!isDrawn && meetsThickPart(column + 0.5, row + 0.5)) {
          throw new Disagreement("part not drawn", "at pixel", column, row);
        }
        unexplained += isDrawn && !meetsAnythingNear(column, row) ? 1 : 0;
        if (unexplained > MAX_UNEXPLAINED) {
          throw new Disagreement("drawn where nothing is", "at pixel", column, row);
        }
      }
    }
  }

  private boolean meetsThickPart(double across, double down) {
    for (int step = 0; step < STEPS; step++) {
      Vector at = point(across, down, (step + 0.5) / STEPS);
      if (isInside(at) && BodyCheck.isDeepIn(true, judge, at, FRAME * ball.radius() / SIDE)) {
        return true;
      }
    }
    return false;
  }

  private boolean meetsAnythingNear(int column, int row) {
    for (int k = 0; k < FINE_STEPS * 9; k++) {
      // These irrational steps spread the points evenly through the pixel's column of space.
      Vector at =
          point(
              column + 3 * (k * 0.8191725 % 1) - 1,
              row + 3 * (k * 0.6710436 % 1) - 1,
              k * 0.5497005 % 1);
      if (isInside(at) || isInsideOnNearFace(at)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A body may have a sheet of no thickness on a face of the box, which no point in space would
   * meet. POW(-2, y) is defined on the face y = 5, for example, and nowhere near it.
   */
  private boolean isInsideOnNearFace(Vector at) {
    Box box = BodyCheck.BOX;
    Vector onBox =
        new Vector(box.clamped(at.x(), 0), box.clamped(at.y(), 1), box.clamped(at.z(), 2));
    double distance = onBox.minus(at).length();
    return distance > 0 && distance < FRAME * ball.radius() / SIDE / 2 && isInside(onBox);
  }

  private boolean isInside(Vector at) {
    return BodyCheck.BOX.contains(Box.around(at)) && judge.side(at.toArray()).isAtLeast();
  }

  private Vector point(double across, double down, double depth) {
    double size = FRAME * ball.radius();
    return ball.centre()
        .plus(right, size * (across / SIDE - 0.5))
        .plus(up, size * (0.5 - down / SIDE))
        .plus(towards, size * (0.5 - depth));
  }

  private static Vector direction(double azimuth, double elevation) {
    double around = Math.toRadians(azimuth);
    double above = Math.toRadians(elevation);
    return new Vector(
        Math.cos(around) * Math.cos(above), Math.sin(around) * Math.cos(above), Math.sin(above));
  }
}
