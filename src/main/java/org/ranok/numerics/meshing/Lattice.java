package org.ranok.numerics.meshing;

import java.util.stream.IntStream;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.eval.TapeWriter;
import org.ranok.engine.graph.Choices;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** A grid around a box. Its coordinates count cells, and its outer nodes lie beyond the box. */
public final class Lattice {
  public static final int MAX_CELLS = 1024;
  static final int BLOCK = 8;

  /** A thin box gets flatter cells, so that each side has at least this many. */
  private static final int MIN_CELLS = 4;

  /** The nodes are shifted by these odd parts of a cell, so that they miss round coordinates. */
  private static final double[] OFFSETS = {0.4713729, 0.5381917, 0.4372651};

  /** A mesh is refused if storing rounds a coordinate by this fraction of a cell. */
  private static final double MAX_ROUNDING = 0.01;

  /** The clearance is at least this part of a cell, and this many roundings of a coordinate. */
  private static final double MIN_CLEARANCE = 2e-3;

  private static final double CLEARANCE_ROUNDINGS = 12;

  /** A cube is widened by this fraction of a cell, to allow for rounding. */
  private static final double CUBE_MARGIN = 0.01;

  /** How the coordinates will be stored. */
  public enum Precision {
    SINGLE,
    DOUBLE
  }

  final Box box;
  final int[] blocks = new int[3];

  /** A vertex keeps this fraction of a cell away from the nodes. */
  final double clearance;

  private final double[] steps = new double[3];
  private final Precision precision;

  /** Takes the number of cells on each axis. Refuses a box too far out for the precision. */
  Lattice(Box box, int[] cells, Precision precision) {
    this.box = box;
    this.precision = precision;
    double rounding = 0;
    for (int axis = 0; axis < 3; axis++) {
      steps[axis] = box.side(axis) / cells[axis];
      blocks[axis] = (cells[axis] + 2 + BLOCK - 1) / BLOCK;
      double reach =
          Math.max(Math.abs(box.least().get(axis)), Math.abs(box.greatest().get(axis)))
              + steps[axis];
      double ulp = precision == Precision.SINGLE ? Math.ulp((float) reach) : Math.ulp(reach);
      rounding = Math.max(rounding, ulp / steps[axis]);
    }
    if (!(rounding < MAX_ROUNDING)) {
      throw new InputException(Message.of("meshing.lattice.too-far-from-origin"));
    }
    clearance = Math.max(MIN_CLEARANCE, CLEARANCE_ROUNDINGS * rounding);
  }

  /** Returns a lattice with the given number of cells along the longest side. */
  public static Lattice around(Box box, int cells, Precision precision) {
    return new Lattice(box, counts(box, cells, 3), precision);
  }

  /** Returns a lattice for a prism along z, which needs only a few cells in height. */
  public static Lattice aroundPrism(Box box, int cells, Precision precision) {
    return new Lattice(box, counts(box, cells, 2), precision);
  }

  private static int[] counts(Box box, int cells, int axes) {
    if (cells < 2 || cells > MAX_CELLS) {
      throw new InputException(
          Message.of("meshing.lattice.size-out-of-range", Numbers.count(MAX_CELLS), cells));
    }
    double longest = IntStream.range(0, axes).mapToDouble(box::side).max().orElseThrow();
    int[] counts = {MIN_CELLS, MIN_CELLS, MIN_CELLS};
    for (int axis = 0; axis < axes; axis++) {
      int share = (int) Math.round(cells * box.side(axis) / longest);
      counts[axis] = Math.max(Math.min(cells, MIN_CELLS), share);
    }
    return counts;
  }

  double step(int axis) {
    return steps[axis];
  }

  double toWorld(int axis, double place) {
    return box.least().get(axis) + (place - OFFSETS[axis]) * steps[axis];
  }

  Vector toWorld(Vector place) {
    return new Vector(toWorld(0, place.x()), toWorld(1, place.y()), toWorld(2, place.z()));
  }

  /** Returns the coordinate that the file will have. */
  double stored(int axis, double place) {
    return precision == Precision.SINGLE ? (float) toWorld(axis, place) : toWorld(axis, place);
  }

  /** Returns the nearest place that the file can hold. */
  double snapped(int axis, double place) {
    return (stored(axis, place) - box.least().get(axis)) / steps[axis] + OFFSETS[axis];
  }

  /** Returns a cube of cells in the model's coordinates, with a little room around it. */
  Box cube(int x, int y, int z, int side) {
    Vector least = new Vector(x, y, z);
    Vector one = new Vector(1, 1, 1);
    return new Box(
        toWorld(least.plus(one, -CUBE_MARGIN)), toWorld(least.plus(one, side + CUBE_MARGIN)));
  }

  /** Returns a tape with the sign of the body, cut off by the box. */
  Tape signsOf(ModelFunction body) {
    Formula signs = body.forBoundary(0).inSpace().negativeOutsideDomain(box.ranges());
    Graph graph = signs.graph();
    int node = signs.root();
    for (int k = 0; k < 6; k++) {
      int beyond = graph.subtract(graph.argument(k / 2), graph.constant(box.ranges()[k]));
      node = graph.apply(Choices.MIN, node, k % 2 == 0 ? beyond : graph.negate(beyond));
    }
    return TapeWriter.forPoints(new Formula(graph, node), new double[3], 3, Slopes.WITHOUT);
  }
}
