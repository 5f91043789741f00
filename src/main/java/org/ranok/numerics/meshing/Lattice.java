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

/**
 * A grid around a box. Its own coordinates count cells, and its outermost nodes lie beyond the box.
 */
public final class Lattice {
  public static final int MAX_CELLS = 1024;
  static final int BLOCK = 8;

  /** A thin box gets flatter cells. */
  private static final int MIN_CELLS = 4;

  /** In cells: of no round size, so that faces with round coordinates pass no node. */
  private static final double[] OFFSETS = {0.4713729, 0.5381917, 0.4372651};

  /** In cells: the coarsest rounding of a stored coordinate that still allows a mesh. */
  private static final double MAX_ROUNDING = 0.01;

  /** In cells, and in roundings of a coordinate: the clearance is at least both. */
  private static final double MIN_CLEARANCE = 2e-3;

  private static final double CLEARANCE_ROUNDINGS = 12;

  /** In cells: the room around a cube, against rounding. */
  private static final double CUBE_MARGIN = 0.01;

  /** How the coordinates will be stored. */
  public enum Precision {
    SINGLE,
    DOUBLE
  }

  final Box box;
  final int[] blocks = new int[3];

  /** In cells: how near a vertex may come to a node. */
  final double clearance;

  private final double[] steps = new double[3];
  private final Precision precision;

  /** So many cells along each axis. It refuses a box that is too far out for the precision. */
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
      rounding =
          Math.max(
              rounding,
              (precision == Precision.SINGLE ? Math.ulp((float) reach) : Math.ulp(reach))
                  / steps[axis]);
    }
    if (!(rounding < MAX_ROUNDING)) {
      throw new InputException(Message.of("meshing.lattice.far"));
    }
    clearance = Math.max(MIN_CLEARANCE, CLEARANCE_ROUNDINGS * rounding);
  }

  /** With so many cells along the longest side. */
  public static Lattice around(Box box, int cells, Precision precision) {
    return new Lattice(box, counts(box, cells, 3), precision);
  }

  /** For a prism along z, whose height needs no more cells than the fewest. */
  public static Lattice aroundPrism(Box box, int cells, Precision precision) {
    return new Lattice(box, counts(box, cells, 2), precision);
  }

  private static int[] counts(Box box, int cells, int axes) {
    if (cells < 2 || cells > MAX_CELLS) {
      throw new InputException(Message.of("meshing.lattice.size", Numbers.count(MAX_CELLS), cells));
    }
    double longest = IntStream.range(0, axes).mapToDouble(box::side).max().orElseThrow();
    return IntStream.range(0, 3)
        .map(
            axis ->
                axis < axes
                    ? Math.max(
                        Math.min(cells, MIN_CELLS),
                        (int) Math.round(cells * box.side(axis) / longest))
                    : MIN_CELLS)
        .toArray();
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

  /** The coordinate that the file will have. */
  double stored(int axis, double place) {
    return precision == Precision.SINGLE ? (float) toWorld(axis, place) : toWorld(axis, place);
  }

  /** The nearest place that the file can hold. */
  double snapped(int axis, double place) {
    return (stored(axis, place) - box.least().get(axis)) / steps[axis] + OFFSETS[axis];
  }

  /** A cube of cells, with a little room around it. */
  Box cube(int x, int y, int z, int side) {
    Vector least = new Vector(x, y, z);
    Vector one = new Vector(1, 1, 1);
    return new Box(
        toWorld(least.plus(one, -CUBE_MARGIN)), toWorld(least.plus(one, side + CUBE_MARGIN)));
  }

  /** A tape with the sign of the body, cut off by the box. */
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
