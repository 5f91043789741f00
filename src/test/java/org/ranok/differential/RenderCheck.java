package org.ranok.differential;

import org.ranok.engine.graph.Formula;
import org.ranok.engine.voxel.Grid;
import org.ranok.engine.voxel.Plane;
import org.ranok.engine.voxel.Sampling;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Judge.Side;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.jobs.render.Scene;
import org.ranok.jobs.render.View;
import org.ranok.jobs.service.Render;
import org.ranok.language.compile.Program;

/** Compares each view of the rectangle with the judge, pixel by pixel. */
final class RenderCheck {
  /** It spans several tiles, and a row and a column lie on the axes of the default rectangle. */
  private static final int WIDTH = 75;

  private static final int HEIGHT = 69;

  /** Slopes take longer to judge, so one pixel in this many is compared. */
  private static final int SLOPE_STRIDE = 7;

  private final Grid grid;

  /** The paper shows outside the region of a solution, in place of the colour for undefined. */
  private final boolean isSolution;

  private final Judge values;
  private final Judge slopesX;
  private final Judge slopesY;
  private final Side[] sides = new Side[WIDTH * HEIGHT];

  private RenderCheck(Formula formula, Grid grid) {
    this.grid = grid;
    isSolution = !formula.regions().isEmpty();
    values = new Judge(formula, 0);
    slopesX = new Judge(new Formula(formula.graph(), formula.derivative(0)), 0);
    slopesY = new Judge(new Formula(formula.graph(), formula.derivative(1)), 0);
    for (int i = 0; i < sides.length; i++) {
      sides[i] = values.side(point(i));
    }
  }

  static void run(Script script) {
    Program program = script.compile();
    Grid grid = new Grid(script.rect(), WIDTH, HEIGHT);
    Scene scene =
        new Render(program.function(), Sampling.of(grid), RenderOptions.of(View.MASK))
            .run(Check.SERIAL);
    RenderCheck check = new RenderCheck(program.function().model().formula(), grid);
    for (View view : View.values()) {
      if (view != View.SOLID) {
        check.compare(view, scene.showing(view).picture().paintAll());
      }
    }
    scene.warnings();
  }

  private void compare(View view, Raster picture) {
    switch (view) {
      case MASK -> compareMask(picture);
      case SHADE, FIELD, FLAT -> compareColours(view, picture);
      case N1, N2, N3, N4 -> compareTones(view.component(), picture);
      default -> {
        // The other views are sheets of the four M-images, which are compared one by one.
        if (picture.pixels().length < 4 * sides.length) {
          throw new Disagreement("sheet too small", view);
        }
      }
    }
  }

  private void compareMask(Raster mask) {
    for (int i = 0; i < sides.length; i++) {
      int expected = sides[i] == Side.UNDEFINED ? 128 : sides[i].isAtLeast() ? 255 : 0;
      if ((mask.pixels()[i] & 0xFF) != expected && values.isSettled(point(i))) {
        throw new Disagreement("mask", sides[i], "at", point(i));
      }
    }
  }

  /** Inside is blue in all these views. Lines and smoothing colour the pixels near a boundary. */
  private void compareColours(View view, Raster picture) {
    for (int i = 0; i < sides.length; i++) {
      int colour = picture.pixels()[i];
      int blueness = (colour & 0xFF) - (colour >> 16 & 0xFF);
      boolean isRight =
          switch (sides[i]) {
            case UNDEFINED ->
                colour == Colours.UNDEFINED || (isSolution && Math.abs(blueness) < 30);
            case ABOVE -> colour != Colours.UNDEFINED && blueness >= 0;
            case BELOW -> colour != Colours.UNDEFINED && blueness <= 30;
            case AT -> colour != Colours.UNDEFINED;
          };
      if (!isRight && isFarFromBoundary(i)) {
        throw new Disagreement(view.label(), sides[i], Integer.toHexString(colour), "at", point(i));
      }
    }
  }

  private boolean isFarFromBoundary(int pixel) {
    double[] centre = point(pixel);
    for (int across = -20; across <= 20; across++) {
      for (int down = -20; down <= 20; down++) {
        double x = centre[0] + across * grid.dx() / 10;
        if (values.side(x, centre[1] + down * grid.dy() / 10) != sides[pixel]) {
          return false;
        }
      }
    }
    return values.isSettled(centre);
  }

  private void compareTones(int component, Raster picture) {
    for (int i = component; i < sides.length; i += SLOPE_STRIDE) {
      double[] at = point(i);
      Plane plane = new Plane(at[0], at[1], values.value(at), slopesX.value(at), slopesY.value(at));
      double expected = 255 * (1 + plane.localFunction()[component]) / 2;
      int tone = picture.pixels()[i] & 0xFF;
      // A slope that is not a number, as on the edge of a domain, has no tone to compare.
      if (Math.abs(tone - expected) > 1 && isSettled(plane)) {
        throw new Disagreement("M-image", "n" + (component + 1), tone, "for", expected, "at", at);
      }
    }
  }

  private boolean isSettled(Plane plane) {
    double[] at = {plane.x(), plane.y()};
    double size = 1 + Math.abs(plane.slopeX()) + Math.abs(plane.slopeY());
    return values.roundingAt(at) + slopesX.roundingAt(at) + slopesY.roundingAt(at) < 1e-4 * size
        && isSmoothAt(at, size);
  }

  /** On a kink either side's slope is right. */
  private boolean isSmoothAt(double[] at, double size) {
    for (int corner = 0; corner < 4; corner++) {
      double[] near = {at[0] + (corner % 2 - 0.5) * 2e-9, at[1] + (corner / 2 - 0.5) * 3e-9};
      double change =
          Math.abs(slopesX.value(near) - slopesX.value(at))
              + Math.abs(slopesY.value(near) - slopesY.value(at));
      if (!(change < 1e-3 * size)) {
        return false;
      }
    }
    return true;
  }

  private double[] point(int pixel) {
    return new double[] {grid.x(pixel % WIDTH), grid.y(pixel / WIDTH)};
  }
}
