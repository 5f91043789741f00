package org.ranok.numerics.meshing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ranok.engine.eval.EnclosureEvaluator;
import org.ranok.engine.eval.Tape;
import org.ranok.geometry.Box;
import org.ranok.geometry.Vector;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.math.Bounds;

/** Looks for a part or a gap that the lattice's nodes have missed, in cells far from the mesh. */
final class LostParts {
  /** A cube of four cells is halved at most this many times along each axis. */
  private static final int DEPTH = 12;

  /** The search of one cube splits at most this many boxes. */
  private static final int MAX_STEPS = 48;

  private static final int SIDE = Lattice.BLOCK / 2;

  private final SignGrid grid;

  private LostParts(SignGrid grid) {
    this.grid = grid;
  }

  static Optional<Vector> find(SignGrid grid, Workers workers) {
    return workers.map(grid.blocks, new LostParts(grid)::within).stream()
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Vector> within(SignGrid.Block block) {
    return searchOctants(block.tape, block.x, block.y, block.z, SIDE, new EnclosureEvaluator());
  }

  /** Searches the eight cubes of this side that make up one twice as large. */
  private Optional<Vector> searchOctants(
      Tape tape, int x, int y, int z, int side, EnclosureEvaluator enclosures) {
    for (int k = 0; k < 8; k++) {
      int atZ = z + side * (k >> 2);
      Optional<Vector> found =
          search(tape, x + side * (k & 1), y + side * (k >> 1 & 1), atZ, side, enclosures);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Searches a cube. Near the mesh it tries the cube's octants, but goes no finer. */
  private Optional<Vector> search(
      Tape tape, int x, int y, int z, int side, EnclosureEvaluator enclosures) {
    boolean inside = grid.isInside(x, y, z);
    if (isAll(inside, x - 1, y - 1, z - 1, side + 2)) {
      return descend(tape, grid.lattice.cube(x, y, z, side), inside, enclosures);
    }
    return side == SIDE ? searchOctants(tape, x, y, z, side / 2, enclosures) : Optional.empty();
  }

  private boolean isAll(boolean inside, int x, int y, int z, int cells) {
    for (int i = 0; i <= cells; i++) {
      for (int j = 0; j <= cells; j++) {
        for (int k = 0; k <= cells; k++) {
          if (grid.isInside(x + i, y + j, z + k) != inside) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Follows the halves whose bounds allow the other side, the one nearest to it first. */
  private static Optional<Vector> descend(
      Tape tape, Box cube, boolean inside, EnclosureEvaluator enclosures) {
    Deque<Box> open = new ArrayDeque<>(List.of(cube));
    double sign = inside ? -1 : 1;
    if (!allowsOtherSide(enclosures.over(tape, cube.centre(), cube.edges()).value, inside)) {
      return Optional.empty();
    }
    for (int step = 0; step < MAX_STEPS && !open.isEmpty(); step++) {
      Box box = open.pop();
      int axis = 0;
      double best = Double.NEGATIVE_INFINITY;
      for (int k = 1; k < 3; k++) {
        if (box.side(k) / cube.side(k) > 1.5 * box.side(axis) / cube.side(axis)) {
          axis = k;
        }
      }
      if (!(box.side(axis) > Math.scalb(cube.side(axis), -DEPTH))) {
        continue;
      }
      for (Box half : box.halves(axis)) {
        Bounds bounds = enclosures.over(tape, half.centre(), half.edges()).value;
        double value = sign * enclosures.centre(tape);
        if (value > 0 && Double.isFinite(value)) {
          return Optional.of(half.centre());
        }
        if (allowsOtherSide(bounds, inside)) {
          Box better = value < best ? open.poll() : null;
          open.push(half);
          if (better != null) {
            open.push(better);
          }
          best = value;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean allowsOtherSide(Bounds bounds, boolean inside) {
    return inside ? bounds.lo < 0 : bounds.hi > 0;
  }
}
