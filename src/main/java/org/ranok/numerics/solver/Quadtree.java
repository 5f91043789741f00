package org.ranok.numerics.solver;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ranok.numerics.region.Patch;
import org.ranok.support.concurrent.Workers;

/**
 * The cells that meet the region. The tree is graded: near a fine cell none is much coarser, so
 * that few splines overlap many levels.
 */
final class Quadtree {

  /** The finest cells are about a millionth of the grid wide. */
  private static final int MAX_LEVEL = 20;

  /** A cell is at least about this many times as wide as the rounding of its coordinates. */
  private static final double MIN_CELL_RESOLUTIONS = 1e4;

  final int maxLevel;
  private final Shape shape;

  /** Every cell that meets the region, whether or not it has been divided. */
  private final Map<Cell, Patch> patches = new HashMap<>();

  private final Set<Cell> leaves = new LinkedHashSet<>();

  Quadtree(Shape shape) {
    this.shape = shape;
    maxLevel = Math.min(MAX_LEVEL, -Math.getExponent(MIN_CELL_RESOLUTIONS * shape.resolution()));
    patches.put(Cell.ROOT, Patch.of(shape.model.signTape(), shape.square));
    leaves.add(Cell.ROOT);
  }

  List<Cell> leaves() {
    return List.copyOf(leaves);
  }

  int size() {
    return leaves.size();
  }

  Patch patchOf(Cell cell) {
    return requireNonNull(patches.get(cell));
  }

  /** Tells whether the cell lies within a coarser leaf. */
  boolean isWithinLeaf(Cell cell) {
    if (!cell.isOnGrid() || patches.containsKey(cell)) {
      return false;
    }
    return leaves.contains(cell.parent()) || isWithinLeaf(cell.parent());
  }

  /** Plans to divide the 5 × 5 cells around this one, and coarser ones to keep the grading. */
  void planAround(Cell cell, Set<Cell> plan) {
    if (cell.level() >= maxLevel) {
      return;
    }
    for (int k = 0; k < Splines.COUNT; k++) {
      plan(cell.around(k), plan);
    }
  }

  private void plan(Cell cell, Set<Cell> plan) {
    if ((leaves.contains(cell) || isWithinLeaf(cell)) && plan.add(cell) && cell.level() > 0) {
      for (int k = 0; k < 9; k++) {
        plan(cell.parent().shifted(k % 3 - 1, k / 3 - 1), plan);
      }
    }
  }

  void divide(Collection<Cell> plan, Workers workers) {
    for (List<Cell> level :
        plan.stream()
            .collect(Collectors.groupingBy(Cell::level, TreeMap::new, Collectors.toList()))
            .values()) {
      List<Cell> children =
          level.stream()
              .filter(leaves::remove)
              .flatMap(cell -> IntStream.range(0, 4).mapToObj(cell::child))
              .toList();
      List<Patch> found =
          workers.map(
              children, child -> patchOf(child.parent()).within(child.within(shape.square)));
      for (int k = 0; k < children.size(); k++) {
        if (!found.get(k).isEmpty()) {
          patches.put(children.get(k), found.get(k));
          leaves.add(children.get(k));
        }
      }
    }
  }
}
