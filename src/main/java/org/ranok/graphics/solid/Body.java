package org.ranok.graphics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Sampler;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.eval.TapeWriter;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;

/** The part of a box where a function of x, y and z is positive. Undefined places are empty. */
public record Body(ModelFunction function, Box box) {
  private static final int OCTREE_DEPTH = 5;
  private static final int MAX_REFINEMENTS = 3;
  private static final int FACE_SAMPLES = 128;

  /** A ball that holds the body. */
  public record Ball(Vector centre, double radius) {
    /** Returns the smallest ball that holds both. */
    public Ball including(Ball other) {
      Vector between = other.centre.minus(centre);
      double wide = (between.length() + radius + other.radius) / 2;
      if (wide <= radius) {
        return this;
      }
      return wide <= other.radius
          ? other
          : new Ball(centre.plus(between.unit(), wide - radius), wide);
    }
  }

  /** Tells whether the function is positive at any of a grid of samples on the box's faces. */
  public boolean isCutByBox() {
    Sampler sampler = new Sampler(function.pointTape(3, Slopes.WITHOUT));
    double[][] points = new double[3][FACE_SAMPLES * FACE_SAMPLES];
    for (int face = 0; face < 6; face++) {
      int normal = face / 2;
      Arrays.fill(points[normal], (face % 2 == 0 ? box.least() : box.greatest()).get(normal));
      for (int k = 1; k < 3; k++) {
        int axis = (normal + k) % 3;
        int period = k == 1 ? 1 : FACE_SAMPLES;
        for (int i = 0; i < points[axis].length; i++) {
          double step = (i / period % FACE_SAMPLES) + 0.5;
          points[axis][i] = box.least().get(axis) + box.side(axis) * step / FACE_SAMPLES;
        }
      }
      if (Arrays.stream(sampler.at(points, points[0].length)[0]).anyMatch(value -> value > 0)) {
        return true;
      }
    }
    return false;
  }

  public boolean isSurelyEmpty() {
    return occupiedCells(box).isEmpty();
  }

  /** Returns a ball that frames the body rather than its box, from any direction. */
  public Ball enclosingBall() {
    return ballWithin(box, MAX_REFINEMENTS);
  }

  /** Returns a pruner that must not improve, since that would move edges in approved pictures. */
  Pruner pruner() {
    return new Pruner(
        function.hasWrittenOutROperations() ? Pruner.Factors.LOOKED_THROUGH : Pruner.Factors.KEPT);
  }

  /** Returns a tape with slopes for {@link org.ranok.engine.graph.Formula#domainIn} the box. */
  Optional<Tape> domain() {
    return function
        .inSpace()
        .domainIn(box.ranges())
        .map(domain -> TapeWriter.forPoints(domain, new double[3], 3, Slopes.WITH));
  }

  private Ball ballWithin(Box region, int refinements) {
    List<Box> cells = occupiedCells(region);
    if (cells.isEmpty()) {
      return new Ball(region.centre(), region.diagonal() / 2);
    }
    Box all = cells.get(0);
    for (Box cell : cells) {
      all = all.including(cell.least()).including(cell.greatest());
    }
    if (refinements > 0 && all.diagonal() < region.diagonal() / 3) {
      return ballWithin(all, refinements - 1);
    }
    double radius = 0;
    for (Box cell : cells) {
      radius = Math.max(radius, cell.centre().minus(all.centre()).length() + cell.diagonal() / 2);
    }
    return new Ball(all.centre(), radius);
  }

  private List<Box> occupiedCells(Box region) {
    List<Box> cells = new ArrayList<>();
    collectCells(pruner(), function.framingTape(), region, OCTREE_DEPTH, cells);
    return cells;
  }

  private static void collectCells(
      Pruner pruner, Tape wider, Box cell, int halvings, List<Box> cells) {
    Vector least = cell.least();
    Vector greatest = cell.greatest();
    Tape tape = pruner.forSign(wider, cell.ranges());
    if (pruner.foundAllOutside()) {
      return;
    }
    if (halvings == 0) {
      cells.add(cell);
      return;
    }
    for (int octant = 0; octant < 8; octant++) {
      Vector corner =
          new Vector(
              ((octant & 1) == 0 ? least : greatest).x(),
              ((octant & 2) == 0 ? least : greatest).y(),
              ((octant & 4) == 0 ? least : greatest).z());
      collectCells(pruner, tape, Box.around(corner, cell.centre()), halvings - 1, cells);
    }
  }
}
