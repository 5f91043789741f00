package org.ranok.numerics.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ranok.engine.eval.Pruner;
import org.ranok.engine.eval.SharedTapes;
import org.ranok.engine.eval.Tape;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.support.concurrent.Cancelled;
import org.ranok.support.concurrent.Workers;

/** Tells which nodes of a lattice are inside a body. It samples only blocks near the surface. */
final class SignGrid {
  static final int SIDE = Lattice.BLOCK;
  static final int NODES = SIDE * SIDE * SIDE;

  /** The nodes from one corner up to the next block. The tape is valid in all their cells. */
  static final class Block {
    final int x;
    final int y;
    final int z;
    final Tape tape;
    final boolean[] inside = new boolean[NODES];

    Block(int x, int y, int z, Tape tape) {
      this.x = x;
      this.y = y;
      this.z = z;
      this.tape = tape;
    }

    int nodeX(int node) {
      return x + node % SIDE;
    }

    int nodeY(int node) {
      return y + node / SIDE % SIDE;
    }

    int nodeZ(int node) {
      return z + node / (SIDE * SIDE);
    }
  }

  /** Blocks are sampled this many at a time, so that too large a mesh is refused early. */
  private static final int BATCH = 16_384;

  private static final int OUTSIDE = -1;
  private static final int INSIDE = -2;

  final Lattice lattice;
  final Tape tape;
  final List<Block> blocks = new ArrayList<>();

  /** This counts the isolated nodes, or specks, that were moved to the other side. */
  int specks;

  /** Each block of the lattice has its index here if it was sampled, and otherwise its side. */
  private final int[] places;

  private final Workers workers;
  private final VertexLimit limit = new VertexLimit();
  private int sampled;

  SignGrid(ModelFunction body, Lattice lattice, Workers workers) {
    this.lattice = lattice;
    this.workers = workers;
    tape = lattice.signsOf(body);
    places = new int[lattice.blocks[0] * lattice.blocks[1] * lattice.blocks[2]];
    Arrays.fill(places, OUTSIDE);
    int side = 2 * SIDE * Integer.highestOneBit(Arrays.stream(lattice.blocks).max().orElseThrow());
    divide(new Pruner(), new SharedTapes(), tape, 0, 0, 0, side);
    sampleNewBlocks();
    for (List<int[]> found : workers.map(blocks, this::specksOf)) {
      found.stream().filter(node -> isSpeck(node[0], node[1], node[2])).forEach(this::flip);
    }
  }

  boolean isInside(int x, int y, int z) {
    int place = blockAt(x, y, z);
    return place >= 0 ? blocks.get(place).inside[nodeAt(x, y, z)] : place == INSIDE;
  }

  /** Returns the index of a node's block, which is negative if the block was not sampled. */
  int blockAt(int x, int y, int z) {
    return (x | y | z) < 0 || isBeyond(x, y, z) ? OUTSIDE : places[placeOf(x, y, z)];
  }

  private boolean isBeyond(int x, int y, int z) {
    int[] counts = lattice.blocks;
    return x >= SIDE * counts[0] || y >= SIDE * counts[1] || z >= SIDE * counts[2];
  }

  private int placeOf(int x, int y, int z) {
    return x / SIDE + lattice.blocks[0] * (y / SIDE + lattice.blocks[1] * (z / SIDE));
  }

  static int nodeAt(int x, int y, int z) {
    return (x & 7) + SIDE * ((y & 7) + SIDE * (z & 7));
  }

  /** Bit k is set if corner k of a cell is inside; bit a of k is a step along axis a. */
  int cornersOf(int x, int y, int z) {
    int corners = 0;
    for (int k = 0; k < 8; k++) {
      corners |= isInside(x + (k & 1), y + (k >> 1 & 1), z + (k >> 2)) ? 1 << k : 0;
    }
    return corners;
  }

  /** Returns the corner bits of all of a block's cells, indexed by their first nodes. */
  int[] cornersOf(Block block) {
    int[] cells = new int[NODES];
    for (int z = 0; z < SIDE; z++) {
      for (int y = 0; y < SIDE; y++) {
        int before = 0;
        for (int x = 0; x <= SIDE; x++) {
          int column = 0;
          for (int k = 0; k < 4; k++) {
            int atY = y + (k & 1);
            int atZ = z + (k >> 1);
            boolean inside =
                ((x | atY | atZ) < SIDE)
                    ? block.inside[nodeAt(x, atY, atZ)]
                    : isInside(block.x + x, block.y + atY, block.z + atZ);
            column |= inside ? 1 << (2 * k) : 0;
          }
          if (x > 0) {
            cells[nodeAt(x - 1, y, z)] = before | (column << 1);
          }
          before = column;
        }
      }
    }
    return cells;
  }

  private void divide(Pruner pruner, SharedTapes tapes, Tape wider, int x, int y, int z, int side) {
    if (isBeyond(x, y, z)) {
      return;
    }
    Cancelled.check();
    Tape own =
        wider.isConstant() ? wider : pruner.forSign(wider, lattice.cube(x, y, z, side).ranges());
    if (own.isConstant() ? !Roots.isInside(own.constant()) : pruner.foundAllOutside()) {
      return;
    }
    if (side > SIDE) {
      int half = side / 2;
      for (int k = 0; k < 8; k++) {
        int atZ = z + (k >> 2) * half;
        divide(pruner, tapes, own, x + (k & 1) * half, y + (k >> 1 & 1) * half, atZ, half);
      }
      return;
    }
    places[placeOf(x, y, z)] = own.isConstant() ? INSIDE : blocks.size();
    if (!own.isConstant()) {
      blocks.add(new Block(x, y, z, tapes.share(own)));
    }
    if (blocks.size() - sampled == BATCH) {
      sampleNewBlocks();
    }
  }

  private void sampleNewBlocks() {
    int first = sampled;
    sampled = blocks.size();
    workers.forEachWithState(
        sampled - first,
        () -> {
          Roots roots = new Roots(tape);
          return k -> sample(blocks.get(first + k), roots);
        });
  }

  private void sample(Block block, Roots roots) {
    double[][] points = new double[3][NODES];
    for (int node = 0; node < NODES; node++) {
      points[0][node] = lattice.toWorld(0, block.nodeX(node));
      points[1][node] = lattice.toWorld(1, block.nodeY(node));
      points[2][node] = lattice.toWorld(2, block.nodeZ(node));
    }
    double[] values = roots.values(block.tape, points);
    for (int node = 0; node < NODES; node++) {
      block.inside[node] = Roots.isInside(values[node]);
    }
    limit.add(cutEdges(block.inside));
  }

  /** Counts the edges within a block that the surface cuts. Each will have a vertex. */
  private static int cutEdges(boolean[] inside) {
    int count = 0;
    for (int step = 1; step < NODES; step *= SIDE) {
      for (int node = step; node < NODES; node++) {
        count += (node & (SIDE - 1) * step) != 0 && inside[node] != inside[node - step] ? 1 : 0;
      }
    }
    return count;
  }

  private List<int[]> specksOf(Block block) {
    List<int[]> found = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      if (block.inside[node] != block.inside[node ^ 1]
          && isSpeck(block.nodeX(node), block.nodeY(node), block.nodeZ(node))) {
        found.add(new int[] {block.nodeX(node), block.nodeY(node), block.nodeZ(node)});
      }
    }
    return found;
  }

  /** Tells whether a node meets its own side only diagonally, which would make a tiny part. */
  private boolean isSpeck(int x, int y, int z) {
    boolean own = isInside(x, y, z);
    for (int step = -1; step <= 1; step += 2) {
      if (isInside(x + step, y, z) == own
          || isInside(x, y + step, z) == own
          || isInside(x, y, z + step) == own) {
        return false;
      }
    }
    return IntStream.range(0, 27)
            .filter(k -> isInside(x + k % 3 - 1, y + k / 3 % 3 - 1, z + k / 9 - 1) == own)
            .count()
        > 1;
  }

  private void flip(int[] node) {
    blocks.get(blockAt(node[0], node[1], node[2])).inside[nodeAt(node[0], node[1], node[2])] ^=
        true;
    specks++;
  }
}
