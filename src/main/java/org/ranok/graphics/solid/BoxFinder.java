package org.ranok.graphics.solid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.PointEvaluator;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.Slopes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.math.Bounds;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * Finds the box of a body, wherever it lies within {@link #REACH} of the origin.
 *
 * <p>It keeps a box around the points found to be inside, and the cells of space beyond that box
 * which bounds cannot show to be empty. Each round halves those cells, the nearer ones more finely,
 * until none is left. If that takes too long, an {@link OuterSearch} goes on from the box so far.
 */
public final class BoxFinder {
  /** A body that comes near this far counts as unbounded. */
  static final double REACH = 0x1p32;

  /** Cells within this fraction of a side from the inner box are not searched. */
  private static final double SLACK = 0.015;

  /** The result has this fraction of each side as a margin around the inner box. */
  private static final double MARGIN = 0.03;

  /** This is added to the distance from the origin, so that halving ends there too. */
  private static final double MIN_SCALE = 1e-9;

  private static final int MAX_CELLS = 60_000;
  private static final int MAX_CELLS_PER_DESCENT = 400;
  private static final int DESCENTS_PER_ROUND = 3;
  private static final int MAX_ROUNDS = 60;

  /**
   * A box around a body.
   *
   * @param isProven whether bounds showed that nothing lies outside; else only that no point was
   *     found there
   */
  public record Found(Box box, boolean isProven) {
    /** Returns the warning for a box that is not proven. */
    public Message doubt() {
      return Message.of("solid.box-finder.unproven", box.format());
    }
  }

  private record Cell(Box box, Tape tape) {}

  private final Pruner pruner = new Pruner();
  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();

  /** The inner box holds all points that were found to be inside. */
  private @Nullable Box inner;

  /** The cell of the first inside point had this size, which stands in for sides that are 0. */
  private double firstCellSide;

  private int cellsSeen;

  private BoxFinder() {}

  /** Refuses a body that is unbounded, or of which no point is found. */
  public static Found of(ModelFunction function) {
    Box space = Box.ofCorners(-REACH, -REACH, -REACH, REACH, REACH, REACH);
    return new BoxFinder()
        .search(new Cell(space, function.forSigns().pointTape(3, Slopes.WITHOUT)));
  }

  private Found search(Cell space) {
    boolean isProven = searchIn(space);
    if (inner == null) {
      throw new InputException(
          isProven
              ? Message.of("solid.box-finder.empty")
              : Message.of("solid.box-finder.not-found"));
    }
    if (!isProven) {
      // Distant cells have used up the work, and the body's own ends are still to be found.
      cellsSeen = 0;
      searchIn(new Cell(withMargin(inner).doubled().doubled(), space.tape));
      isProven =
          new OuterSearch(withMargin(requireNonNull(inner)), this::grownTo)
              .run(space.box, space.tape);
    }
    return new Found(withMargin(requireNonNull(inner)), isProven);
  }

  private Box grownTo(Vector point) {
    include(point, Box.around(point));
    return withMargin(requireNonNull(inner));
  }

  /** Returns whether no cell is left in doubt. */
  private boolean searchIn(Cell space) {
    List<Cell> open = List.of(space);
    for (int round = 0; round < MAX_ROUNDS && !open.isEmpty() && !isExhausted(); round++) {
      List<Cell> finer = new ArrayList<>();
      for (Cell cell : open) {
        refine(cell, Math.scalb(2.0, -round), finer);
      }
      finer.sort(
          Comparator.comparingDouble(
              cell -> inner == null ? -priority(cell) : -distance(cell.box)));
      for (Cell cell : finer.subList(0, Math.min(DESCENTS_PER_ROUND, finer.size()))) {
        descend(cell, cellsSeen + MAX_CELLS_PER_DESCENT);
      }
      finer.removeIf(cell -> isCovered(cell.box));
      Box result = inner == null ? null : withMargin(inner);
      open =
          result != null && finer.stream().allMatch(cell -> result.contains(cell.box))
              ? List.of()
              : finer;
    }
    return open.isEmpty();
  }

  private boolean isExhausted() {
    return cellsSeen > MAX_CELLS;
  }

  /** Adds the parts of a cell that stay in doubt at this size, relative to their distance. */
  private void refine(Cell cell, double size, List<Cell> open) {
    if (isCovered(cell.box)) {
      return;
    }
    int axis = longestAxis(cell.box, inner == null ? null : this::scale);
    double scale =
        inner == null ? fromOrigin(cell.box) + MIN_SCALE : scale(axis) * (1 + distance(cell.box));
    if (cell.box.side(axis) <= size * scale || isExhausted() || !canBeHalved(cell.box, axis)) {
      open.add(cell);
      return;
    }
    for (Cell half :
        inner == null || distance(cell.box) > 1 ? bestHalves(cell, axis) : halves(cell, axis)) {
      refine(half, size, open);
    }
  }

  /** Prefers a cut that rules one half out. A distant cell often needs to be thin, not small. */
  private List<Cell> bestHalves(Cell cell, int longest) {
    List<Cell> acrossLongest = halves(cell, longest);
    for (int k = 1; k < 3 && acrossLongest.size() == 2; k++) {
      int axis = (longest + k) % 3;
      List<Cell> other = canBeHalved(cell.box, axis) ? halves(cell, axis) : acrossLongest;
      if (other.size() < 2) {
        return other;
      }
    }
    return acrossLongest;
  }

  /** Follows the best halves until a point is inside, which finds thin and distant parts. */
  private boolean descend(Cell cell, int lastCell) {
    int axis = longestAxis(cell.box, null);
    if (isCovered(cell.box) || cellsSeen > lastCell || !canBeHalved(cell.box, axis)) {
      return false;
    }
    Box before = inner;
    List<Cell> halves = halves(cell, axis);
    halves.sort(Comparator.comparingDouble(half -> -priority(half)));
    return !Objects.equals(before, inner)
        || halves.stream().anyMatch(half -> descend(half, lastCell));
  }

  private static double priority(Cell cell) {
    double value = new PointEvaluator(cell.tape).at(cell.box.centre().toArray())[0];
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  /** Returns the halves that may hold both inside and outside, and records any inside points. */
  private List<Cell> halves(Cell cell, int axis) {
    List<Cell> halves = new ArrayList<>(2);
    for (Box half : cell.box.halves(axis)) {
      cellsSeen++;
      Tape tape = pruner.forSign(cell.tape, half.ranges());
      if (pruner.foundAllOutside()) {
        continue;
      }
      Bounds value = enclosures.over(tape, half.centre(), half.edges()).value;
      if (value.lo > 0 && value.isFinite()) {
        include(half.least(), half);
        include(half.greatest(), half);
        continue;
      }
      if (enclosures.centre(tape) > 0 && Double.isFinite(enclosures.centre(tape))) {
        include(half.centre(), half);
      }
      if (enclosures.overPieces(tape).hi > 0) {
        halves.add(new Cell(half, tape));
      }
    }
    return halves;
  }

  private void include(Vector point, Box cell) {
    if (inner == null) {
      firstCellSide = cell.minSide();
      inner = Box.around(point);
    } else {
      inner = inner.including(point);
    }
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(point.get(axis)) >= REACH / 16) {
        throw new InputException(
            Message.of("solid.box-finder.unbounded", Numbers.point(3, point.toArray())));
      }
    }
  }

  private double scale(int axis) {
    double side = requireNonNull(inner).side(axis);
    return side > 0 ? side : firstCellSide;
  }

  /** Returns the distance from the inner box, in units of that box's sides. */
  private double distance(Box cell) {
    Box known = requireNonNull(inner);
    double distance = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap =
          Math.max(
              cell.least().get(axis) - known.greatest().get(axis),
              known.least().get(axis) - cell.greatest().get(axis));
      distance = Math.max(distance, gap / scale(axis));
    }
    return distance;
  }

  private boolean isCovered(Box cell) {
    for (int axis = 0; axis < 3; axis++) {
      if (inner == null
          || cell.least().get(axis) < inner.least().get(axis) - SLACK * inner.side(axis)
          || cell.greatest().get(axis) > inner.greatest().get(axis) + SLACK * inner.side(axis)) {
        return false;
      }
    }
    return true;
  }

  private static double fromOrigin(Box cell) {
    return new Vector(cell.clamped(0, 0), cell.clamped(0, 1), cell.clamped(0, 2)).length();
  }

  private static int longestAxis(Box cell, @Nullable IntToDoubleFunction unit) {
    int longest = 0;
    double maxLength = 0;
    for (int axis = 0; axis < 3; axis++) {
      double length = cell.side(axis) / (unit == null ? 1 : unit.applyAsDouble(axis));
      if (length > maxLength) {
        maxLength = length;
        longest = axis;
      }
    }
    return longest;
  }

  private static boolean canBeHalved(Box cell, int axis) {
    return cell.side(axis) > MIN_SCALE * MIN_SCALE + 16 * Math.ulp(cell.centre().get(axis));
  }

  /** Adds the margin, and rounds the corners outward to numbers that people can copy. */
  private Box withMargin(Box known) {
    double[] corners = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      double room = MARGIN * scale(axis);
      double step = Numbers.roundStep(room / 3);
      double least = step * Math.floor((known.least().get(axis) - room) / step);
      double greatest = step * Math.ceil((known.greatest().get(axis) + room) / step);
      corners[axis] = Double.parseDouble(Numbers.toWithin(least, step));
      corners[3 + axis] = Double.parseDouble(Numbers.toWithin(greatest, step));
    }
    return Box.ofCorners(corners);
  }
}
