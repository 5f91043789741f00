package org.ranok.differential;

import java.util.Optional;
import java.util.SplittableRandom;
import org.ranok.engine.voxel.Sampling;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Judge.Side;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.graphics.solid.BoxFinder;
import org.ranok.jobs.render.BoxChoice;
import org.ranok.jobs.service.MeasureSolid;
import org.ranok.language.compile.Program;
import org.ranok.numerics.meshing.SolidMeasures;
import org.ranok.support.text.InputException;

/** Tests a body's volume and its automatic box. */
final class BodyCheck {
  static final Box BOX = Box.ofCorners(-5, -5, -5, 5, 5, 5);

  private static final int SIDE = 32;
  private static final int UNSEEN_CELLS = 16;
  private static final int SAMPLES_IN_BALL = 200;
  private static final int SAMPLES_OUTSIDE_BOX = 20_000;

  private BodyCheck() {}

  /**
   * Whether all points near this one are in the box, and surely inside or surely outside the body.
   */
  static boolean isDeepIn(boolean inside, Judge judge, Vector centre, double reach) {
    SplittableRandom random = new SplittableRandom(8);
    Vector at = centre;
    for (int k = 0; k < SAMPLES_IN_BALL; k++) {
      if (judge.side(at.toArray()).isAtLeast() != inside || !BOX.contains(Box.around(at))) {
        return false;
      }
      at = centre.plus(randomVector(random), reach);
    }
    return judge.isSettled(centre.toArray());
  }

  static void volume(Script script) {
    Program program = script.compile();
    SolidMeasures found = measures(script);
    found.report();
    if (!isResolved(found)) {
      return;
    }
    Judge judge = Judge.ofBoundary(program.function().model(), 0);
    SplittableRandom random = new SplittableRandom(9);
    boolean[] inside = new boolean[SIDE * SIDE * SIDE];
    int count = 0;
    int changes = 0;
    for (int i = 0; i < inside.length; i++) {
      int[] cell = {i % SIDE, i / SIDE % SIDE, i / SIDE / SIDE};
      double[] at = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = -5 + 10 * (cell[axis] + random.nextDouble()) / SIDE;
      }
      if (i % 50 == 0 && !judge.isSettled(at)) {
        return;
      }
      inside[i] = judge.side(at).isAtLeast();
      count += inside[i] ? 1 : 0;
      for (int axis = 0, stride = 1; axis < 3; axis++, stride *= SIDE) {
        changes += cell[axis] > 0 && inside[i] != inside[i - stride] ? 1 : 0;
      }
    }
    double cell = Math.pow(10.0 / SIDE, 3);
    double error = (UNSEEN_CELLS + 3 * Math.sqrt(changes)) * cell;
    if (Math.abs(found.volume() - count * cell) > error + found.volumeError()) {
      throw new Disagreement("volume", found.volume(), "against", count * cell, "±", error);
    }
  }

  /**
   * A body that is turned and moved meets other cells, and its volume must agree within both
   * errors.
   */
  static void movedVolume(Script script) {
    Script ball = script.wrapped("MIN(#0, SPHERE(0, 0, 0, 4.5))");
    SolidMeasures own = measures(ball);
    SolidMeasures other =
        measures(ball.wrapped("MOVE3(ROTATE_X(ROTATE_Z(#0, 0.7), 0.4), 0.3, -0.2, 0.1)"));
    if (isResolved(own)
        && isResolved(other)
        && Math.abs(own.volume() - other.volume()) > own.volumeError() + other.volumeError()) {
      throw new Disagreement(
          "error bound",
          own.volume(),
          "±",
          own.volumeError(),
          "but",
          other.volume(),
          "±",
          other.volumeError());
    }
  }

  private static SolidMeasures measures(Script script) {
    return new MeasureSolid(
            script.compile().function(),
            new Sampling(script.rect(), Optional.empty(), true),
            BoxChoice.RANGES)
        .run(Check.SERIAL);
  }

  /** Its notes say if the lattice has lost a part. */
  private static boolean isResolved(SolidMeasures found) {
    return found.notes().stream().noneMatch(note -> note.key().startsWith("meshing.mesher."));
  }

  /** A box that comes without a warning has no point of the body outside it. */
  static void automaticBox(Script script) {
    Program program = script.compile();
    BoxFinder.Found found;
    try {
      found = BoxChoice.AUTO.resolve(program.function(), program.sampling());
    } catch (InputException isEmptyOrEndless) {
      return;
    }
    Judge judge = new Judge(program.function().model().formula(), 0);
    SplittableRandom random = new SplittableRandom(10);
    for (int k = 0; k < SAMPLES_OUTSIDE_BOX && found.isProven(); k++) {
      Vector at = randomVector(random).times(k % 4 == 0 ? 30 : 7);
      if (!found.box().contains(Box.around(at))
          && judge.side(at.toArray()) == Side.ABOVE
          && judge.isSettled(at.toArray())) {
        throw new Disagreement("cut off", at, "by", found.box().format());
      }
    }
  }

  private static Vector randomVector(SplittableRandom random) {
    return new Vector(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }
}
