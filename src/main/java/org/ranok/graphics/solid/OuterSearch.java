package org.ranok.graphics.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.math.Enclosure;

/**
 * Proves that no part of a body lies outside a box, and has the box grown wherever it finds one.
 *
 * <p>A cell is halved across the axis along which the function may change most. So the cells become
 * thin where they must, as between the turns of a twisted part, and stay long elsewhere.
 */
final class OuterSearch {
  private static final int MAX_CELLS = 60_000;

  /** A side is not halved below this fraction of its coordinate and the box's side together. */
  private static final double MIN_SIDE = 1e-12;

  /**
   * A cell that bounds do not show to be empty.
   *
   * @param changes how much the function may change along each axis
   */
  private record Cell(Box box, Tape tape, double centre, Vector changes, int depth) {}

  private final Pruner pruner = new Pruner();
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();

  /** Shallow cells come first, so that one hard place does not take all the work. */
  private final PriorityQueue<Cell> open =
      new PriorityQueue<>(Comparator.comparingInt(Cell::depth));

  private final Function<Vector, Box> grow;
  private Box known;
  private int cellsSeen;
  private boolean isProven = true;

  /** {@code grow} takes a point of the body, and returns a box that holds it and the last box. */
  OuterSearch(Box known, Function<Vector, Box> grow) {
    this.known = known;
    this.grow = grow;
  }

  /** Returns whether the last box surely holds all of the body that is in this space. */
  boolean run(Box space, Tape signs) {
    open.add(new Cell(space, signs, 0, Vector.ZERO, 0));
    while (!open.isEmpty() && cellsSeen < MAX_CELLS) {
      // The best part is followed at once, which finds a thin mast before its many neighbours.
      for (Cell cell = open.remove(); cell != null; ) {
        cell = bestPartOf(cell);
      }
    }
    return isProven && open.stream().allMatch(cell -> known.contains(cell.box));
  }

  /** Splits a cell, returns its most promising part, and queues the others. */
  private @Nullable Cell bestPartOf(Cell cell) {
    List<Cell> parts = new ArrayList<>();
    for (Box box : meetsKnown(cell.box) ? outsideKnown(cell.box) : halves(cell)) {
      cellsSeen++;
      Tape tape = pruner.forSign(cell.tape, box.ranges());
      if (pruner.foundAllOutside()) {
        continue;
      }
      Enclosure found = enclosures.over(tape, box.centre(), box.edges());
      Vector changes =
          new Vector(found.slopeX.maxAbs(), found.slopeY.maxAbs(), found.slopeZ.maxAbs());
      double centre = enclosures.centre(tape);
      if (centre > 0 && Double.isFinite(centre)) {
        known = grow.apply(box.centre());
      }
      if (enclosures.overPieces(tape).hi > 0) {
        double promise = Double.isFinite(centre) ? centre : Double.NEGATIVE_INFINITY;
        parts.add(new Cell(box, tape, promise, changes, cell.depth + 1));
      }
    }
    parts.sort(Comparator.comparingDouble(Cell::centre));
    Cell best = parts.isEmpty() ? null : parts.remove(parts.size() - 1);
    open.addAll(parts);
    return best;
  }

  private boolean meetsKnown(Box box) {
    for (int axis = 0; axis < 3; axis++) {
      if (box.greatest().get(axis) <= known.least().get(axis)
          || box.least().get(axis) >= known.greatest().get(axis)) {
        return false;
      }
    }
    return true;
  }

  /** Returns what is left of a box without the known one, as at most six boxes. */
  private List<Box> outsideKnown(Box box) {
    List<Box> slabs = new ArrayList<>();
    Vector least = box.least();
    Vector greatest = box.greatest();
    for (int axis = 0; axis < 3; axis++) {
      double from = known.least().get(axis);
      double to = known.greatest().get(axis);
      if (least.get(axis) < from) {
        slabs.add(new Box(least, greatest.with(axis, from)));
        least = least.with(axis, from);
      }
      if (greatest.get(axis) > to) {
        slabs.add(new Box(least.with(axis, to), greatest));
        greatest = greatest.with(axis, to);
      }
    }
    return slabs;
  }

  private List<Box> halves(Cell cell) {
    int best = -1;
    for (int axis = 0; axis < 3; axis++) {
      double scale = known.side(axis) + Math.abs(cell.box.centre().get(axis));
      if (cell.box.side(axis) > MIN_SIDE * scale && (best < 0 || isBetter(cell, axis, best))) {
        best = axis;
      }
    }
    isProven &= best >= 0;
    return best < 0 ? List.of() : cell.box.halves(best);
  }

  /** Prefers the greater change. If both are unbounded, as at a jump, it takes the longer side. */
  private boolean isBetter(Cell cell, int axis, int other) {
    double change = cell.changes.get(axis);
    double otherChange = cell.changes.get(other);
    return change == otherChange
        ? cell.box.side(axis) / known.side(axis) > cell.box.side(other) / known.side(other)
        : change > otherChange;
  }
}
